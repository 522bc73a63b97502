package belay.pctl;

import java.util.List;
import java.util.function.Predicate;

/** {@code &} and {@code |}, in models and in formulas. An operand that settles the result does so even if another has no value. */
public final class Junction {
    private Junction() {}

    /**
     * Joins tests.
     *
     * @param decisive the value of one operand that settles the whole: true for {@code |}, and false for {@code &}
     * @param undefined what a test throws where it has no value. It is thrown on if nothing settles the result
     */
    public static <S> Predicate<S> of(
            boolean decisive, List<Predicate<S>> operands, Class<? extends RuntimeException> undefined) {
        return state -> {
            RuntimeException fault = null;
            for (Predicate<S> operand : operands) {
                try {
                    if (operand.test(state) == decisive) {
                        return decisive;
                    }
                } catch (RuntimeException e) {
                    if (!undefined.isInstance(e)) {
                        throw e;
                    }
                    fault = fault == null ? e : fault;
                }
            }
            if (fault != null) {
                throw fault;
            }
            return !decisive;
        };
    }
}

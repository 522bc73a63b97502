package belay.analysis;

import belay.automaton.Word;
import belay.check.Outlook;
import belay.check.Product;
import belay.check.pointbased.Interval;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.pctl.monitor.TaskProgress;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What is known of a {@link Question}, in the form that the engine gave. Whatever it states of the model as read is certain, unless POMCP made it. */
public sealed interface Answer permits ExactVerdict, BoundVerdict, IntervalVerdict {
    /** Where the least and the greatest value of one operator lie. One that was not asked for may be missing. */
    record Extremes(Optional<ProvedValue> min, Optional<ProvedValue> max) {
        static Extremes of(Interval min, Interval max) {
            return new Extremes(Optional.of(ProvedValue.of(min)), Optional.of(ProvedValue.of(max)));
        }
    }

    Formula formula();

    /** Whether every controller keeps the formula. Nothing for a query, and while that is open. */
    Optional<Boolean> holds();

    /** For one bound or several: whether a supervisor is needed, and exists. Nothing while that is open, and mostly if it was not asked for. */
    Optional<Outlook.Standing> standing();

    /** For each outermost operator; none if the verdict needed no values. */
    List<Extremes> extremes();

    /** What a query asks for. If that depends on the controller, it spans the values of all. Nothing for bounds, and for a verdict. */
    Optional<ProvedValue> value();

    /** Where the supervisor first blocks, if there is one and it does. */
    Optional<Product.DarkState> block();

    Optional<Word> counterexample();

    /** False for bounds, which stand in for exact values that are still missing. */
    default boolean isComplete() {
        return true;
    }

    /** Whether a view that asked for the standing can show it as the answer. That of several bounds is not waited for, as bounds seldom give it. */
    default boolean isSettled() {
        return isComplete() || (formula().isRequirement() ? standing() : holds()).isPresent();
    }

    /** Whether the verdict, or the value of a query, is a proof about the model as its file gives it. */
    boolean isProved();

    /** The same for the {@link #standing}, which may rest on other values than the verdict. */
    boolean isStandingProved();

    /** If the model's rounded rows could change the verdict, or the value of a query: why, as a clause. */
    Optional<String> doubt();

    /** The same for the standing, or if there is none for the verdict. */
    default Optional<String> standingDoubt() {
        return standing().isEmpty() ? doubt() : RoundingSensitivity.doubtUnless(isStandingProved(), formula());
    }

    /** Itself, if it has this form. */
    default <T extends Answer> Optional<T> as(Class<T> form) {
        return form.isInstance(this) ? Optional.of(form.cast(this)) : Optional.empty();
    }

    default boolean isViolationProved() {
        return holds().equals(Optional.of(false)) && isProved();
    }

    /** For a task, what becomes of it on the {@link #counterexample}. */
    default Optional<TaskProgress.Stage> cause() {
        List<ProbabilityOperator> operators = formula().operators();
        Optional<ProbabilityOperator> broken = as(ExactVerdict.class)
                .flatMap(exact -> IntStream.range(0, operators.size())
                        .filter(index -> operators
                                .get(index)
                                .bound()
                                .filter(bound ->
                                        !exact.verdict().ranges().get(index).satisfies(bound))
                                .isPresent())
                        .mapToObj(operators::get)
                        .findFirst())
                .or(formula()::soleOperator);
        return counterexample().flatMap(word -> broken.flatMap(operator -> operator.cause(word)));
    }
}

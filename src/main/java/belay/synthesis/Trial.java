package belay.synthesis;

import belay.analysis.MethodTrial;
import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One method, tried on a requirement.
 *
 * @deprecated use {@code belay.api.Specification.synthesise} with each method
 */
@Deprecated
public record Trial(String method, int iterations, int queries, Optional<Result> result) {
    public static final int MOST_ITERATIONS = MethodTrial.MOST_ITERATIONS;

    /** Each method that gives an automaton, as work that is still to be done. */
    public static List<Supplier<Trial>> allOn(Formula formula) {
        return MethodTrial.ofAll(formula).stream()
                .skip(1)
                .<Supplier<Trial>>map(work -> () -> of(work.get()))
                .toList();
    }

    private static Trial of(MethodTrial done) {
        Optional<Result> result = done.solution().map(Result::of);
        return new Trial(done.method(), done.iterations(), done.queries(), result);
    }
}

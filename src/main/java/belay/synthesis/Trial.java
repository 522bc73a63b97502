package belay.synthesis;

import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One method, tried on a requirement, for comparing it with the others.
 *
 * @param queries the different strings whose membership the last table holds
 * @param result nothing if L* was given up
 */
public record Trial(String method, int iterations, int queries, Optional<Result> result) {
    /** L* is given up after this many iterations. */
    public static final int MOST_ITERATIONS = 400;

    /** Each method as work that is still to be done, the quickest first. */
    public static List<Supplier<Trial>> allOn(Formula formula) {
        return List.of(
                () -> new Trial("Direct", 0, 0, Optional.of(new Widening(formula).direct())),
                () -> learned("L*, riskier", formula, BanStrategy.RISKIER),
                () -> learned("L*, twins", formula, BanStrategy.TWINS),
                () -> learned("L*, twins, widened", formula, BanStrategy.TWINS).widened(formula),
                () -> learned("L*, single", formula, BanStrategy.SINGLE));
    }

    private static Trial learned(String method, Formula formula, BanStrategy strategy) {
        Run run = new Run(formula, strategy);
        Step step = run.advance();
        while (run.result().isEmpty() && step.iteration() <= MOST_ITERATIONS) {
            step = run.advance();
        }
        return new Trial(
                method,
                Math.min(step.iteration(), MOST_ITERATIONS),
                run.effort().membershipQueries(),
                run.result());
    }

    private Trial widened(Formula formula) {
        return new Trial(
                method,
                iterations,
                queries,
                result.map(found -> found.outcome() == Result.Outcome.FOUND
                        ? new Widening(formula).widen(found.supervisor())
                        : found));
    }
}

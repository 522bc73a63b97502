package belay.analysis;

import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One method, tried on a bound, for comparing it with the others.
 *
 * @param queries the different strings whose membership the last table holds
 * @param solution nothing if L* was given up
 */
public record MethodTrial(String method, int iterations, int queries, Optional<Solution> solution) {
    /** L* is given up after this many iterations. */
    public static final int MOST_ITERATIONS = 400;

    /** Each method as work that is still to be done, the quickest first: the shield, and then the automata. */
    public static List<Supplier<MethodTrial>> ofAll(Formula formula) {
        return List.of(
                () -> direct("Shield", new Synthesiser(formula).shield(Synthesis.USUAL_SEED, Synthesis.SHIELD_TIMEOUT)),
                () -> direct("Direct", new Synthesiser(formula).direct()),
                () -> learned("L*, riskier", formula, BanStrategy.RISKIER),
                () -> learned("L*, twins", formula, BanStrategy.TWINS),
                () -> learned("L*, twins, widened", formula, BanStrategy.TWINS).widened(formula),
                () -> learned("L*, single", formula, BanStrategy.SINGLE));
    }

    private static MethodTrial direct(String method, Solution found) {
        return new MethodTrial(method, 0, 0, Optional.of(found));
    }

    private static MethodTrial learned(String method, Formula formula, BanStrategy strategy) {
        Run run = new Run(formula, strategy);
        Step step = run.step(run.seek(0, made -> made.iteration() > MOST_ITERATIONS));
        int iterations = Math.min(step.iteration(), MOST_ITERATIONS);
        return new MethodTrial(method, iterations, run.effort().membershipQueries(), run.solution());
    }

    private MethodTrial widened(Formula formula) {
        return new MethodTrial(method, iterations, queries, solution.map(new Synthesiser(formula)::widen));
    }
}

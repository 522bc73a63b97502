package belay.cli;

import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.synthesis.Widening;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What {@code synth} has found so far. It is filled in as the work goes on, so that a stopped job can report its part.
 *
 * @param range the least and greatest probability with no supervisor
 * @param iterations the steps that end each iteration of L*
 * @param beforeWidening how many strings the learned supervisor allowed, if it has been widened since
 */
record Synthesised(
        Optional<Formula> formula,
        boolean exact,
        Optional<Solver.Range> range,
        Optional<BigFraction> achievable,
        List<Step> iterations,
        Optional<Result> result,
        Optional<BigInteger> beforeWidening) {
    static final Synthesised NOTHING = new Synthesised(
            Optional.empty(), false, Optional.empty(), Optional.empty(), List.of(), Optional.empty(), Optional.empty());

    static Synthesised of(Run run) {
        List<Step> steps = run.steps();
        Optional<Event.Preprocessed> first = steps.stream().findFirst().map(step -> (Event.Preprocessed) step.event());
        return new Synthesised(
                Optional.of(run.formula()),
                run.sampling().isEmpty(),
                first.map(Event.Preprocessed::range),
                first.map(Event.Preprocessed::achievable),
                steps.stream().filter(Step::concludesIteration).toList(),
                run.result(),
                Optional.empty());
    }

    static Synthesised preprocessed(Formula formula, Widening widening) {
        return new Synthesised(
                Optional.of(formula),
                true,
                Optional.of(widening.range()),
                Optional.of(widening.achievable()),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** With a result, in place of the narrower one that there may have been. */
    Synthesised with(Result wider) {
        return new Synthesised(
                formula, exact, range, achievable, iterations, Optional.of(wider), result.map(Result::allowed));
    }
}

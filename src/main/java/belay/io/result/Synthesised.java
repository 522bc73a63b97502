package belay.io.result;

import belay.check.RoundingSensitivity;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.synthesis.Event;
import belay.synthesis.JointSolution;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import belay.synthesis.Unsupervised;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a synthesis has found so far. It is filled in as the work goes on, so that a stopped job can report its part.
 *
 * @param exact false if POMCP did the checking
 * @param iterations the steps that end each iteration of L*
 * @param beforeWidening the learned supervisor, if it has been widened since
 */
public record Synthesised(
        Optional<Formula> formula,
        boolean exact,
        Unsupervised unsupervised,
        List<Step> iterations,
        Optional<Solution> solution,
        Optional<Solution> beforeWidening) {
    public static final Synthesised NOTHING = new Synthesised(
            Optional.empty(), false, Unsupervised.UNKNOWN, List.of(), Optional.empty(), Optional.empty());

    public static Synthesised of(Run run) {
        List<Step> steps = run.steps();
        Optional<Event.Preprocessed> first = steps.stream()
                .findFirst()
                .filter(unused -> run.parts().size() == 1)
                .map(step -> (Event.Preprocessed) step.event());
        Optional<Event.Finished> end = steps.stream()
                .map(Step::event)
                .filter(Event.Finished.class::isInstance)
                .map(Event.Finished.class::cast)
                .findFirst();
        return new Synthesised(
                Optional.of(run.formula()),
                run.sampling().isEmpty(),
                new Unsupervised(
                        first.map(Event.Preprocessed::range),
                        first.map(Event.Preprocessed::achievable),
                        Optional.empty()),
                steps.stream().filter(Step::concludesIteration).toList(),
                end.map(last -> last.joint()
                        .map(JointSolution::solution)
                        .orElseGet(() -> Solution.of(
                                last.result(),
                                run.formula().requirement().bound().orElseThrow()))),
                Optional.empty());
    }

    /** By a method that needs no table. */
    public static Synthesised of(Formula formula, Unsupervised unsupervised, Optional<Solution> solution) {
        return new Synthesised(Optional.of(formula), true, unsupervised, List.of(), solution, Optional.empty());
    }

    /** Each bound's operator, and its worst case if there is a supervisor. */
    public List<Map.Entry<ProbabilityOperator, Optional<BigFraction>>> worstCases() {
        List<ProbabilityOperator> operators = formula.map(Formula::operators).orElse(List.of());
        return IntStream.range(0, operators.size())
                .mapToObj(index -> Map.entry(
                        operators.get(index),
                        solution.filter(Solution::hasSupervisor)
                                .map(found -> found.worstCases().get(index))))
                .toList();
    }

    /** The texts of a smallest set of bounds that cannot hold together; none unless there are several and they cannot. */
    public List<String> conflict() {
        return solution.stream()
                .flatMap(found -> found.conflict().stream())
                .map(index -> formula.orElseThrow().conjuncts().get(index).text())
                .toList();
    }

    public Synthesised with(Optional<Solution> other) {
        return new Synthesised(formula, exact, unsupervised, iterations, other, beforeWidening);
    }

    /** With a wider result in place of the learned one. */
    public Synthesised widenedTo(Solution wider) {
        return new Synthesised(formula, exact, unsupervised, iterations, Optional.of(wider), solution);
    }

    /** No longer proved, and with a warning, if the gaps in the model's rows could change the outcome. */
    public Synthesised despiteRoundedRows(Consumer<String> warnings) {
        if (solution.filter(Solution::proved).isEmpty()
                || formula.orElseThrow().dynamics().gaps().isEmpty()) {
            return this;
        }
        Solution found = solution.get();

        if (found.hasSupervisor()
                ? RoundingSensitivity.standAll(formula.orElseThrow(), found.worstCases())
                : unsupervised
                        .achievable()
                        .or(() -> unsupervised
                                .bounds()
                                .map(bounds -> bounds.objective()
                                        .probability(bounds.promised().low())))
                        .filter(probability -> RoundingSensitivity.stands(formula.orElseThrow(), probability))
                        .isPresent()) {
            return this;
        }
        warnings.accept("warning: " + RoundingSensitivity.cause(formula.orElseThrow()));
        return new Synthesised(formula, exact, unsupervised, iterations, Optional.of(found.unproved()), beforeWidening);
    }
}

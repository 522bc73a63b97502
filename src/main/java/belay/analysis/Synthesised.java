package belay.analysis;

import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.Interval;
import belay.pctl.Formula;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import belay.synthesis.Unsupervised;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a synthesis has found, even if it was stopped.
 *
 * @param exact false if POMCP did the checking
 * @param iterations the steps that end each iteration of L*
 * @param beforeWidening the learned supervisor, if it has been widened since
 */
public record Synthesised(
        Formula formula,
        boolean exact,
        Unsupervised unsupervised,
        List<Step> iterations,
        Optional<Solution> solution,
        Optional<Solution> beforeWidening) {
    /** In checkpoints, for each figure that comes unasked: enough for a small problem, and soon over on a large one. */
    private static final long EXTRA_WORK_LIMIT = 50_000;

    /** Of the steps that have been made. */
    public static Synthesised of(Run run) {
        List<Step> steps = run.steps();
        Optional<Event.Preprocessed> first = steps.stream()
                .findFirst()
                .filter(unused -> run.parts().size() == 1)
                .map(step -> (Event.Preprocessed) step.event());
        Unsupervised unsupervised = new Unsupervised(
                first.map(Event.Preprocessed::range), first.map(Event.Preprocessed::achievable), Optional.empty());
        List<Step> ends = steps.stream().filter(Step::concludesIteration).toList();
        return new Synthesised(
                run.formula(), run.sampling().isEmpty(), unsupervised, ends, run.solution(), Optional.empty());
    }

    /** By a method that needs no table. */
    static Synthesised of(Formula formula, Unsupervised unsupervised, Optional<Solution> solution) {
        return new Synthesised(formula, true, unsupervised, List.of(), solution, Optional.empty());
    }

    /** The solution, if it has a supervisor. */
    public Optional<Solution> found() {
        return solution.filter(Solution::hasSupervisor);
    }

    /** The solution, if it has a supervisor or shows that there is none. */
    public Optional<Solution> decided() {
        return solution.filter(own -> own.outcome() != Result.Outcome.UNDECIDED);
    }

    /** The texts of a smallest set of bounds that cannot hold together; none unless there are several and they cannot. */
    public List<String> conflict() {
        return solution.stream()
                .flatMap(found -> found.conflict().stream())
                .map(index -> formula.conjuncts().get(index).text())
                .toList();
    }

    /** If the model's rounded rows could change the outcome: why, as a clause. */
    public Optional<String> doubt() {
        if (solution.filter(Solution::proved).isEmpty()) {
            return Optional.empty();
        }
        if (found().isPresent()) {
            return RoundingSensitivity.doubt(formula, found().get().worstCases());
        }
        Optional<Interval> exactly = unsupervised.achievable().map(Interval::exactly);
        List<Interval> achievable = exactly.or(() -> unsupervised.bounds().map(Bounds::achievable)).stream()
                .toList();
        return RoundingSensitivity.doubtUnless(RoundingSensitivity.standAll(formula, achievable), formula);
    }

    /** Whether the outcome is a proof about the model as its file gives it. */
    public boolean isProved() {
        return solution.filter(Solution::proved).isPresent() && doubt().isEmpty();
    }

    /** Works out the price of safety, for each reward where that takes but a moment. */
    public List<PriceOfSafety> prices() {
        return found().filter(own -> own.outcome() == Result.Outcome.FOUND)
                .flatMap(Solution::supervision)
                .map(made -> PriceOfSafety.of(formula.dynamics(), made, EXTRA_WORK_LIMIT))
                .orElse(List.of());
    }

    /** Works out the trade-off between two bounds that conflict, if that takes but a moment. */
    public List<List<BigFraction>> tradeOff() {
        return solution.map(Solution::conflict)
                .filter(pair -> pair.size() == 2)
                .flatMap(pair -> Work.within(EXTRA_WORK_LIMIT, () -> new Conjunction(formula).front(pair)))
                .orElse(List.of());
    }

    /** With the states of its automaton merged where that loses nothing. It can take long. */
    public Synthesised merged() {
        Optional<Solution> merged = solution.map(own -> FewStates.merged(formula, own));
        return new Synthesised(formula, exact, unsupervised, iterations, merged, beforeWidening);
    }

    /** With a wider result in place of the learned one. */
    Synthesised widenedTo(Solution wider) {
        return new Synthesised(formula, exact, unsupervised, iterations, Optional.of(wider), solution);
    }
}

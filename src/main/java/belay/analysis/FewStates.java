package belay.analysis;

import belay.automaton.Dfa;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.qualitative.Invariance;
import belay.check.simulation.Freedom;
import belay.pctl.Formula;
import belay.synthesis.Result;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import belay.synthesis.direct.DirectSynthesis;
import belay.synthesis.small.Annealing;
import belay.synthesis.small.LosslessMerging;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * The freest supervisors that can be found with few states. Each is {@linkplain Audit proved}. One thread searches, and is stopped as
 * {@link Work} says; any may ask for {@linkplain #best the best so far}.
 */
public final class FewStates {
    /** Annealing gains nothing past this size. */
    private static final List<Integer> SIZES = List.of(1, 2, 3, 4, 5, 6, 8, 12, 16);

    /** In about nanoseconds of one core: for the size that is asked for, and for all the smaller ones together. */
    private static final long EFFORT = 5_000_000_000L;

    private final Formula formula;
    private final List<Formula> parts;
    private final long seed;
    private volatile Optional<Solution> best = Optional.empty();

    /**
     * For one bound, several, or sure safety with no step bound.
     *
     * @throws belay.pctl.FormulaException if the formula is anything else
     */
    public FewStates(Formula formula, long seed) {
        this.formula = formula;
        this.seed = seed;
        formula.requirements();
        parts = formula.boundedBy(Solution.STEPS_FOR_EVER).requirements();
    }

    public Optional<Solution> best() {
        return best;
    }

    /** With at most this many states. It is impossible only if it is so with any number, and else undecided if none is found. */
    public Solution atMost(int states) {
        boolean easy = formula.isUnbounded()
                || Synthesiser.isSmall(formula)
                || parts.get(0).bound().isSure();
        Optional<Solution> direct = easy
                ? Work.within(10 * DirectSynthesis.WORK_LIMIT, () -> new Synthesiser(formula).direct())
                : Optional.empty();
        if (direct.filter(found -> found.outcome() != Result.Outcome.FOUND).isPresent()) {
            return direct.get();
        }
        Optional<Solution> merged = direct.flatMap(
                        found -> Work.within(DirectSynthesis.WORK_LIMIT, () -> merged(formula, found)))
                .filter(found -> statesOf(found) <= states);
        best = merged;
        if (merged.filter(found -> found.kind() == Solution.Kind.GREATEST).isEmpty()) {
            int largest = Math.min(states, SIZES.get(SIZES.size() - 1));
            List<Integer> sizes = Stream.concat(SIZES.stream().filter(size -> size < largest), Stream.of(largest))
                    .toList();
            int sum = sizes.stream().mapToInt(Integer::intValue).sum();
            search(sizes, size -> size == largest ? EFFORT : EFFORT * size / sum, found -> {});
        }
        return best.orElse(Solution.UNDECIDED);
    }

    /** Tells the best for each size in turn, if it is freer than the one before. */
    public void frontier(Consumer<Solution> each) {
        search(SIZES.subList(0, SIZES.size() - 1), size -> EFFORT * Math.min(size, 6) / 12, each);
    }

    /** The same supervisor, with its states {@linkplain LosslessMerging merged}. */
    static Solution merged(Formula formula, Solution solution) {
        return solution.automaton()
                .filter(unused -> solution.hasSupervisor())
                .map(automaton -> solution.as(LosslessMerging.merged(formula.dynamics(), automaton)))
                .orElse(solution);
    }

    private static int statesOf(Solution solution) {
        return solution.automaton().orElseThrow().stateCount();
    }

    private void search(List<Integer> sizes, IntToLongFunction effort, Consumer<Solution> each) {
        Annealing annealing = horizon() == 0 ? null : new Annealing(parts, seed);
        for (int size : sizes) {
            List<Dfa> candidates = annealing == null
                    ? List.of(Dfa.acceptingAll(formula.alphabet().size()))
                    : annealing.search(size, effort.applyAsLong(size));
            Optional<Solution> found = firstProved(candidates);
            double toBeat = best.map(Synthesiser::freedomOf).orElse(-1.0) + 1e-9;
            if (found.isPresent() && Synthesiser.freedomOf(found.get()) > toBeat) {
                best = found;
                each.accept(found.get());
            }
            if (best.isPresent() && best.get().outcome() == Result.Outcome.ALL_ALLOWED) {
                return;
            }
        }
    }

    private int horizon() {
        return Formula.longest(parts).requirement().horizon();
    }

    private Optional<Solution> firstProved(List<Dfa> candidates) {
        for (Dfa dfa : candidates) {
            Supervisor candidate = new Supervisor(dfa, formula.isUnbounded() ? Supervisor.FOREVER : horizon());
            Optional<Solution> proved = Work.within(
                            DirectSynthesis.workLimit(horizon()), () -> mergedIfSound(candidate))
                    .flatMap(Function.identity());
            if (proved.isPresent()) {
                return proved;
            }
        }
        return Optional.empty();
    }

    /** Any automaton, {@linkplain LosslessMerging merged} and with its figures; or nothing if it does not keep the formula. */
    public Optional<Solution> mergedIfSound(Supervisor given) {
        Supervisor supervisor = LosslessMerging.merged(formula.dynamics(), given);
        Audit audit = Audit.of(formula, new Supervision.ByAutomaton(supervisor));
        if (!audit.isSound()) {
            return Optional.empty();
        }

        ExactChecker checker = FormulaChecker.checkerOf(Formula.longest(parts));
        Solution.Strings strings = Solution.Strings.of(checker, supervisor);
        // With no step bound, the strings that were counted are only those of the first steps.
        boolean allowsAll = strings.allowed().equals(strings.possible())
                && supervisor.stateCount() == 1
                && (!formula.isUnbounded()
                        || Invariance.of(formula, Optional.empty()).holds());
        Result.Outcome outcome = allowsAll ? Result.Outcome.ALL_ALLOWED : Result.Outcome.FOUND;
        Solution.Kind kind = audit.exact() ? Solution.Kind.AUTOMATON : Solution.Kind.BOUNDED;
        Freedom freedom = Freedom.of(formula.dynamics(), checker.objective(), supervisor);
        return Optional.of(Solution.of(outcome, kind, supervisor, audit.worstCases(), true)
                .with(formula.isUnbounded() ? Optional.empty() : Optional.of(strings), Optional.of(freedom)));
    }
}

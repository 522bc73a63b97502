package belay.analysis;

import belay.automaton.Dfa;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.Work;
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
        Optional<Solution> direct = formula.isUnbounded()
                        || parts.stream().allMatch(Synthesiser::isSmall)
                        || parts.get(0).bound().isSure()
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
            List<Integer> sizes = Stream.concat(
                            SIZES.stream().filter(size -> size < states),
                            Stream.of(Math.min(states, SIZES.get(SIZES.size() - 1))))
                    .distinct()
                    .toList();
            search(
                    sizes,
                    size -> size == sizes.get(sizes.size() - 1)
                            ? EFFORT
                            : EFFORT
                                    * size
                                    / sizes.stream().mapToInt(Integer::intValue).sum(),
                    found -> {});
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
            candidates.stream()
                    .flatMap(dfa -> Work.within(DirectSynthesis.workLimit(horizon()), () -> proved(dfa))
                            .flatMap(Function.identity())
                            .stream())
                    .findFirst()
                    .filter(found ->
                            best.isEmpty() || Synthesiser.freedomOf(found) > Synthesiser.freedomOf(best.get()) + 1e-9)
                    .ifPresent(found -> {
                        best = Optional.of(found);
                        each.accept(found);
                    });
            if (best.filter(found -> found.outcome() == Result.Outcome.ALL_ALLOWED)
                    .isPresent()) {
                return;
            }
        }
    }

    private int horizon() {
        return Formula.longest(parts).requirement().horizon();
    }

    private Optional<Solution> proved(Dfa dfa) {
        return mergedIfSound(new Supervisor(dfa, formula.isUnbounded() ? Supervisor.FOREVER : horizon()));
    }

    /** Any automaton, {@linkplain LosslessMerging merged} and with its figures; or nothing if it does not keep the formula. */
    public Optional<Solution> mergedIfSound(Supervisor given) {
        Supervisor supervisor = LosslessMerging.merged(formula.dynamics(), given);
        Audit audit = Audit.of(formula, new Supervision.ByAutomaton(supervisor));
        if (!audit.isSound()) {
            return Optional.empty();
        }
        Formula longest = Formula.longest(parts);
        ExactChecker checker = FormulaChecker.checkerOf(longest);
        Solution.Strings strings = Solution.Strings.of(checker, supervisor);
        return Optional.of(new Solution(
                strings.allowed().equals(strings.possible()) && supervisor.stateCount() == 1
                        ? Result.Outcome.ALL_ALLOWED
                        : Result.Outcome.FOUND,
                audit.exact() ? Solution.Kind.AUTOMATON : Solution.Kind.BOUNDED,
                Optional.of(new Supervision.ByAutomaton(supervisor)),
                audit.worstCases(),
                List.of(),
                true,
                Optional.of(strings).filter(unused -> !formula.isUnbounded()),
                Optional.of(Freedom.of(longest.dynamics(), checker.objective(), supervisor))));
    }
}

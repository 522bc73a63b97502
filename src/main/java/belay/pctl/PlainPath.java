package belay.pctl;

import belay.model.Dynamics;
import belay.pctl.monitor.PathMonitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One path operator over conditions on states. {@code F b} is {@code true U b}, and {@code G a} fails where {@code a} does.
 *
 * @param letter the operator's, as it is written
 * @param firstStep the first step at which the goal counts, if that takes a clock to know, and otherwise 0
 * @param reward for an R operator, what is summed until the goal
 */
record PlainPath(
        Dynamics dynamics,
        Temporal syntax,
        String letter,
        int firstStep,
        int horizon,
        Predicate<Context> hold,
        Predicate<Context> goal,
        Optional<NormalisedReward> reward)
        implements BoundPath {

    @Override
    public boolean isWeak() {
        return syntax.kind().isWeak();
    }

    /** The truth of the formula for a path that gets here undecided, or nothing if it stays undecided. */
    private Optional<Boolean> verdictAt(Context context) {
        boolean isGoal = goal.test(context);
        return switch (syntax.kind()) {
            case NEXT -> Optional.of(isGoal);
            case ALWAYS -> isGoal ? Optional.empty() : Optional.of(false);
            case UNTIL, EVENTUALLY, WEAK_UNTIL ->
                isGoal || !hold.test(context) ? Optional.of(isGoal) : Optional.empty();
            case RELEASE -> !isGoal || hold.test(context) ? Optional.of(isGoal) : Optional.empty();
        };
    }

    /** The same before the {@link #firstStep}, where only the left side of {@code U} can fail. */
    private Optional<Boolean> earlyVerdictAt(Context context) {
        return hold.test(context) ? Optional.empty() : Optional.of(false);
    }

    @Override
    public Objective objective(boolean badVerdict, Solver nested) {
        List<Objective.Fate> fates = new ArrayList<>();
        if (firstStep > 0) {
            Collections.nCopies(firstStep, fates(this::earlyVerdictAt, badVerdict, nested))
                    .forEach(fates::addAll);
        }
        fates.addAll(fates(this::verdictAt, badVerdict, nested));
        if (reward.filter(own -> own.costsAfterTheGoal(!badVerdict)).isPresent()
                && !RewardBinder.isCumulative(syntax)) {
            // A path stays undecided past its goal, since the 0 that it earns there has a cost too.
            return new Objective(
                    horizon,
                    new GoalMonitor(sides(nested).right()),
                    Collections.nCopies(2 * fates.size(), Objective.Fate.UNDECIDED),
                    false,
                    state -> false,
                    !badVerdict,
                    reward);
        }
        if (reward.isPresent()) {
            fates.replaceAll(fate -> fate == Objective.Fate.UNDECIDED ? fate : Objective.Fate.FINE);
        }
        boolean badAtHorizon = reward.isEmpty() && isWeak() == badVerdict;
        boolean ignoresStart = syntax.kind() == Temporal.Kind.NEXT;
        return new Objective(
                horizon,
                new PathMonitor.Clock(firstStep + 1),
                fates,
                ignoresStart,
                state -> badAtHorizon,
                !badVerdict,
                reward);
    }

    @Override
    public Objective reachability(Solver nested) {
        return Objective.of(
                0, new PathMonitor.Clock(1), fates(this::verdictAt, !isWeak(), nested), state -> false, isWeak());
    }

    private List<Objective.Fate> fates(
            Function<Context, Optional<Boolean>> verdictAt, boolean badVerdict, Solver nested) {
        return IntStream.range(0, dynamics.stateCount())
                .mapToObj(state -> Objective.Fate.of(verdictAt.apply(Context.at(state, dynamics, nested)), badVerdict))
                .toList();
    }

    @Override
    public ProbabilityOperator.Sides sides(Solver nested) {
        Function<Predicate<Context>, Set<Integer>> satisfying = side -> IntStream.range(0, dynamics.stateCount())
                .filter(state -> side.test(Context.at(state, dynamics, nested)))
                .boxed()
                .collect(Collectors.toSet());
        Optional<Set<Integer>> left =
                syntax.kind().hasLeftSide() ? Optional.of(satisfying.apply(hold)) : Optional.empty();
        return new ProbabilityOperator.Sides(left, satisfying.apply(goal));
    }

    @Override
    public FormulaException lackOfHorizon(String why) {
        return syntax.letterError(letter + " needs a step bound here, as in " + letter + "<=10. " + why);
    }
}

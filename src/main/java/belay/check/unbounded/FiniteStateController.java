package belay.check.unbounded;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A real policy, whose memory is a set of explored beliefs. Where it meets the frontier, it goes on as if it held the
 * nearest belief of the same support. Its value is found on the true model, so that guess costs no soundness.
 */
final class FiniteStateController {
    private final GoalPomdp pomdp;
    private final BeliefExploration beliefs;
    private final Optimisation target;

    /** For each belief that was met, the one that stands for it: an expanded one, or if there is none, the worse sink. */
    private final Map<Integer, Integer> memories = new HashMap<>();

    private final Map<Integer, Integer> choices = new HashMap<>();
    private int newSupportsLeft;

    /** It may expand as many beliefs again as there are, where they are the first of their supports. */
    FiniteStateController(
            GoalPomdp pomdp, BeliefExploration beliefs, Optimisation target, double tolerance, long workLimit) {
        this.pomdp = pomdp;
        this.beliefs = beliefs;
        this.target = target;
        newSupportsLeft = beliefs.expandedCount() + 100;
        Mdp.Unfolded guessed = Mdp.unfold((belief, number) ->
                Choice.renumbered(beliefs.moves(belief.intValue()), next -> number.applyAsInt((long) memory(next))));
        int[] policy = new OptimisticValueIteration(guessed.mdp(), target)
                .refine(tolerance, workLimit, false)
                .policy(tolerance);
        IntStream.range(0, policy.length)
                .forEach(state -> choices.put(guessed.keys().get(state).intValue(), policy[state]));
    }

    private int memory(int belief) {
        return memories.computeIfAbsent(
                belief, own -> own < Mdp.START || beliefs.moves(own).length > 0 ? own : standIn(own));
    }

    private int standIn(int belief) {
        int sink = target.seeksGoal() ? Mdp.MISS : Mdp.GOAL;
        return beliefs.neighbour(belief)
                .map(BeliefExploration.Neighbour::belief)
                .orElseGet(() -> newSupportsLeft-- > 0 && beliefs.expand(belief) ? belief : sink);
    }

    /** The Markov chain of the model's state and this controller's memory. */
    Mdp chain() {
        return Mdp.unfold((key, number) -> new Choice[] {step(key, number)}).mdp();
    }

    /** Past the start, a key packs the memory and the state. */
    private Choice step(long key, ToIntFunction<Long> number) {
        int belief = key == Mdp.START ? Mdp.START : (int) (key >> Integer.SIZE);
        int choice = Objects.requireNonNull(choices.get(belief));
        Map<Integer, Integer> next = new HashMap<>();
        for (int successor : beliefs.moves(belief)[choice].targets()) {
            next.put(pomdp.observationClass(beliefs.belief(successor).state(0)), memory(successor));
        }
        return Choice.of(pomdp.rows((int) key).get(choice)).renumbered(entered -> {
            long memory = Objects.requireNonNull(next.get(pomdp.observationClass(entered)));
            return number.applyAsInt(memory < Mdp.START ? memory : memory << Integer.SIZE | entered);
        });
    }
}

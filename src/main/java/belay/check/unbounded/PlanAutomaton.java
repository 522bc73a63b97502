package belay.check.unbounded;

import belay.automaton.Dfa;
import belay.check.Work;
import belay.model.Alphabet;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a plan as an automaton that enables one action. What follows several plans is one state, where they agree on the observations that they share. */
final class PlanAutomaton {
    /** States times symbols. */
    private static final long MOST_ENTRIES = 30_000_000;

    private static final int MOST_PLANS = 200_000;

    private final Alphabet alphabet;
    private final List<@Nullable Plan[]> rows = new ArrayList<>();
    private final Map<Plan, Integer> states = new HashMap<>();

    private PlanAutomaton(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    /** Nothing if it is too large. The start's choice is of a first observation; after any other, the same is done if it can be. */
    static Optional<Dfa> of(Plan start, Alphabet alphabet) {
        PlanAutomaton automaton = new PlanAutomaton(alphabet);
        Set<Plan> known = new HashSet<>(List.of(start));
        for (Deque<Plan> queue = new ArrayDeque<>(known); !queue.isEmpty(); ) {
            Work.checkpoint();
            Plan plan = queue.remove();
            automaton.place(plan, plan == start);
            Stream.of(plan.next).filter(next -> next != null && known.add(next)).forEach(queue::add);
            if (known.size() > MOST_PLANS || (long) automaton.rows.size() * alphabet.size() > MOST_ENTRIES) {
                return Optional.empty();
            }
        }
        return Optional.of(
                Dfa.unfold(alphabet.size(), 0, automaton::follow, state -> true).minimal());
    }

    private void place(Plan plan, boolean isStart) {
        Map<Integer, Plan> entries = new HashMap<>();
        for (int branch = 0; branch < plan.next.length; branch++) {
            Plan next = plan.next[branch];
            for (int choice = 0; next != null && choice < plan.block.transitions.length; choice++) {
                Transition transition = plan.block.transitions[choice];
                if (choice == plan.choice
                        || (isStart && transition.targets.length > 0 && transition.targets[0] == next.block)) {
                    entries.put(transition.observations[branch], next);
                }
            }
        }
        int[] seen = Ints.toArray(entries.keySet());
        Plan[] wanted = entries.values().toArray(Plan[]::new);
        int state = 0;
        while (state < rows.size() && !fits(rows.get(state), seen, wanted)) {
            state++;
        }
        if (state == rows.size()) {
            rows.add(new Plan[alphabet.observations().size()]);
        }
        @Nullable Plan[] row = rows.get(state);
        entries.forEach((observation, next) -> row[observation] = next);
        states.put(plan, state);
    }

    private static boolean fits(@Nullable Plan[] row, int[] seen, Plan[] wanted) {
        for (int index = 0; index < seen.length; index++) {
            if (row[seen[index]] != null && row[seen[index]] != wanted[index]) {
                return false;
            }
        }
        return true;
    }

    /** Where it does not matter what is done, the first action is. */
    private @Nullable Integer follow(int state, int symbol) {
        Plan plan = rows.get(state)[alphabet.observation(symbol)];
        if (plan == null || plan.block.actions.length == 0) {
            return alphabet.choices(alphabet.observation(symbol)).get(0) == symbol ? Integer.valueOf(state) : null;
        }
        return plan.block.actions[plan.choice] == alphabet.action(symbol) ? states.get(plan) : null;
    }
}

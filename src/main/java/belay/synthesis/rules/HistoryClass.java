package belay.synthesis.rules;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.Occupancy;
import belay.check.product.ProductPomdp;
import belay.check.product.SharedWord;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Objective;
import belay.synthesis.rules.HistoryFeatures.Memory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The histories that share a situation, weighted as under a controller that picks evenly among the enabled actions.
 *
 * @param enabled the actions that the supervisor enables after them
 * @param example one of them
 * @param masses by state of the product, where the formula is undecided and some action can still change the model's state
 */
record HistoryClass(HistoryFeatures features, List<Integer> enabled, SharedWord example, Map<Integer, Double> masses) {
    private static final int MAX_CLASSES = 15_000;

    /** Of more observations or actions than this, no counts are kept. */
    private static final int MAX_COUNTED = 8;

    double mass() {
        return Occupancy.total(masses);
    }

    /** All those after which an automaton decides, telling apart as much of the history as their number allows, and the belief before all else. */
    static List<HistoryClass> all(ProductPomdp product, Supervisor supervisor) {
        boolean countable =
                product.alphabet().observations().size() <= MAX_COUNTED && product.actionCount() <= MAX_COUNTED;
        BitSet moving = new BitSet();
        Objective objective = product.objective();
        boolean always = objective.hasCosts() || objective.task().isPresent();
        for (int state = 0; state < product.stateCount(); state++) {
            moving.set(state, always || canMove(product.dynamics(), objective.modelState(state)));
        }
        Optional<List<HistoryClass>> byBelief = with(Memory.LAST_ACTION, true, product, supervisor, moving);
        for (Memory memory : Memory.values()) {
            if (byBelief.isPresent() && memory == Memory.LAST_ACTION) {
                return byBelief.get();
            }
            if (countable || !memory.keeps(Memory.OBSERVATION_COUNTS)) {
                Optional<List<HistoryClass>> found = with(memory, byBelief.isPresent(), product, supervisor, moving);
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        throw new IllegalStateException("With no memory there is no limit on their number");
    }

    private static boolean canMove(Dynamics dynamics, int state) {
        return IntStream.range(0, dynamics.alphabet().actions().size())
                .anyMatch(action -> dynamics.next(state, action).stream().anyMatch(to -> to.index() != state));
    }

    /** Nothing if they are too many. */
    private static Optional<List<HistoryClass>> with(
            Memory memory, boolean keepsBelief, ProductPomdp product, Supervisor supervisor, BitSet moving) {
        Alphabet alphabet = product.alphabet();
        Dfa dfa = supervisor.dfa();
        List<HistoryClass> all = new ArrayList<>();
        HistoryFeatures start = HistoryFeatures.atStart(alphabet, memory);
        var occupancy = Occupancy.rounded(product, start, product.dynamics().firstObservations(), moving::get);
        for (int stepsLeft = Math.min(product.horizon(), supervisor.horizon()); stepsLeft > 0; stepsLeft--) {
            int known = all.size() + occupancy.size();
            for (Occupancy.Node<HistoryFeatures, Double> node : occupancy.advance()) {
                HistoryFeatures now = keepsBelief
                        ? node.memory().seeing(node.observation(), product)
                        : node.memory().seeing(node.observation());
                Map<Integer, HistoryFeatures> after = new TreeMap<>();
                for (int symbol : alphabet.choices(now.observation())) {
                    if (dfa.enables(now.state(), symbol)) {
                        int action = alphabet.action(symbol);
                        after.put(action, now.after(action, dfa.next(now.state(), symbol), memory));
                    }
                }
                List<Integer> enabled = List.copyOf(after.keySet());
                all.add(new HistoryClass(now, enabled, node.history(), node.masses()));
                if (stepsLeft > 1) {
                    Work.checkpoint();
                    occupancy.spread(node, enabled, action -> requireNonNull(after.get(action)));
                    if (known + occupancy.size() > MAX_CLASSES && memory != Memory.NOTHING) {
                        return Optional.empty();
                    }
                }
            }
        }
        return Optional.of(all);
    }
}

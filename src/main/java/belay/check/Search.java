package belay.check;

import belay.model.Alphabet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Depth-first search for the least or greatest bad mass to come, as a share of a decision's undecided mass. Actions are
 * tried best bound first, those that cannot win are cut, and every value is kept.
 */
final class Search {
    private final BeliefGraph graph;
    private final Alphabet alphabet;
    private final Aim aim;
    private final InformedBound bound;
    private final boolean boundHolds;
    private final Map<Decision, BigFraction> values = new HashMap<>();
    private final Map<Act, BigFraction> actValues = new HashMap<>();

    private record Act(int stepsLeft, Belief belief, int action, Rules rulesAfter) {}

    /** The bound does not hold if the supervisor can block: halting is a move that it does not foresee. */
    Search(BeliefGraph graph, Aim aim, boolean boundHolds) {
        this.graph = graph;
        this.aim = aim;
        this.boundHolds = boundHolds;
        alphabet = graph.dynamics().alphabet();
        bound = new InformedBound(graph, aim);
    }

    BeliefGraph graph() {
        return graph;
    }

    Aim aim() {
        return aim;
    }

    /** The best that any policy achieves from here. A blocked system halts, so its formula stays undecided. */
    BigFraction value(Decision decision) {
        if (decision.stepsLeft() == 0 || decision.belief().isEmpty()) {
            return BigFraction.ZERO;
        }
        BigFraction best = values.get(decision);
        if (best != null) {
            return best;
        }
        Work.checkpoint();
        for (int symbol : mostPromisingFirst(decision)) {
            if (best == null) {
                best = value(decision, symbol);
            } else if (aim.compare(aim.ideal(), best) > 0 && prospect(decision, symbol, best) > 0) {
                best = aim.better(best, value(decision, symbol));
            }
        }
        if (best == null) {
            best = graph.objective().undecidedIsBad() ? BigFraction.ONE : BigFraction.ZERO;
        }
        values.put(decision, best);
        return best;
    }

    /** The best that can be achieved by playing this enabled symbol now. */
    BigFraction value(Decision decision, int symbol) {
        int action = alphabet.action(symbol);
        Act act = new Act(
                decision.stepsLeft(),
                decision.belief(),
                action,
                decision.rules().after(symbol));
        BigFraction value = actValues.get(act);
        if (value == null) {
            value = graph.risk(decision.belief(), action, decision.stepsLeft());
            for (Branch branch : branches(decision, symbol)) {
                value = value.add(branch.probability().multiply(value(decision.after(symbol, branch))));
            }
            actValues.put(act, value);
        }
        return value;
    }

    /** The branches that matter after a symbol: none at the last step. */
    List<Branch> branches(Decision decision, int symbol) {
        return decision.stepsLeft() == 1 ? List.of() : graph.branches(decision.belief(), alphabet.action(symbol));
    }

    /** The first enabled symbol that achieves the best value, or nothing if the supervisor blocks. */
    OptionalInt choice(Decision decision) {
        BigFraction best = value(decision);
        for (int symbol : enabled(decision)) {
            if (decision.belief().isEmpty()
                    || (prospect(decision, symbol, best) >= 0 && aim.compare(value(decision, symbol), best) == 0)) {
                return OptionalInt.of(symbol);
            }
        }
        return OptionalInt.empty();
    }

    private int prospect(Decision decision, int symbol, BigFraction rival) {
        return boundHolds ? bound.compare(decision.belief(), alphabet.action(symbol), decision.stepsLeft(), rival) : 1;
    }

    private List<Integer> enabled(Decision decision) {
        return alphabet.choices(decision.observation()).stream()
                .filter(decision.rules()::enables)
                .toList();
    }

    private List<Integer> mostPromisingFirst(Decision decision) {
        record Candidate(int symbol, double promise) {}
        return enabled(decision).stream()
                .map(symbol -> new Candidate(
                        symbol,
                        aim.lead(
                                bound.approximate(decision.belief(), alphabet.action(symbol), decision.stepsLeft()),
                                0)))
                .sorted(Comparator.comparingDouble(Candidate::promise).reversed())
                .map(Candidate::symbol)
                .toList();
    }
}

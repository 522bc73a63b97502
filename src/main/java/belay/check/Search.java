package belay.check;

import static java.util.Objects.requireNonNull;

import belay.model.Alphabet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search for the least or greatest bad mass to come, as a share of a decision's undecided mass. Actions are
 * tried best bound first, those that cannot win are cut, and every value is kept.
 *
 * <p>Where no supervisor restricts it, a {@link Scout} points the way, and races with {@link Vectors}: whichever gets
 * there first supplies the answer.
 */
final class Search {
    /** The vectors get their first turn when the forward search has this many nodes. */
    private static final int FIRST_GRANT = 512;

    /** What a node of the forward search costs, in the units of {@link Envelope#allow}. */
    private static final int EFFORT_FOR_A_NODE = 100;

    private final BeliefGraph graph;
    private final Alphabet alphabet;
    private final Aim aim;
    private final InformedBound bound;
    private final SupervisedBound supervised;
    private final SupervisedBound supervisedWorst;
    private final Scout scout;
    private final boolean boundHolds;
    private final Map<Decision, BigFraction> values = new HashMap<>();
    private final Map<Act, BigFraction> actValues = new HashMap<>();

    private @Nullable Vectors vectors;
    private int freeDecisions;
    private int nextGrant = FIRST_GRANT;

    /** Breaks the scout's search off, because the vectors have reached the horizon. */
    private static final class Overtaken extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record Act(int stepsLeft, Belief belief, int action, Rules rulesAfter) {}

    /** The bound does not hold if the supervisor can block: halting is a move that it does not foresee. */
    Search(BeliefGraph graph, Aim aim, boolean boundHolds) {
        this.graph = graph;
        this.aim = aim;
        this.boundHolds = boundHolds;
        alphabet = graph.dynamics().alphabet();
        bound = new InformedBound(graph, aim);
        supervised = new SupervisedBound(graph, aim);
        supervisedWorst = aim == Aim.WORST ? supervised : new SupervisedBound(graph, Aim.WORST);
        scout = new Scout(graph, bound, aim, nodes -> {
            if (grant(nodes)) {
                throw new Overtaken();
            }
        });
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
        Branch open = graph.atStake(decision.belief(), decision.stepsLeft());
        if (open.belief().size() == decision.belief().size()) {
            best = search(decision);
        } else {
            best = open.probability().multiply(value(decision.on(open.belief())));
            best = graph.objective().undecidedIsBad() ? best.add(BigFraction.ONE.subtract(open.probability())) : best;
        }
        values.put(decision, best);
        return best;
    }

    private BigFraction search(Decision decision) {
        // The vectors know no supervisor, so only decisions that have none earn them a turn.
        if (decision.rules() == Rules.FREE) {
            grant(++freeDecisions);
        }
        BigFraction best = null;
        for (int symbol : mostPromisingFirst(decision)) {
            if (best == null) {
                best = value(decision, symbol);
            } else if (aim.compare(aim.ideal(), best) > 0 && prospect(decision, symbol, best) > 0) {
                best = aim.better(best, value(decision, symbol));
            }
        }
        if (best == null) {
            return graph.objective().undecidedIsBad() ? BigFraction.ONE : BigFraction.ZERO;
        }
        return best;
    }

    /** Gives the vectors a turn each time that the forward search has doubled. Returns whether that took them to the horizon. */
    private boolean grant(int nodes) {
        if (nodes < nextGrant || isCovered(graph.objective().horizon())) {
            return false;
        }
        vectors = vectors == null ? new Vectors(graph, aim) : vectors;
        vectors.grant((long) EFFORT_FOR_A_NODE * nodes);
        nextGrant = 2 * nodes;
        return isCovered(graph.objective().horizon());
    }

    private boolean isCovered(int stepsLeft) {
        return vectors != null && stepsLeft > 1 && vectors.covers(stepsLeft);
    }

    private boolean isScouted(Decision decision) {
        return decision.rules() == Rules.FREE
                && decision.stepsLeft() > 1
                && !isCovered(decision.stepsLeft())
                && alphabet.choices(decision.observation()).size() > 1;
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
        if (value == null && act.rulesAfter() == Rules.FREE && isCovered(decision.stepsLeft())) {
            value = requireNonNull(vectors).value(decision.belief(), action, decision.stepsLeft());
            actValues.put(act, value);
        } else if (value == null && decision.rules() != Rules.FREE && supervisedWorst.isZero(decision, symbol)) {
            value = BigFraction.ZERO;
        } else if (value == null) {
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
    OptionalInt choice(Decision whole) {
        Decision decision =
                whole.on(graph.atStake(whole.belief(), whole.stepsLeft()).belief());
        BigFraction best = value(decision);
        for (int symbol : enabled(decision)) {
            if (decision.belief().isEmpty()
                    || (prospect(decision, symbol, best) >= 0 && aim.compare(value(decision, symbol), best) == 0)) {
                return OptionalInt.of(symbol);
            }
        }
        return OptionalInt.empty();
    }

    /** Positive if the symbol might beat the rival value, 0 if it can at best tie, negative if it must lose. */
    private int prospect(Decision decision, int symbol, BigFraction rival) {
        try {
            if (isScouted(decision)
                    && !scout.mayReach(
                            decision.belief(), alphabet.action(symbol), decision.stepsLeft(), rival.doubleValue())) {
                return -1;
            }
        } catch (Overtaken e) {
            return 1;
        }
        if (decision.rules() == Rules.FREE && isCovered(decision.stepsLeft())) {
            return 1;
        }
        if (decision.rules() != Rules.FREE && supervised.mustLose(decision, symbol, rival.doubleValue())) {
            return -1;
        }
        return boundHolds ? bound.compare(decision.belief(), alphabet.action(symbol), decision.stepsLeft(), rival) : 1;
    }

    private List<Integer> enabled(Decision decision) {
        return alphabet.choices(decision.observation()).stream()
                .filter(decision.rules()::enables)
                .toList();
    }

    /** The action that the scout finds best, or a negative number. */
    private int favourite(Decision decision) {
        try {
            return isScouted(decision)
                    ? scout.bestAction(decision.belief(), decision.observation(), decision.stepsLeft())
                    : -1;
        } catch (Overtaken e) {
            return -1;
        }
    }

    private double promise(Decision decision, int symbol) {
        return decision.rules() == Rules.FREE
                ? bound.approximate(decision.belief(), alphabet.action(symbol), decision.stepsLeft())
                : supervised.approximate(decision, symbol);
    }

    private List<Integer> mostPromisingFirst(Decision decision) {
        int favourite = favourite(decision);
        record Candidate(int symbol, double promise) {}
        return enabled(decision).stream()
                .map(symbol -> new Candidate(
                        symbol,
                        alphabet.action(symbol) == favourite
                                ? Double.POSITIVE_INFINITY
                                : aim.lead(promise(decision, symbol), 0)))
                .sorted(Comparator.comparingDouble(Candidate::promise).reversed())
                .map(Candidate::symbol)
                .toList();
    }
}

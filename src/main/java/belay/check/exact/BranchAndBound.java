package belay.check.exact;

import static java.util.Objects.requireNonNull;

import belay.check.product.BeliefMdp;
import belay.check.product.ExactBelief;
import belay.model.Alphabet;
import belay.pctl.OptimisationDirection;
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
 * <p>Where no supervisor restricts it, a {@link FloatingPointSearch} points the way, and races with {@link AlphaVectors}: whichever gets
 * there first supplies the answer.
 */
public final class BranchAndBound {
    /** The vectors get their first turn when the forward search has this many nodes. */
    private static final int FIRST_TURN_NODES = 512;

    /** What a node of the forward search costs, in the units of {@link DominancePruning#allow}. */
    private static final int WORK_PER_NODE = 100;

    private final BeliefMdp graph;
    private final Alphabet alphabet;
    private final OptimisationDirection direction;
    private final InformedBound bound;
    private final InformedBound worstBound;
    private final FloatingPointSearch floating;
    private final boolean boundHolds;
    private final Map<Decision, BigFraction> values = new HashMap<>();
    private final Map<ActionKey, BigFraction> actionValues = new HashMap<>();

    private @Nullable AlphaVectors vectors;
    private int freeDecisions;
    private int nextTurnNodes = FIRST_TURN_NODES;

    /** Breaks the floating-point search off, because the vectors have reached the horizon. */
    private static final class AlphaVectorsDone extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record ActionKey(int stepsLeft, ExactBelief belief, int action, Residual residualAfter) {}

    /** The bound does not hold if the supervisor can block: halting is a move that it does not foresee. */
    public BranchAndBound(BeliefMdp graph, OptimisationDirection direction, boolean boundHolds) {
        this.graph = graph;
        this.direction = direction;
        this.boundHolds = boundHolds;
        alphabet = graph.product().alphabet();
        bound = new InformedBound(graph.product(), direction);
        worstBound = direction == OptimisationDirection.MAXIMISE
                ? bound
                : new InformedBound(graph.product(), OptimisationDirection.MAXIMISE);
        floating = new FloatingPointSearch(graph.product(), bound, direction, nodes -> {
            if (runAlphaVectors(nodes)) {
                throw new AlphaVectorsDone();
            }
        });
    }

    public BeliefMdp graph() {
        return graph;
    }

    public OptimisationDirection direction() {
        return direction;
    }

    /** The best that any policy achieves from here. A blocked system halts, so its formula stays undecided. */
    public BigFraction value(Decision decision) {
        if (decision.stepsLeft() == 0 || decision.belief().isEmpty()) {
            return BigFraction.ZERO;
        }
        BigFraction best = values.get(decision);
        if (best != null) {
            return best;
        }
        graph.product().checkpoint();
        BeliefMdp.OpenPart open = graph.open(decision.belief(), decision.stepsLeft());
        best = open.belief().size() == decision.belief().size()
                ? search(decision)
                : open.share().multiply(value(decision.on(open.belief()))).add(open.settledBad());
        values.put(decision, best);
        return best;
    }

    private BigFraction search(Decision decision) {
        // The vectors know no supervisor, so only decisions that have none earn them a turn.
        if (decision.residual() == Residual.FREE) {
            runAlphaVectors(++freeDecisions);
        }
        BigFraction best = null;
        for (int symbol : mostPromisingFirst(decision)) {
            if (best == null) {
                best = value(decision, symbol);
            } else if (direction.compare(direction.ideal(), best) > 0 && compareBound(decision, symbol, best) > 0) {
                best = direction.better(best, value(decision, symbol));
            }
        }
        return best == null ? graph.terminalCost(decision.belief()) : best;
    }

    /** Gives the vectors a turn each time that the forward search has doubled. Returns whether that took them to the horizon. */
    private boolean runAlphaVectors(int nodes) {
        if (nodes < nextTurnNodes || isCovered(graph.product().horizon())) {
            return false;
        }
        vectors = vectors == null ? new AlphaVectors(graph.product(), direction) : vectors;
        vectors.runUpTo((long) WORK_PER_NODE * nodes);
        nextTurnNodes = 2 * nodes;
        return isCovered(graph.product().horizon());
    }

    private boolean isCovered(int stepsLeft) {
        return vectors != null && stepsLeft > 1 && vectors.covers(stepsLeft);
    }

    private boolean isGuided(Decision decision) {
        return decision.residual() == Residual.FREE
                && decision.stepsLeft() > 1
                && !isCovered(decision.stepsLeft())
                && alphabet.choices(decision.observation()).size() > 1;
    }

    /** The best that can be achieved by playing this enabled symbol now. */
    public BigFraction value(Decision decision, int symbol) {
        int action = alphabet.action(symbol);
        Residual after = decision.residual().after(symbol);
        ActionKey key = new ActionKey(decision.stepsLeft(), decision.belief(), action, after);
        BigFraction value = actionValues.get(key);
        if (value == null && after == Residual.FREE && isCovered(decision.stepsLeft())) {
            value = requireNonNull(vectors).value(decision.belief(), action, decision.stepsLeft());
            actionValues.put(key, value);
        } else if (value == null && decision.residual() != Residual.FREE && worstBound.isZero(decision, symbol)) {
            value = BigFraction.ZERO;
        } else if (value == null) {
            value = graph.risk(decision.belief(), action, decision.stepsLeft());
            for (BeliefMdp.Successor branch : branches(decision, symbol)) {
                value = value.add(branch.probability().multiply(value(decision.after(symbol, branch))));
            }
            actionValues.put(key, value);
        }
        return value;
    }

    /** The branches that matter after a symbol: none at the last step. */
    public List<BeliefMdp.Successor> branches(Decision decision, int symbol) {
        return decision.stepsLeft() == 1 ? List.of() : graph.branches(decision.belief(), alphabet.action(symbol));
    }

    /** The first enabled symbol that achieves the best value, or nothing if the supervisor blocks. */
    public OptionalInt choice(Decision whole) {
        Decision decision =
                whole.on(graph.open(whole.belief(), whole.stepsLeft()).belief());
        BigFraction best = value(decision);
        for (int symbol : enabled(decision)) {
            if (decision.belief().isEmpty()
                    || (compareBound(decision, symbol, best) >= 0
                            && direction.compare(value(decision, symbol), best) == 0)) {
                return OptionalInt.of(symbol);
            }
        }
        return OptionalInt.empty();
    }

    /** Positive if the symbol might beat the rival value, 0 if it can at best tie, negative if it must lose. */
    private int compareBound(Decision decision, int symbol, BigFraction rival) {
        try {
            if (isGuided(decision)
                    && !floating.mayReach(
                            decision.belief(), alphabet.action(symbol), decision.stepsLeft(), rival.doubleValue())) {
                return -1;
            }
        } catch (AlphaVectorsDone e) {
            return 1;
        }
        if (decision.residual() == Residual.FREE && isCovered(decision.stepsLeft())) {
            return 1;
        }
        if (decision.residual() != Residual.FREE && bound.mustLose(decision, symbol, rival.doubleValue())) {
            return -1;
        }
        return boundHolds
                ? bound.compareUnsupervised(decision.belief(), alphabet.action(symbol), decision.stepsLeft(), rival)
                : 1;
    }

    private List<Integer> enabled(Decision decision) {
        return alphabet.choices(decision.observation()).stream()
                .filter(decision.residual()::enables)
                .toList();
    }

    /** The action that the floating-point search finds best, or a negative number. */
    private int suggestedAction(Decision decision) {
        try {
            return isGuided(decision)
                    ? floating.bestAction(decision.belief(), decision.observation(), decision.stepsLeft())
                    : -1;
        } catch (AlphaVectorsDone e) {
            return -1;
        }
    }

    private List<Integer> mostPromisingFirst(Decision decision) {
        int suggestedAction = suggestedAction(decision);
        record Candidate(int symbol, double score) {}
        return enabled(decision).stream()
                .map(symbol -> new Candidate(
                        symbol,
                        alphabet.action(symbol) == suggestedAction
                                ? Double.POSITIVE_INFINITY
                                : direction.lead(bound.approximate(decision, symbol), 0)))
                .sorted(Comparator.comparingDouble(Candidate::score).reversed())
                .map(Candidate::symbol)
                .toList();
    }
}

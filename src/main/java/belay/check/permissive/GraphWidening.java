package belay.check.permissive;

import belay.automaton.Dfa;
import belay.automaton.StateTable;
import belay.check.exact.BranchAndBound;
import belay.check.exact.Decision;
import belay.check.exact.Residual;
import belay.check.product.BeliefMdp;
import belay.check.product.ExactBelief;
import belay.model.Alphabet;
import belay.pctl.Bound;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Widens a supervisor whose history tree is too large, on the graph of beliefs. In the last steps, as many as there is
 * space for, it enables every action whose loss against the safest is within one tolerance, and it finds the greatest
 * tolerance that keeps the bound. The result is sound, but need not be maximal.
 */
public final class GraphWidening {
    /** How many nodes the widened graph may have beyond those that it started with. */
    private static final int MAX_EXTRA_NODES = 8000;

    /** Tolerances are the budget times 2 to the power of minus half an index up to this, and past it 0. */
    private static final int MAX_TOLERANCE_INDEX = 62;

    private final BranchAndBound safest;
    private final BeliefMdp graph;
    private final Alphabet alphabet;
    private final Optional<Residual> start;
    private final Map<ActionKey, Evaluation> evaluations = new HashMap<>();
    private final double unit;
    private StateTable table;
    private int widenedSteps;
    private double tolerance;
    private int maxNodes = Integer.MAX_VALUE;

    /** An action on a belief, and the residual of the first supervisor after it if that enables it. */
    private record ActionKey(int stepsLeft, ExactBelief belief, int action, Optional<Residual> residual) {}

    /** The worst bad share to come, and the automaton's state. */
    private record Evaluation(double badShare, int state) {}

    /** Thrown when the graph has more nodes than it may. */
    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private GraphWidening(BranchAndBound safest, Bound bound, Optional<Residual> start) {
        unit = Math.max(Double.MIN_NORMAL, bound.budget().doubleValue());
        this.safest = safest;
        this.start = start;
        graph = safest.graph();
        alphabet = graph.product().alphabet();
        table = new StateTable(alphabet.size());
    }

    /**
     * Candidates, the widest first. All but the last keep the bound as far as doubles can tell. The last is the start,
     * with only what is no longer open set free.
     */
    public static List<Dfa> candidates(BranchAndBound safest, Bound bound, Optional<Residual> start) {
        GraphWidening widening = new GraphWidening(safest, bound, start);
        Deque<Dfa> found = new ArrayDeque<>();
        widening.attempt(0, MAX_TOLERANCE_INDEX + 1, Double.POSITIVE_INFINITY).ifPresent(found::add);
        widening.maxNodes = widening.evaluations.size() + MAX_EXTRA_NODES;
        int horizon = widening.graph.product().horizon();
        try {
            for (int widenedSteps = 1; widenedSteps < 2 * horizon; widenedSteps *= 2) {
                widening.widest(widenedSteps, bound.budget().doubleValue() * (1 + 1e-12))
                        .ifPresent(found::addFirst);
            }
        } catch (TooLarge e) {
            return List.copyOf(found);
        }
        return List.copyOf(found);
    }

    private Optional<Dfa> widest(int lastSteps, double budget) {
        Optional<Dfa> best = Optional.empty();
        int coarse = 2 * Math.getExponent(unit);
        int fine = MAX_TOLERANCE_INDEX + 1;
        while (coarse <= fine) {
            int middle = Math.floorDiv(coarse + fine, 2);
            Optional<Dfa> tried = attempt(lastSteps, middle, budget);
            best = tried.isPresent() ? tried : best;
            fine = tried.isPresent() ? middle - 1 : fine;
            coarse = tried.isPresent() ? coarse : middle + 1;
        }
        return best;
    }

    private Optional<Dfa> attempt(int lastSteps, int toleranceIndex, double budget) {
        widenedSteps = lastSteps;
        tolerance = toleranceIndex > MAX_TOLERANCE_INDEX ? 0 : unit * Math.pow(2, -toleranceIndex / 2.0);
        evaluations.clear();
        table = new StateTable(alphabet.size());

        int[] row = table.allowingAll();
        boolean kept = true;
        for (BeliefMdp.Initial root : graph.roots()) {
            double worst = decide(Decision.first(root, graph.product().horizon(), Residual.FREE), start, row);
            kept &= root.bad().doubleValue() + root.undecided().doubleValue() * worst <= budget;
        }
        return kept ? Optional.of(table.automatonFrom(table.stateWith(row))) : Optional.empty();
    }

    /** Fills in the decision's part of a row, and returns its worst bad share. */
    private double decide(Decision whole, Optional<Residual> residual, int[] row) {
        BeliefMdp.OpenPart open = graph.open(whole.belief(), whole.stepsLeft());
        double share = open.share().doubleValue();
        double settled = open.settledBad().doubleValue();
        if (open.belief().isEmpty()) {
            return settled;
        }
        Decision decision = new Decision(whole.stepsLeft(), whole.observation(), open.belief(), Residual.FREE);
        int safestSymbol = residual.isPresent() ? -1 : safest.choice(decision).orElseThrow();
        double worst = 0;
        for (int symbol : alphabet.choices(decision.observation())) {
            boolean inherited = residual.isPresent() && residual.get().enables(symbol);
            row[symbol] = StateTable.DISABLED;
            if (inherited
                    || symbol == safestSymbol
                    || (decision.stepsLeft() <= widenedSteps && loss(decision, symbol) <= tolerance)) {
                Optional<Residual> after =
                        inherited ? residual.map(allowed -> allowed.after(symbol)) : Optional.empty();
                Evaluation evaluation = evaluation(decision, symbol, after);
                row[symbol] = evaluation.state();
                worst = Math.max(worst, evaluation.badShare());
            }
        }
        return settled + share * worst;
    }

    private double loss(Decision decision, int symbol) {
        return safest.value(decision, symbol).doubleValue()
                - safest.value(decision).doubleValue();
    }

    private Evaluation evaluation(Decision decision, int symbol, Optional<Residual> residual) {
        ActionKey key = new ActionKey(decision.stepsLeft(), decision.belief(), alphabet.action(symbol), residual);
        Evaluation evaluation = evaluations.get(key);
        if (evaluation == null) {
            graph.product().checkpoint();
            if (evaluations.size() > maxNodes) {
                throw new TooLarge();
            }
            int[] row = table.allowingAll();
            double bad = graph.risk(decision.belief(), key.action(), decision.stepsLeft())
                    .doubleValue();
            for (BeliefMdp.Successor branch : safest.branches(decision, symbol)) {
                bad += branch.probability().doubleValue() * decide(decision.after(symbol, branch), residual, row);
            }
            evaluation = new Evaluation(bad, table.stateWith(row));
            evaluations.put(key, evaluation);
        }
        return evaluation;
    }
}

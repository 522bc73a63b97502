package belay.synthesis.shield;

import belay.check.Work;
import belay.check.pointbased.Plans;
import belay.synthesis.shield.Unrolling.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Thins out the decisions of one step of an {@link Unrolling}. Bad mass is linear in the belief, so a decision can act for
 * another if some multiple of its belief covers the other's, and that multiple of what it may lose fits the other's budget, for every bound.
 */
final class DecisionMerger {
    /** The share of its slack that a decision keeps at the least, tried in turn. */
    private static final double[] FIDELITIES = {0.99, 0.97, 0.93, 0.85, 0.7, 0.5, 0.25};

    private final Plans plans;
    private final int width;
    private int coarseness;

    /** A decision with its slack, and the most that it may lose on each budget. */
    private record Candidate(Node node, ShieldNode position, double slack, List<Double> guarantees) {}

    DecisionMerger(Plans plans, int width) {
        this.plans = plans;
        this.width = width;
    }

    /** Gives every node its representative, and returns the representatives. */
    List<Node> merge(int step, List<Node> wanted) {
        Map<ShieldNode, Node> distinct = new LinkedHashMap<>();
        for (Node node : wanted) {
            if (node.position != null) {
                node.representative = distinct.computeIfAbsent(node.position, unused -> node);
                node.representative.weight += node.representative == node ? 0 : node.weight;
            }
        }
        Map<Node, Node> covers = distinct.size() <= width ? Map.of() : thin(step, distinct);
        Set<Node> kept = heaviest(distinct.values(), covers);
        Map<List<Integer>, Node> followers = new LinkedHashMap<>();
        for (Node node : wanted) {
            Node representative = covers.getOrDefault(node.representative, node.representative);
            node.representative = kept.contains(representative)
                    ? representative
                    : followers.computeIfAbsent(
                            List.of(node.observation, node.plan), unused -> new Node(node.observation, node.plan));
        }
        return Stream.concat(kept.stream(), followers.values().stream()).toList();
    }

    /** The nodes that no other covers. If they are still too many, those that most strings lead to. */
    private Set<Node> heaviest(Collection<Node> nodes, Map<Node, Node> covers) {
        covers.forEach((node, representative) -> representative.weight += node.weight);
        return nodes.stream()
                .filter(node -> !covers.containsKey(node))
                .sorted(Comparator.comparingDouble(node -> -node.weight))
                .limit(width)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Map<Node, Node> thin(int step, Map<ShieldNode, Node> distinct) {
        List<Candidate> candidates = distinct.entrySet().stream()
                .map(entry -> candidate(step, entry.getValue(), entry.getKey()))
                .sorted(Comparator.comparingDouble(Candidate::slack))
                .toList();
        for (coarseness = Math.max(0, coarseness - 1); ; coarseness++) {
            boolean last = coarseness == FIDELITIES.length - 1;
            Optional<Map<Node, Node>> covers =
                    cover(candidates, FIDELITIES[coarseness], last ? Integer.MAX_VALUE : width);
            if (covers.isPresent()) {
                return covers.get();
            }
        }
    }

    private Candidate candidate(int step, Node node, ShieldNode position) {
        double slack = 0;
        List<Double> guarantees = new ArrayList<>();
        for (RiskBudget budget : position.budgets()) {
            double value = plans.value(step, budget.belief(), position.plan());
            slack += Math.max(0, budget.budgetLeft() - value);
            guarantees.add(Math.max(value, budget.budgetLeft()));
        }
        return new Candidate(node, position, slack, guarantees);
    }

    /** The least slack first, so that a representative is met before those that it can act for. Nothing if it takes too many. */
    private Optional<Map<Node, Node>> cover(List<Candidate> candidates, double fidelity, int maxRepresentatives) {
        Map<Node, Node> covers = new LinkedHashMap<>();
        Map<Integer, List<Candidate>> representatives = new HashMap<>();
        int count = 0;
        for (Candidate candidate : candidates) {
            Work.checkpoint();
            List<Candidate> known =
                    representatives.computeIfAbsent(candidate.node().observation, unused -> new ArrayList<>());
            Candidate representative = representative(candidate, known, fidelity);
            if (representative != null) {
                covers.put(candidate.node(), representative.node());
            } else if (++count > maxRepresentatives) {
                return Optional.empty();
            } else {
                known.add(candidate);
            }
        }
        return Optional.of(covers);
    }

    private @Nullable Candidate representative(Candidate candidate, List<Candidate> known, double fidelity) {
        int first = Math.max(0, known.size() - width);
        for (int index = known.size() - 1;
                index >= first && known.get(index).slack() >= fidelity * candidate.slack();
                index--) {
            if (covers(known.get(index), candidate.position().budgets(), fidelity)) {
                return known.get(index);
            }
        }
        return null;
    }

    private boolean covers(Candidate representative, List<RiskBudget> budgets, double fidelity) {
        List<RiskBudget> others = representative.position().budgets();
        boolean covers = others.size() == budgets.size();
        for (int index = 0; covers && index < budgets.size(); index++) {
            RiskBudget own = budgets.get(index);
            // The beliefs of different bounds share no state, so their ratio is infinite.
            double factor = own.belief().ratioTo(others.get(index).belief());
            double loss = factor * representative.guarantees().get(index);
            covers = factor * fidelity <= 1 && plans.model().rounding().up(loss) <= own.budgetLeft();
        }
        return covers;
    }
}

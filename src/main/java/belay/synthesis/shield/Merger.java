package belay.synthesis.shield;

import belay.check.Work;
import belay.check.pointbased.Plans;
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
 * another if some multiple of its belief covers the other's, and that multiple of what it may lose fits the other's room, for every bound.
 */
final class Merger {
    /** The share of its slack that a decision keeps at the least, tried in turn. */
    private static final double[] FIDELITIES = {0.99, 0.97, 0.93, 0.85, 0.7, 0.5, 0.25};

    private final Plans plans;
    private final int width;
    private int coarseness;

    /** A decision with its slack, and the most that it may lose on each account. */
    private record Offer(Unrolling.Node node, Position position, double slack, List<Double> guarantees) {}

    Merger(Plans plans, int width) {
        this.plans = plans;
        this.width = width;
    }

    /** Gives every node its deputy, and returns the deputies. */
    List<Unrolling.Node> merge(int step, List<Unrolling.Node> wanted) {
        Map<Position, Unrolling.Node> distinct = new LinkedHashMap<>();
        for (Unrolling.Node node : wanted) {
            if (node.position != null) {
                node.deputy = distinct.computeIfAbsent(node.position, unused -> node);
                node.deputy.weight += node.deputy == node ? 0 : node.weight;
            }
        }
        Map<Unrolling.Node, Unrolling.Node> covers = distinct.size() <= width ? Map.of() : thin(step, distinct);
        Set<Unrolling.Node> kept = heaviest(distinct.values(), covers);
        Map<List<Integer>, Unrolling.Node> followers = new LinkedHashMap<>();
        for (Unrolling.Node node : wanted) {
            Unrolling.Node deputy = covers.getOrDefault(node.deputy, node.deputy);
            node.deputy = kept.contains(deputy)
                    ? deputy
                    : followers.computeIfAbsent(
                            List.of(node.observation, node.plan),
                            unused -> new Unrolling.Node(node.observation, node.plan));
        }
        return Stream.concat(kept.stream(), followers.values().stream()).toList();
    }

    /** Those that act for themselves, and that most strings lead to if they are still too many. */
    private Set<Unrolling.Node> heaviest(Collection<Unrolling.Node> nodes, Map<Unrolling.Node, Unrolling.Node> covers) {
        covers.forEach((node, deputy) -> deputy.weight += node.weight);
        return nodes.stream()
                .filter(node -> !covers.containsKey(node))
                .sorted(Comparator.comparingDouble(node -> -node.weight))
                .limit(width)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Map<Unrolling.Node, Unrolling.Node> thin(int step, Map<Position, Unrolling.Node> distinct) {
        List<Offer> offers = distinct.entrySet().stream()
                .map(entry -> offer(step, entry.getValue(), entry.getKey()))
                .sorted(Comparator.comparingDouble(Offer::slack))
                .toList();
        for (coarseness = Math.max(0, coarseness - 1); ; coarseness++) {
            boolean last = coarseness == FIDELITIES.length - 1;
            Optional<Map<Unrolling.Node, Unrolling.Node>> covers =
                    cover(offers, FIDELITIES[coarseness], last ? Integer.MAX_VALUE : width);
            if (covers.isPresent()) {
                return covers.get();
            }
        }
    }

    private Offer offer(int step, Unrolling.Node node, Position position) {
        double slack = 0;
        List<Double> guarantees = new ArrayList<>();
        for (RiskBudget account : position.accounts()) {
            double value = plans.value(step, account.belief(), position.plan());
            slack += Math.max(0, account.room() - value);
            guarantees.add(Math.max(value, account.room()));
        }
        return new Offer(node, position, slack, guarantees);
    }

    /** The least slack first, so that a deputy is met before those that it can act for. Nothing if it takes too many. */
    private Optional<Map<Unrolling.Node, Unrolling.Node>> cover(List<Offer> offers, double fidelity, int mostDeputies) {
        Map<Unrolling.Node, Unrolling.Node> covers = new LinkedHashMap<>();
        Map<Integer, List<Offer>> deputies = new HashMap<>();
        int count = 0;
        for (Offer offer : offers) {
            Work.checkpoint();
            List<Offer> known = deputies.computeIfAbsent(offer.node().observation, unused -> new ArrayList<>());
            Offer deputy = deputy(offer, known, fidelity);
            if (deputy != null) {
                covers.put(offer.node(), deputy.node());
            } else if (++count > mostDeputies) {
                return Optional.empty();
            } else {
                known.add(offer);
            }
        }
        return Optional.of(covers);
    }

    private @Nullable Offer deputy(Offer offer, List<Offer> known, double fidelity) {
        int first = Math.max(0, known.size() - width);
        for (int index = known.size() - 1;
                index >= first && known.get(index).slack() >= fidelity * offer.slack();
                index--) {
            if (covers(known.get(index), offer.position().accounts(), fidelity)) {
                return known.get(index);
            }
        }
        return null;
    }

    private boolean covers(Offer deputy, List<RiskBudget> accounts, double fidelity) {
        List<RiskBudget> others = deputy.position().accounts();
        boolean covers = others.size() == accounts.size();
        for (int index = 0; covers && index < accounts.size(); index++) {
            RiskBudget own = accounts.get(index);
            // The beliefs of different bounds share no state, so their ratio is infinite.
            double factor = own.belief().ratioTo(others.get(index).belief());
            covers = factor * fidelity <= 1
                    && plans.model().rounding().up(factor * deputy.guarantees().get(index)) <= own.room();
        }
        return covers;
    }
}

package belay.check.pomcp;

import belay.automaton.Dfa;
import belay.check.product.ProductPomdp;
import belay.check.product.SupervisorState;
import belay.model.Alphabet;
import belay.model.Sampler;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The paper's Algorithm 2: UCB1 tree search over histories, among the actions that a supervisor enables, with uniform
 * rollouts to depth k and the bad share of the belief there as the reward. It finds a good policy, and proves nothing.
 */
public final class Pomcp {
    /** UCB1's constant. Rewards lie between 0 and 1. */
    private static final double EXPLORATION = 1;

    private final Alphabet alphabet;
    private final Objective objective;
    private final SupervisorState start;
    private final OptimisationDirection direction;
    private final Random random;
    private final Sampler sampler;
    private final BeliefFilter filter;
    private final Map<Integer, Node> roots = new TreeMap<>();

    /** A history and the observation after it. */
    private static final class Node {

        private final int[] visits;
        private final double[] rewards;
        private final Map<Integer, Node> children = new HashMap<>(2);
        private int total;

        Node(SupervisorState.Decision decision) {
            visits = new int[decision.enabled().size()];
            rewards = new double[visits.length];
        }

        double mean(int choice) {
            return rewards[choice] / Math.max(1, visits[choice]);
        }
    }

    public Pomcp(ProductPomdp product, SupervisorState start, OptimisationDirection direction, long seed) {
        alphabet = product.alphabet();
        objective = product.objective();
        this.start = start;
        this.direction = direction;
        random = new Random(seed);
        sampler = new Sampler(product.dynamics());
        filter = new BeliefFilter(product.dynamics(), objective, sampler);
        product.firstObservations().forEach(first -> roots.put(first, new Node(start.observe(first))));
    }

    /** One simulation, from one of the observations that can come first. */
    public void simulate(int firstObservation) {
        List<Node> path = new ArrayList<>();
        List<Integer> choices = new ArrayList<>();
        Node node = roots.get(firstObservation);
        int state = filter.restart(firstObservation, random);
        SupervisorState.Decision decision = start.observe(firstObservation);
        for (int step = 0; step < objective.horizon() && !decision.enabled().isEmpty(); step++) {
            List<Integer> enabled = decision.enabled();
            int choice = node != null ? mostPromising(node) : random.nextInt(enabled.size());
            int action = enabled.get(choice);
            state = sampler.next(state, action).draw(random);
            int observation = sampler.observations(action, state).draw(random);
            decision = decision.take(action).observe(observation);
            filter.update(action, observation);
            if (node != null) {
                path.add(node);
                choices.add(choice);
                Node child = node.children.get(key(choice, observation));
                if (child == null && step + 1 < objective.horizon()) {
                    // The tree grows by one node, and the rollout starts from it.
                    node.children.put(key(choice, observation), new Node(decision));
                }
                node = child;
            }
        }
        double reward = filter.badShare();
        for (int index = 0; index < path.size(); index++) {
            path.get(index).total++;
            path.get(index).visits[choices.get(index)]++;
            path.get(index).rewards[choices.get(index)] += reward;
        }
    }

    private int key(int choice, int observation) {
        return choice * alphabet.observations().size() + observation;
    }

    private int mostPromising(Node node) {
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        double log = StrictMath.log(node.total);
        for (int choice = 0; choice < node.visits.length; choice++) {
            if (node.visits[choice] == 0) {
                return choice;
            }
            double score = direction.lead(node.mean(choice), 0) + EXPLORATION * Math.sqrt(log / node.visits[choice]);
            if (score > highest) {
                best = choice;
                highest = score;
            }
        }
        return best;
    }

    private int best(Node node) {
        return IntStream.range(0, node.visits.length)
                .filter(choice -> node.visits[choice] > 0)
                .reduce((best, choice) -> direction.lead(node.mean(choice), node.mean(best)) > 0 ? choice : best)
                .orElse(0);
    }

    /** The probability of the formula, as the mean reward of the best first action. */
    public double estimate() {
        double bad = roots.values().stream()
                .filter(root -> root.total > 0)
                .mapToDouble(root -> root.mean(best(root)))
                .reduce((best, other) -> direction.lead(other, best) > 0 ? other : best)
                .orElse(objective.undecidedIsBad() ? 1 : 0);
        return objective.badMeansFalse() ? 1 - bad : bad;
    }

    /** The best action at each node of the tree, and beyond the tree the first that is enabled. */
    public Dfa policy() {
        record Place(int step, SupervisorState supervisor, Map<Integer, Node> nodes) {}
        Dfa.Edges<Place> edges = (place, symbol) -> {
            int observation = alphabet.observation(symbol);
            int action = alphabet.action(symbol);
            SupervisorState.Decision decision = place.supervisor().observe(observation);
            Node node = place.nodes().get(observation);
            int choice = node == null ? 0 : best(node);
            if (place.step() == objective.horizon() || decision.enabled().indexOf(action) != choice) {
                return null;
            }
            Map<Integer, Node> below = new HashMap<>();
            for (int seen = 0; node != null && seen < alphabet.observations().size(); seen++) {
                Node child = node.children.get(key(choice, seen));
                if (child != null) {
                    below.put(seen, child);
                }
            }
            return new Place(place.step() + 1, decision.take(action), below);
        };
        return Dfa.unfold(alphabet.size(), new Place(0, start, roots), edges, place -> true);
    }
}

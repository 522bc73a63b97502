package belay.pctl;

import belay.model.Dynamics;
import belay.pctl.monitor.Move;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds that a path formula has one verdict on every path of a model's graph, which is mostly a slip. It looks at no probability. */
final class Vacuity {
    /** In moves. Past it, nothing is claimed. */
    private static final int WORK_LIMIT = 500_000;

    /** With no horizon, a path that is undecided for so long is taken to stay so. */
    private static final int LONG_PATH = 200;

    private final Dynamics dynamics;
    private final Objective objective;
    private final boolean bounded;
    private int work;

    /** A state of the product with its observation, after so many steps. */
    private record Node(int state, int observation, int step) {}

    private Vacuity(Dynamics dynamics, Objective objective, boolean bounded) {
        this.dynamics = dynamics;
        this.objective = objective;
        this.bounded = bounded;
    }

    /** What can follow the path formula's name in a warning. */
    static Optional<String> of(Dynamics dynamics, Objective objective, boolean bounded) {
        Vacuity graph = new Vacuity(dynamics, objective, bounded);
        return graph.ifImpossible(true).or(() -> graph.ifImpossible(false));
    }

    private Optional<String> ifImpossible(boolean verdict) {
        int horizon = bounded ? objective.horizon() : LONG_PATH;
        Node first = firstToEnd(verdict);
        boolean possible = first != null
                && (first.step() <= horizon || !bounded)
                && (isDecided(first) || lastsUntil(horizon, verdict));
        if (possible || work > WORK_LIMIT) {
            return Optional.empty();
        }
        String always = "is always " + !verdict + " on this model's graph, whatever the controller does";
        if (first == null || first.step() <= horizon) {
            return Optional.of(always);
        }
        int uncounted = dynamics.model().uncountedSteps();
        String needs = " within its horizon of " + Paraphrase.steps(horizon - uncounted)
                + ": on this model's graph that takes at least " + (first.step() - uncounted);
        return Optional.of((verdict ? "cannot be met" : "is always true, as it cannot fail") + needs);
    }

    /** The nearest node at which a path that stopped would have the verdict, at any horizon. */
    private @Nullable Node firstToEnd(boolean verdict) {
        Deque<Node> queue = new ArrayDeque<>(starts());
        Set<Node> known = new HashSet<>();
        while (!queue.isEmpty() && work <= WORK_LIMIT) {
            Node node = queue.remove();
            if (verdictAt(node) == verdict) {
                return node;
            }
            successors(node).stream()
                    .filter(next -> known.add(new Node(next.state(), next.observation(), 0)))
                    .forEach(queue::add);
        }
        return null;
    }

    /** Whether some path has the verdict by the horizon. Depth first, it mostly finds one at once. */
    private boolean lastsUntil(int horizon, boolean verdict) {
        Deque<Node> stack = new ArrayDeque<>(starts());
        Set<Node> known = new HashSet<>();
        while (!stack.isEmpty() && work <= WORK_LIMIT) {
            Node node = stack.pop();
            if ((isDecided(node) || node.step() == horizon) && verdictAt(node) == verdict) {
                return true;
            }
            if (node.step() < horizon) {
                successors(node).stream().filter(known::add).forEach(stack::push);
            }
        }
        return false;
    }

    private List<Node> starts() {
        return Move.into(dynamics.origin()).stream()
                .map(first -> new Node(objective.start(first.entered(), first.observation()), first.observation(), 0))
                .toList();
    }

    private List<Node> successors(Node node) {
        int from = objective.modelState(node.state());
        List<Move> moves = isDecided(node) ? List.of() : new Move(from, -1, from, node.observation()).next(dynamics);
        work += moves.size();
        return moves.stream()
                .map(move -> new Node(
                        objective.successor(node.state(), move.action(), move.entered(), move.observation()),
                        move.observation(),
                        node.step() + 1))
                .toList();
    }

    private Objective.Fate fate(Node node) {
        return node.step() == 0 ? objective.fateAtStart(node.state()) : objective.fate(node.state());
    }

    private boolean isDecided(Node node) {
        return fate(node) != Objective.Fate.UNDECIDED;
    }

    private boolean verdictAt(Node node) {
        return objective.badMass(fate(node), node.state()) > 0 != objective.badMeansFalse();
    }
}

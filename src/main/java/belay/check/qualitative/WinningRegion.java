package belay.check.qualitative;

import belay.automaton.Dfa;
import belay.automaton.StateTable;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.BeliefSupport;
import belay.check.product.ProductPomdp;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The belief supports from which a controller can make sure that no mass turns bad, and for how many steps. */
public final class WinningRegion {
    private final ProductPomdp product;
    private final Alphabet alphabet;
    private final int horizon;
    private final Map<BeliefSupport, Vertex> vertices = new LinkedHashMap<>();
    private final List<Vertex> start;

    /** What can follow a symbol undecided, and whether it can turn some mass bad at once. */
    private record Move(List<Vertex> next, boolean risky) {}

    /** A belief support in the game. */
    private static final class Vertex {
        private final BeliefSupport support;
        private final boolean winsAtHorizon;

        /** By symbol. Those that were not followed are missing. */
        private final Map<Integer, Move> moves = new HashMap<>();

        /** In order, the numbers of steps left at which it changes between winning and losing. */
        private int[] changes = {};

        Vertex(BeliefSupport support, boolean winsAtHorizon) {
            this.support = support;
            this.winsAtHorizon = winsAtHorizon;
        }

        boolean wins(int stepsLeft) {
            int found = Arrays.binarySearch(changes, stepsLeft);
            int passed = found >= 0 ? found + 1 : -found - 1;
            return winsAtHorizon == (passed % 2 == 0);
        }
    }

    /** {@code throughRisks} says whether to follow the symbols that are risky. */
    private WinningRegion(Dynamics dynamics, Objective objective, int horizon, boolean throughRisks) {
        this.horizon = horizon;
        product = new ProductPomdp(dynamics, objective, Work::checkpoint);
        alphabet = dynamics.alphabet();
        List<Vertex> found = new ArrayList<>();
        start = vertices(BeliefSupport.initial(product), found);
        for (int depth = 0; depth < horizon && !found.isEmpty(); depth++) {
            List<Vertex> front = List.copyOf(found);
            found.clear();
            front.forEach(vertex -> expand(vertex, throughRisks, found));
        }
        solve();
    }

    /** Those that are new are also added to {@code found}. */
    private List<Vertex> vertices(List<BeliefSupport> supports, List<Vertex> found) {
        return supports.stream()
                .map(support -> vertices.computeIfAbsent(support, added -> {
                    found.add(new Vertex(added, added.states().allMatch(state -> product.terminalCost(state) == 0)));
                    return found.get(found.size() - 1);
                }))
                .toList();
    }

    private void expand(Vertex vertex, boolean throughRisks, List<Vertex> found) {
        for (int symbol : alphabet.choices(vertex.support.observation())) {
            Work.checkpoint();
            int action = alphabet.action(symbol);
            boolean risky = vertex.support.states().anyMatch(state -> product.hasCost(state, action));
            if (throughRisks || !risky) {
                vertex.moves.put(symbol, new Move(vertices(vertex.support.successors(product, action), found), risky));
            }
        }
    }

    /**
     * As far as it can be reached with no risk.
     *
     * @param horizon stands in for the objective's own; it may be {@link Supervisor#FOREVER} unless staying undecided is bad
     */
    public static WinningRegion of(Dynamics dynamics, Objective objective, int horizon) {
        return new WinningRegion(dynamics, objective, horizon, false);
    }

    /** As far as it can be reached at all, which may be much further. */
    public static WinningRegion whole(Dynamics dynamics, Objective objective) {
        return new WinningRegion(dynamics, objective, objective.horizon(), true);
    }

    /** Backward induction, until a step changes nothing. */
    private void solve() {
        List<Vertex> open = new ArrayList<>(vertices.values());
        // With more steps left, pure safety only gets harder and pure reachability easier: a vertex changes once.
        boolean monotone =
                open.stream().map(vertex -> vertex.winsAtHorizon).distinct().count() < 2;
        boolean changed = true;
        for (int stepsLeft = 1; stepsLeft <= horizon && changed; stepsLeft++) {
            Work.checkpoint();
            int after = stepsLeft - 1;
            changed = false;
            for (Vertex vertex : open) {
                if (vertex.moves.values().stream().anyMatch(move -> isSure(move, after)) != vertex.wins(after)) {
                    vertex.changes = Arrays.copyOf(vertex.changes, vertex.changes.length + 1);
                    vertex.changes[vertex.changes.length - 1] = stepsLeft;
                    changed = true;
                }
            }
            open.removeIf(vertex -> monotone && vertex.changes.length > 0);
        }
    }

    private static boolean isSure(Move move, int stepsAfter) {
        return !move.risky() && allWin(move.next(), stepsAfter);
    }

    private static boolean allWin(List<Vertex> possible, int stepsLeft) {
        return possible.stream().allMatch(vertex -> vertex.wins(stepsLeft));
    }

    /** Whether some controller keeps a budget of 0, whichever observation comes first. */
    public boolean containsStart() {
        return product.badAtStart().signum() == 0 && allWin(start, horizon);
    }

    /**
     * The supervisor that allows all that any supervisor for a budget of 0 does, as the smallest automaton for its language; or
     * nothing if there is none. A pair that no undecided path shows counts as allowed.
     */
    public Optional<Supervisor> greatestSupervisor() {
        if (!containsStart()) {
            return Optional.empty();
        }
        // If no answer depends on the steps left, the automaton need not count them.
        Predicate<Vertex> alwaysWins = vertex -> vertex.winsAtHorizon && vertex.changes.length == 0;
        if (horizon == Supervisor.FOREVER
                || (horizon > 0 && vertices.values().stream().allMatch(alwaysWins))) {
            return Optional.of(new Supervisor(stationary(), horizon));
        }
        return Optional.of(addedTo(new Supervisor(Dfa.acceptingOnlyEmptyWord(alphabet.size()), horizon)));
    }

    /** A state has an entry for every symbol, so with thousands of them it is as costly as many steps of a search. */
    private int rowWeight() {
        return 1 + alphabet.size() / 50;
    }

    private Dfa stationary() {
        Dfa.Edges<List<Vertex>> edges = (possible, symbol) -> {
            if (symbol == 0) {
                Work.checkpoint(rowWeight());
            }
            for (Vertex vertex : possible) {
                if (vertex.support.observation() == alphabet.observation(symbol)) {
                    Move move = vertex.moves.get(symbol);
                    return move != null && isSure(move, horizon) ? move.next() : null;
                }
            }
            return List.of();
        };
        return Dfa.unfold(alphabet.size(), start, edges, possible -> true).minimal();
    }

    /**
     * A supervisor that also enables each action that keeps to this region, and nothing else after it. Its worst case is the same,
     * because no mass turns bad that way.
     */
    public Supervisor addedTo(Supervisor supervisor) {
        Completion completion = new Completion(supervisor.governing(horizon).dfa());
        return new Supervisor(
                completion.table.automatonFrom(completion.state(new Node(start, Dfa.INITIAL, horizon))), horizon);
    }

    /** {@code possible} is null once the history has left the graph, and {@code state} rejects once it has left the given automaton. */
    private record Node(@Nullable List<Vertex> possible, int state, int stepsLeft) {}

    /** The automaton that is being built, from its last step back. */
    private final class Completion {
        private final Dfa given;
        private final StateTable table = new StateTable(alphabet.size());
        private final Map<Node, Integer> known = new HashMap<>();

        Completion(Dfa given) {
            this.given = given;
        }

        int state(Node node) {
            Integer state = node.stepsLeft() == 0 ? Integer.valueOf(StateTable.FREE) : known.get(node);
            if (state == null) {
                Work.checkpoint(rowWeight());
                int[] row = table.allowingAll();
                if (node.possible() == null) {
                    Arrays.setAll(row, symbol -> target(node, symbol, null));
                } else {
                    for (Vertex vertex : node.possible()) {
                        for (int symbol : alphabet.choices(vertex.support.observation())) {
                            row[symbol] = target(node, symbol, vertex.moves.get(symbol));
                        }
                    }
                }
                state = table.stateWith(row);
                known.put(node, state);
            }
            return state;
        }

        private int target(Node node, int symbol, @Nullable Move move) {
            return given.enables(node.state(), symbol) || (move != null && isSure(move, node.stepsLeft() - 1))
                    ? state(new Node(
                            move == null ? null : move.next(), given.next(node.state(), symbol), node.stepsLeft() - 1))
                    : StateTable.DISABLED;
        }
    }
}

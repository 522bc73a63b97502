package belay.check.qualitative;

import belay.automaton.Dfa;
import belay.automaton.StateTable;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.qualitative.SupportGraph.Move;
import belay.check.qualitative.SupportGraph.Support;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The belief supports from which a controller can make sure that no mass turns bad, and for how many steps. */
public final class WinningRegion {
    private final Alphabet alphabet;
    private final boolean undecidedIsBad;
    private final int horizon;
    private final SupportGraph graph;
    private final boolean startIsBad;

    private WinningRegion(Dynamics dynamics, Objective objective, int horizon, boolean throughRisks) {
        this.horizon = horizon;
        alphabet = dynamics.alphabet();
        undecidedIsBad = objective.undecidedIsBad();
        startIsBad = dynamics.origin().states().stream()
                .anyMatch(first -> objective.fateAtStart(first.index()) == Objective.Fate.BAD);
        graph = new SupportGraph(dynamics, objective, horizon, throughRisks);
        rank();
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

    /** With more steps left, safety only gets harder and reaching only easier, so each support turns at most once. */
    private void rank() {
        List<Support> open = new ArrayList<>(graph.all());
        boolean changed = true;
        for (int stepsLeft = 1; stepsLeft <= horizon && changed; stepsLeft++) {
            Work.checkpoint();
            int now = stepsLeft;
            for (Support support : open) {
                if (support.moves.values().stream().anyMatch(move -> isSure(move, now - 1)) == undecidedIsBad) {
                    support.turnsAt = now;
                }
            }
            changed = open.removeIf(support -> support.turnsAt == now);
        }
    }

    private boolean isSure(Move move, int stepsAfter) {
        return !move.risky() && allWin(move.next(), stepsAfter);
    }

    private boolean allWin(List<Support> supports, int stepsLeft) {
        return supports.stream()
                .allMatch(support ->
                        (support.turnsAt == Integer.MAX_VALUE || stepsLeft < support.turnsAt) != undecidedIsBad);
    }

    /** Whether some controller keeps a budget of 0, whichever observation comes first. */
    public boolean holdsTheStart() {
        return !startIsBad && allWin(graph.start(), horizon);
    }

    /**
     * The supervisor that allows all that any supervisor for a budget of 0 does, as the smallest automaton for its language; or
     * nothing if there is none. A pair that no undecided path shows counts as allowed.
     */
    public Optional<Supervisor> greatestSupervisor() {
        if (!holdsTheStart()) {
            return Optional.empty();
        }
        // If no answer depends on the steps left, the automaton need not count them.
        boolean timeless = horizon == Supervisor.FOREVER
                || (!undecidedIsBad
                        && horizon > 0
                        && graph.all().stream().allMatch(support -> support.turnsAt == Integer.MAX_VALUE));
        return Optional.of(
                timeless
                        ? new Supervisor(stationary(), horizon)
                        : addedTo(new Supervisor(Dfa.acceptingOnlyEmptyWord(alphabet.size()), horizon)));
    }

    /** A state has an entry for every symbol, so with thousands of them it is as costly as many steps of a search. */
    private int rowWeight() {
        return 1 + alphabet.size() / 50;
    }

    private Dfa stationary() {
        Dfa.Edges<List<Support>> edges = (possible, symbol) -> {
            if (symbol == 0) {
                Work.checkpoint(rowWeight());
            }
            for (Support support : possible) {
                if (support.observation() == alphabet.observation(symbol)) {
                    Move move = support.moves.get(symbol);
                    return move != null && isSure(move, horizon) ? move.next() : null;
                }
            }
            return List.of();
        };
        return Dfa.unfold(alphabet.size(), graph.start(), edges, possible -> true)
                .minimal();
    }

    /**
     * A supervisor that also enables each action that keeps to this region, and nothing else after it. Its worst case is the same,
     * because no mass turns bad that way.
     */
    public Supervisor addedTo(Supervisor supervisor) {
        Completion completion = new Completion(supervisor.governing(horizon).dfa());
        return new Supervisor(
                completion.table.automatonFrom(completion.state(new Node(graph.start(), Dfa.INITIAL, horizon))),
                horizon);
    }

    /** {@code possible} is null once the history has left the graph, and {@code state} rejects once it has left the given automaton. */
    private record Node(@Nullable List<Support> possible, int state, int stepsLeft) {}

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
                    for (Support support : node.possible()) {
                        for (int symbol : alphabet.choices(support.observation())) {
                            row[symbol] = target(node, symbol, support.moves.get(symbol));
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

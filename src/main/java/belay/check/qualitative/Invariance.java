package belay.check.qualitative;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Product;
import belay.check.Supervisor;
import belay.check.Work;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.Objective;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The answer to a formula with no step bound, such as {@code P>=1 [ G a ]}, under a supervisor. Whatever string the supervisor
 * allows, some controller plays it, so the answer is one of reachability.
 *
 * @param counterexample a shortest allowed string on which something bad can happen
 * @param block a shortest history after which no action may be enabled
 */
public record Invariance(Optional<Word> counterexample, Optional<Product.DarkState> block) {
    private record Node(int state, int observation, int automatonState, Objective.Fate fate) {}

    private record Arrival(Node from, int symbol) {}

    public boolean holds() {
        return counterexample.isEmpty();
    }

    /** The formula must be an {@linkplain belay.pctl.ProbabilityOperator#isInvariant invariant}. */
    public static Invariance of(Formula formula, Optional<Supervisor> supervisor) {
        return of(formula.dynamics(), objective(formula), supervisor);
    }

    /** Only the objective's fates count. */
    public static Invariance of(Dynamics dynamics, Objective objective, Optional<Supervisor> supervisor) {
        Dfa dfa = supervisor
                .map(Supervisor::withoutHorizon)
                .orElseGet(() -> Dfa.acceptingAll(dynamics.alphabet().size()));
        Map<Node, Optional<Arrival>> arrivals = new LinkedHashMap<>();
        dynamics.origin()
                .observations()
                .forEach(first -> dynamics.origin()
                        .states()
                        .forEach(start -> arrivals.put(
                                new Node(start.index(), first, Dfa.INITIAL, objective.fateAtStart(start.index())),
                                Optional.empty())));
        Optional<Product.DarkState> block = Optional.empty();
        for (Deque<Node> queue = new ArrayDeque<>(arrivals.keySet()); !queue.isEmpty(); ) {
            Work.checkpoint();
            Node node = queue.remove();
            List<Integer> enabled = dynamics.alphabet().choices(node.observation()).stream()
                    .filter(symbol -> dfa.enables(node.automatonState(), symbol))
                    .toList();
            if (enabled.isEmpty() && block.isEmpty()) {
                block = Optional.of(new Product.DarkState(
                        history(node, arrivals), node.automatonState(), node.observation(), List.of(node.state())));
            }
            for (int symbol : enabled) {
                int action = dynamics.alphabet().action(symbol);
                for (Chance target : dynamics.next(node.state(), action)) {
                    for (Chance seen : dynamics.observations(action, target.index())) {
                        Node next = new Node(
                                target.index(),
                                seen.index(),
                                dfa.next(node.automatonState(), symbol),
                                node.fate() == Objective.Fate.UNDECIDED ? objective.fate(target.index()) : node.fate());
                        if (arrivals.putIfAbsent(next, Optional.of(new Arrival(node, symbol))) == null) {
                            queue.add(next);
                        }
                    }
                }
            }
        }
        return new Invariance(
                arrivals.keySet().stream()
                        .filter(node -> node.fate() == Objective.Fate.BAD)
                        .findFirst()
                        .map(node -> history(node, arrivals)),
                block);
    }

    private static Word history(Node node, Map<Node, Optional<Arrival>> arrivals) {
        Deque<Integer> symbols = new ArrayDeque<>();
        for (Optional<Arrival> last = requireNonNull(arrivals.get(node));
                last.isPresent();
                last = requireNonNull(arrivals.get(last.get().from()))) {
            symbols.push(last.get().symbol());
        }
        return Word.of(symbols.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Where an unbounded formula can be kept for ever. */
    public static WinningRegion region(Formula formula) {
        return WinningRegion.of(formula.dynamics(), objective(formula), Supervisor.FOREVER);
    }

    /** What can be done about an unbounded formula. */
    public static Outlook.Standing standing(Formula formula) {
        if (of(formula, Optional.empty()).holds()) {
            return Outlook.Standing.ALWAYS_SATISFIED;
        }
        return region(formula).holdsTheStart() ? Outlook.Standing.NEEDS_SUPERVISOR : Outlook.Standing.IMPOSSIBLE;
    }

    /** Only its fates count. */
    private static Objective objective(Formula formula) {
        return FormulaChecker.objectiveOf(formula.boundedBy(1));
    }
}

package belay.ui.supervisor;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Supervisor;
import belay.diagram.Link;
import belay.model.Alphabet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A supervisor being edited. Its states keep their names and places even while nothing leads to them, and a transition
 * that is switched off remembers its target.
 *
 * @param base the automaton before any change
 * @param changes the transitions that differ from it
 */
record Draft(Supervisor base, Map<Transition, Setting> changes) {
    record Transition(int state, int symbol) {}

    record Setting(boolean on, int target) {}

    static Draft of(Supervisor supervisor) {
        return new Draft(supervisor, Map.of());
    }

    /** One that has never been on would lead where another on its observation leads, or else stay. */
    Setting setting(Transition transition, Alphabet alphabet) {
        Setting changed = changes.get(transition);
        if (changed != null) {
            return changed;
        }
        Dfa dfa = base.dfa();
        int state = transition.state();
        int target = Stream.of(
                        List.of(transition.symbol()), alphabet.choices(alphabet.observation(transition.symbol())))
                .flatMap(List::stream)
                .filter(symbol -> dfa.enables(state, symbol))
                .map(symbol -> dfa.next(state, symbol))
                .findFirst()
                .orElse(state);
        return new Setting(dfa.enables(state, transition.symbol()), target);
    }

    Draft with(Transition transition, Setting setting) {
        Map<Transition, Setting> more = new HashMap<>(changes);
        more.put(transition, setting);
        return new Draft(base, Map.copyOf(more));
    }

    /** Where a symbol leads, if it is enabled. */
    OptionalInt next(int state, int symbol) {
        Setting changed = changes.get(new Transition(state, symbol));
        if (changed != null) {
            return changed.on() ? OptionalInt.of(changed.target()) : OptionalInt.empty();
        }
        return base.dfa().enables(state, symbol) ? OptionalInt.of(base.dfa().next(state, symbol)) : OptionalInt.empty();
    }

    /** The edges that a word takes, as far as it is allowed. */
    List<Link.Ends> path(Word word) {
        List<Link.Ends> edges = new ArrayList<>();
        int state = Dfa.INITIAL;
        for (int index = 0; index < word.length() && next(state, word.at(index)).isPresent(); index++) {
            edges.add(new Link.Ends(state, next(state, word.at(index)).getAsInt()));
            state = edges.get(index).to();
        }
        return edges;
    }

    Supervisor supervisor() {
        Dfa.Edges<Integer> edges = (state, symbol) ->
                next(state, symbol).stream().boxed().findFirst().orElse(null);
        return new Supervisor(Dfa.unfold(base.dfa().alphabetSize(), Dfa.INITIAL, edges, state -> true), base.horizon());
    }

    /** The transitions that these strings take before the supervisor's horizon. */
    Set<Transition> takenBy(Dfa strings) {
        record Pair(int step, int own, int others) {}
        Set<Transition> taken = new HashSet<>();
        Set<Pair> seen = new HashSet<>(Set.of(new Pair(0, Dfa.INITIAL, Dfa.INITIAL)));
        for (Deque<Pair> queue = new ArrayDeque<>(seen); !queue.isEmpty(); ) {
            Pair pair = queue.remove();
            for (int symbol = 0; symbol < strings.alphabetSize() && pair.step() < base.horizon(); symbol++) {
                if (strings.enables(pair.others(), symbol)) {
                    taken.add(new Transition(pair.own(), symbol));
                    int own = next(pair.own(), symbol).orElseThrow();
                    Pair next = new Pair(pair.step() + 1, own, strings.next(pair.others(), symbol));
                    if (seen.add(next)) {
                        queue.add(next);
                    }
                }
            }
        }
        return taken;
    }
}

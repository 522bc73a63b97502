package belay.synthesis.rules;

import belay.automaton.Word;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The histories that share a situation, weighted as under a controller that picks evenly among the enabled actions. */
final class HistoryClass {
    final Situation situation;

    /** By hidden state, where the formula is undecided and some action can still change the state. */
    final Map<Integer, Double> masses = new TreeMap<>();

    private final @Nullable HistoryClass before;
    private final int lastSymbol;

    HistoryClass(Situation situation, @Nullable HistoryClass before, int lastSymbol) {
        this.situation = situation;
        this.before = before;
        this.lastSymbol = lastSymbol;
    }

    double mass() {
        return masses.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** One of its histories. */
    Word history() {
        Deque<Integer> symbols = new ArrayDeque<>();
        for (HistoryClass at = this; at.before != null; at = at.before) {
            symbols.push(at.lastSymbol);
        }
        return Word.of(symbols.stream().mapToInt(Integer::intValue).toArray());
    }
}

package belay.api;

import belay.automaton.Word;
import belay.model.Alphabet;
import java.util.List;

/** An observation, and the action taken on it. A history is a list of these. */
public record Symbol(String observation, String action) {
    static List<Symbol> of(Word word, Alphabet alphabet) {
        return word.symbols()
                .mapToObj(symbol -> new Symbol(alphabet.observationName(symbol), alphabet.actionName(symbol)))
                .toList();
    }

    @Override
    public String toString() {
        return observation + "/" + action;
    }
}

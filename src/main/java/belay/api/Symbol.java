package belay.api;

import belay.automaton.Word;
import belay.model.Alphabet;
import java.util.List;
import java.util.OptionalInt;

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

    static Word word(List<Symbol> history, Alphabet alphabet) {
        return Word.of(history.stream()
                .mapToInt(own -> {
                    int observation = alphabet.observations().indexOf(own.observation());
                    int action = alphabet.actions().indexOf(own.action());
                    return (observation < 0 || action < 0 ? OptionalInt.empty() : alphabet.symbol(observation, action))
                            .orElseThrow(() -> new BadInputException("error: the model has no symbol " + own));
                })
                .toArray());
    }
}

package belay.api;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.io.result.Trace;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.model.Alphabet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A complete automaton over a model's symbols. Its states are numbered from 0, which is the initial one. A symbol is enabled
 * where it leads to a state that accepts.
 */
public final class Automaton {
    private final Dfa dfa;
    private final Alphabet alphabet;

    Automaton(Dfa dfa, Alphabet alphabet) {
        this.dfa = dfa;
        this.alphabet = alphabet;
    }

    /** Each observation with each action that it offers. Text calls them 1, 2, … in this order. */
    public List<Symbol> symbols() {
        return Symbol.of(Word.of(IntStream.range(0, alphabet.size()).toArray()), alphabet);
    }

    /** With the state that rejects, if it has one. */
    public int stateCount() {
        return dfa.stateCount();
    }

    public boolean isAccepting(int state) {
        return dfa.isAccepting(existing(state));
    }

    /** Throws a {@link BadInputException} unless the symbol is one of {@link #symbols}. */
    public int next(int state, Symbol symbol) {
        int observation = alphabet.observations().indexOf(symbol.observation());
        int action = alphabet.actions().indexOf(symbol.action());
        OptionalInt index = observation < 0 || action < 0 ? OptionalInt.empty() : alphabet.symbol(observation, action);
        return dfa.next(
                existing(state), index.orElseThrow(() -> new BadInputException("the model has no symbol " + symbol)));
    }

    public boolean accepts(List<Symbol> history) {
        int state = Dfa.INITIAL;
        for (Symbol symbol : history) {
            state = next(state, symbol);
        }
        return isAccepting(state);
    }

    private int existing(int state) {
        if (state < 0 || state >= stateCount()) {
            throw new BadInputException("there is no state " + state + "; the last is " + (stateCount() - 1));
        }
        return state;
    }

    /** A line for each accepting state, with the symbols that it enables and where they lead. */
    @Override
    public String toString() {
        return Trace.automaton(dfa, new Notation(alphabet, false, Numbers.DECIMALS));
    }
}

package belay.automaton;

import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;

/** The bridge to AutomataLib, kept apart so that its classes load only when something is minimised. */
final class Minimiser {
    private Minimiser() {}

    static Dfa minimise(Dfa dfa) {
        CompactDFA<Integer> copy = new CompactDFA<>(Alphabets.integers(0, dfa.alphabetSize() - 1));
        for (int state = 0; state < dfa.stateCount(); state++) {
            copy.addIntState(dfa.isAccepting(state));
        }
        copy.setInitialState(Dfa.INITIAL);
        dfa.transitions().forEach(edge -> copy.setTransition(edge.from(), edge.symbol(), edge.to()));
        CompactDFA<Integer> minimal = HopcroftMinimizer.minimizeDFA(copy);
        Dfa.Edges<Integer> edges = (state, symbol) -> minimal.getSuccessor(state.intValue(), symbol);
        return Dfa.unfold(dfa.alphabetSize(), minimal.getIntInitialState(), edges, minimal::isAccepting);
    }
}

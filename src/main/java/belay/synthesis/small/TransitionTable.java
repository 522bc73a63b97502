package belay.synthesis.small;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import java.util.Arrays;

/** A supervisor as a table of targets. In the search, every state enables some action on every observation, so it never blocks. */
@SuppressWarnings("ArrayRecordComponent")
record TransitionTable(int states, int symbols, int[] targets) {
    static final int DISABLED = -1;

    static TransitionTable allowingAll(int states, int symbols) {
        return new TransitionTable(states, symbols, new int[states * symbols]);
    }

    /** Of an automaton, which may block. */
    static TransitionTable of(Supervisor supervisor) {
        Dfa dfa = supervisor.dfa();
        int symbols = dfa.alphabetSize();
        int[] targets = new int[supervisor.stateCount() * symbols];
        Arrays.setAll(
                targets,
                at -> dfa.enables(at / symbols, at % symbols) ? dfa.next(at / symbols, at % symbols) : DISABLED);
        return new TransitionTable(supervisor.stateCount(), symbols, targets);
    }

    int target(int state, int symbol) {
        return targets[state * symbols + symbol];
    }

    void set(int state, int symbol, int target) {
        targets[state * symbols + symbol] = target;
    }

    void copyRow(int from, int to) {
        System.arraycopy(targets, from * symbols, targets, to * symbols, symbols);
    }

    TransitionTable copy() {
        return grownTo(states);
    }

    /** The same supervisor. Nothing leads to the new states, which allow all. */
    TransitionTable grownTo(int more) {
        return new TransitionTable(more, symbols, Arrays.copyOf(targets, more * symbols));
    }

    boolean equalsInEveryEntry(TransitionTable other) {
        return Arrays.equals(targets, other.targets);
    }

    Dfa dfa() {
        Dfa.Edges<Integer> edges = (state, symbol) -> target(state, symbol) == DISABLED ? null : target(state, symbol);
        return Dfa.unfold(symbols, Dfa.INITIAL, edges, state -> true).minimal();
    }
}

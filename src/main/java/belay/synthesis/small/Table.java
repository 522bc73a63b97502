package belay.synthesis.small;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import java.util.Arrays;

/** A supervisor as a table of targets. In the search, every state enables some action on every observation, so it never blocks. */
final class Table {
    static final int DISABLED = -1;

    private final int states;
    private final int symbols;
    private final int[] targets;

    private Table(int states, int symbols, int[] targets) {
        this.states = states;
        this.symbols = symbols;
        this.targets = targets;
    }

    static Table allowingAll(int states, int symbols) {
        return new Table(states, symbols, new int[states * symbols]);
    }

    /** Of an automaton, which may block. */
    static Table of(Supervisor supervisor) {
        Dfa dfa = supervisor.dfa();
        Table table = allowingAll(supervisor.stateCount(), dfa.alphabetSize());
        Arrays.setAll(
                table.targets,
                entry -> dfa.enables(entry / table.symbols, entry % table.symbols)
                        ? dfa.next(entry / table.symbols, entry % table.symbols)
                        : DISABLED);
        return table;
    }

    int states() {
        return states;
    }

    int symbols() {
        return symbols;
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

    Table copy() {
        return grownTo(states);
    }

    /** The same supervisor. Nothing leads to the new states, which allow all. */
    Table grownTo(int more) {
        return new Table(more, symbols, Arrays.copyOf(targets, more * symbols));
    }

    boolean equalsInEveryEntry(Table other) {
        return Arrays.equals(targets, other.targets);
    }

    Dfa dfa() {
        Dfa.Edges<Integer> edges = (state, symbol) -> target(state, symbol) == DISABLED ? null : target(state, symbol);
        return Dfa.unfold(symbols, Dfa.INITIAL, edges, state -> true).minimal();
    }
}

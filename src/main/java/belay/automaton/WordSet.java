package belay.automaton;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A finite set of words, held as an automaton because it may be far too large to list. */
public final class WordSet {
    private final Dfa dfa;

    /** For each length, the states from which a word of that length is accepted. */
    private final List<BitSet> acceptsIn = new ArrayList<>();

    private final BigInteger size;

    /**
     * The words that an automaton accepts.
     *
     * @throws IllegalArgumentException if they are infinitely many
     */
    public WordSet(Dfa dfa) {
        this.dfa = dfa;
        BigInteger total = BigInteger.ZERO;
        BigInteger[] counts = new BigInteger[dfa.stateCount()];
        Arrays.setAll(counts, state -> dfa.isAccepting(state) ? BigInteger.ONE : BigInteger.ZERO);
        for (BitSet live = positive(counts); !live.isEmpty(); live = positive(counts)) {
            if (acceptsIn.size() == dfa.stateCount()) {
                throw new IllegalArgumentException("The language is infinite");
            }
            acceptsIn.add(live);
            total = total.add(counts[Dfa.INITIAL]);
            counts = oneLonger(counts);
        }
        size = total;
    }

    private static BitSet positive(BigInteger[] counts) {
        BitSet states = new BitSet();
        IntStream.range(0, counts.length).forEach(state -> states.set(state, counts[state].signum() > 0));
        return states;
    }

    private BigInteger[] oneLonger(BigInteger[] counts) {
        BigInteger[] longer = new BigInteger[counts.length];
        Arrays.fill(longer, BigInteger.ZERO);
        dfa.transitions().forEach(edge -> longer[edge.from()] = longer[edge.from()].add(counts[edge.to()]));
        return longer;
    }

    public BigInteger size() {
        return size;
    }

    public boolean contains(Word word) {
        return dfa.accepts(word);
    }

    /** The first words of the set, shortest first. */
    public List<Word> first(int limit) {
        List<Word> words = new ArrayList<>();
        for (int length = 0; length < acceptsIn.size(); length++) {
            collect(Word.EMPTY, Dfa.INITIAL, length, limit, words);
        }
        return List.copyOf(words);
    }

    private void collect(Word prefix, int state, int remaining, int limit, List<Word> words) {
        if (words.size() >= limit || !acceptsIn.get(remaining).get(state)) {
            return;
        }
        if (remaining == 0) {
            words.add(prefix);
            return;
        }
        for (int symbol = 0; symbol < dfa.alphabetSize(); symbol++) {
            collect(prefix.append(symbol), dfa.next(state, symbol), remaining - 1, limit, words);
        }
    }
}

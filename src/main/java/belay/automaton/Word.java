package belay.automaton;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable string of symbols. Words are ordered shortest first, and then by their first differing symbol. */
public final class Word implements Comparable<Word> {
    /** The empty word, ε. */
    public static final Word EMPTY = new Word(new int[0]);

    private final int[] symbols;

    private Word(int[] symbols) {
        this.symbols = symbols;
    }

    public static Word of(int... symbols) {
        return new Word(symbols.clone());
    }

    public int length() {
        return symbols.length;
    }

    public boolean isEmpty() {
        return symbols.length == 0;
    }

    public int at(int index) {
        return symbols[index];
    }

    public int last() {
        return symbols[symbols.length - 1];
    }

    public IntStream symbols() {
        return Arrays.stream(symbols);
    }

    /** The first symbols of this word, or all of it if it is no longer than that. */
    public Word prefix(int length) {
        return length >= symbols.length ? this : new Word(Arrays.copyOf(symbols, length));
    }

    /** What is left without the first symbols. */
    public Word from(int index) {
        return new Word(Arrays.copyOfRange(symbols, index, symbols.length));
    }

    public Word append(int symbol) {
        int[] longer = Arrays.copyOf(symbols, symbols.length + 1);
        longer[symbols.length] = symbol;
        return new Word(longer);
    }

    public Word concat(Word suffix) {
        int[] joined = Arrays.copyOf(symbols, symbols.length + suffix.length());
        System.arraycopy(suffix.symbols, 0, joined, symbols.length, suffix.length());
        return new Word(joined);
    }

    public boolean endsWith(Word suffix) {
        int from = length() - suffix.length();
        return from >= 0 && Arrays.equals(symbols, from, length(), suffix.symbols, 0, suffix.length());
    }

    /** Dictionary order, in which length plays no part. */
    public int compareAlphabetically(Word other) {
        return Arrays.compare(symbols, other.symbols);
    }

    @Override
    public int compareTo(Word other) {
        return length() != other.length() ? Integer.compare(length(), other.length()) : compareAlphabetically(other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Word word && Arrays.equals(symbols, word.symbols);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(symbols);
    }

    /** The symbols counted from 1, as in {@code 124}; with dots between them if one has several digits. */
    @Override
    public String toString() {
        String separator = symbols().allMatch(symbol -> symbol < 9) ? "" : "·";
        return isEmpty()
                ? "ε"
                : symbols().mapToObj(symbol -> String.valueOf(symbol + 1)).collect(joining(separator));
    }
}

package belay.check;

import belay.automaton.Word;
import org.apache.commons.numbers.fraction.BigFraction;

/** A string, and the probability of seeing its observations under its actions and turning bad just on the last. */
public record Evidence(Word word, BigFraction weight) {}

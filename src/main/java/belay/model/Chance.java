package belay.model;

import org.apache.commons.numbers.fraction.BigFraction;

/** One outcome of a draw: the index of a state or an observation, and its probability, which is above 0. */
public record Chance(int index, BigFraction probability) {}

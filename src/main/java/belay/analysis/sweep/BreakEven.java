package belay.analysis.sweep;

import belay.check.Outlook;
import org.apache.commons.numbers.fraction.BigFraction;

/** Two values, as near to each other as was sought, between which the standing changes. Both were checked. */
public record BreakEven(BigFraction below, Outlook.Standing before, BigFraction above, Outlook.Standing after) {}

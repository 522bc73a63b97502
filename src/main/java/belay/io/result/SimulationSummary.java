package belay.io.result;

import belay.check.ClosedLoop;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.pctl.Formula;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** A simulation in words. */
public final class SimulationSummary {
    private SimulationSummary() {}

    /** {@code policy} says who picked the actions. */
    public static String of(
            Formula formula, String policy, ClosedLoop.Tally tally, Optional<BigFraction> exact, boolean blocking) {
        Summary summary = new Summary();
        summary.field("formula", formula.text());
        summary.field("policy", policy);
        summary.field(
                "satisfied",
                tally.satisfied() + " of " + Prose.count(tally.runs(), "run").replace(",", ""));
        summary.field("estimate", Numbers.estimate(tally));
        exact.ifPresent(value -> summary.field("exact", Numbers.DECIMALS.format(value)));
        if (blocking) {
            summary.field("blocking", "yes: " + tally.blocked() + " of the runs halted with no action enabled");
        }
        return summary.toString();
    }
}

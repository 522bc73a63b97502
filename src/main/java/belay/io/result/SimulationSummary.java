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
        String runs = Prose.count(tally.runs(), "run").replace(",", "");
        summary.field("satisfied", tally.satisfied() + " of " + runs);
        summary.field("estimate", Numbers.estimate(tally));
        summary.field("exact", exact, Numbers.DECIMALS::format);
        if (blocking) {
            summary.field("blocking", "yes: " + tally.blocked() + " of the runs halted with no action enabled");
        }
        return summary.toString();
    }
}

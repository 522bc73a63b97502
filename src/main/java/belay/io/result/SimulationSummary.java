package belay.io.result;

import belay.check.ClosedLoop;
import belay.check.simulation.Simulated;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.io.text.SimulationNarration;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;

/** A simulation in words. */
public final class SimulationSummary {
    private SimulationSummary() {}

    /** {@code policy} says who picked the actions. */
    public static String of(Formula formula, String policy, Simulated found, boolean blocking) {
        ClosedLoop.Tally tally = found.tally();
        ProbabilityOperator operator = formula.operators().get(0);
        Summary summary = new Summary();
        summary.field("formula", formula.text());
        summary.field("policy", policy);
        String runs = Prose.count(tally.runs(), "run").replace(",", "");
        if (operator.isCumulative()) {
            summary.field("runs", tally.runs());
        } else {
            summary.field(found.reward().isPresent() ? "reached" : "satisfied", tally.satisfied() + " of " + runs);
        }
        summary.field("estimate", SimulationNarration.estimate(found));
        summary.field("exact", found.exact(), Numbers.DECIMALS::format);
        summary.field("cut off", found.cutOff(), cut -> SimulationNarration.cutOff(cut, operator));
        if (blocking) {
            summary.field("blocking", "yes: " + tally.blocked() + " of the runs halted with no action enabled");
        }
        return summary.toString();
    }
}

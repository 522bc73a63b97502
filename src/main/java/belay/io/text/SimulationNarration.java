package belay.io.text;

import belay.check.simulation.Simulated;
import belay.pctl.ProbabilityOperator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** The figures of a simulation in words. */
public final class SimulationNarration {
    private SimulationNarration() {}

    /** {@code 19.12 (95% interval 18.53 to 19.71)}, with the digits that the interval warrants. */
    public static String estimate(Simulated found) {
        if (found.reward().isEmpty()) {
            return Numbers.estimate(found.tally());
        }
        Simulated.Mean mean = found.reward().get();
        if (mean.margin() == 0 || Double.isInfinite(mean.margin())) {
            return earned(mean.value())
                    + (mean.margin() == 0 ? " (the same in every run)" : " (one run gives no interval)");
        }
        String number = "%." + (int) Math.max(0, Math.min(12, 1 - Math.floor(Math.log10(mean.margin())))) + "f";
        return String.format(
                Locale.ROOT,
                number + " (95%% interval " + number + " to " + number + ")",
                mean.value(),
                mean.value() - mean.margin(),
                mean.value() + mean.margin());
    }

    /** The reward of a run, to four digits. */
    public static String earned(double reward) {
        return new BigDecimal(reward, new MathContext(Math.abs(reward) < 1e4 ? 4 : 7))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** How many runs were cut off and where, and what that does to the estimate. */
    public static String cutOff(Simulated.CutOff cut, ProbabilityOperator operator) {
        String steps = Prose.count(cut.steps(), "step");
        if (cut.runs() == 0) {
            return "no run: all ended within " + steps;
        }
        String effect;
        if (cut.remainder().isPresent()) {
            effect = "the rest is worth at most "
                    + new BigDecimal(cut.remainder().getAsDouble(), new MathContext(2, RoundingMode.CEILING))
                            .stripTrailingZeros()
                            .toPlainString()
                    + " either way";
        } else {
            effect = operator.reward().isPresent()
                    ? "what they would earn later is left out"
                    : "they count as if nothing more happened";
        }
        return Prose.count(cut.runs(), "run") + " after " + steps + "; " + effect;
    }
}

package belay.check.exact;

import belay.check.product.Flows;
import belay.check.product.Kernels;
import belay.model.Alphabet;
import belay.pctl.OptimisationDirection;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The fast informed bound under a supervisor, in doubles. Where the supervisor forbids much, it is far tighter than the
 * {@link InformedBound}. Nothing positive is rounded to 0, so it also shows exactly where nothing bad can happen any more.
 */
final class SupervisedBound {
    /** The least that stands for a positive number. The product of two does not underflow. */
    private static final double TINY = 0x1p-400;

    /** The most by which {@link ExactBelief#approximation} is off, besides its relative error. */
    private static final double BELIEF_ERROR = 0x1p-60;

    private final Kernels kernels;
    private final Alphabet alphabet;
    private final OptimisationDirection direction;
    private final double atHorizon;
    private final Map<Entry, Double> entries = new HashMap<>();
    private int mostTerms;

    private record Entry(int stepsLeft, int state, int action, Residual residualAfter) {}

    SupervisedBound(Kernels kernels, OptimisationDirection direction) {
        this.kernels = kernels;
        this.direction = direction;
        alphabet = kernels.dynamics().alphabet();
        atHorizon = kernels.objective().undecidedIsBad() ? 1 : 0;
    }

    /** Whether it is exactly 0 for an enabled symbol. */
    boolean isZero(Decision<?> decision, int symbol) {
        return IntStream.range(0, decision.belief().size()).allMatch(index -> entry(decision, symbol, index) == 0);
    }

    double approximate(Decision<?> decision, int symbol) {
        double sum = 0;
        for (int index = 0; index < decision.belief().size(); index++) {
            sum += decision.belief().approximation(index) * entry(decision, symbol, index);
        }
        return sum;
    }

    /** True only if an enabled symbol is sure to do worse than this bad mass. */
    boolean mustLose(Decision<?> decision, int symbol, double rival) {
        double value = approximate(decision, symbol);
        double error = (decision.stepsLeft() + 1.0)
                * (mostTerms + decision.belief().size() + 4)
                * (4 * Math.ulp(1.0) * (value + rival) + TINY);
        for (int index = 0; index < decision.belief().size(); index++) {
            error += BELIEF_ERROR * (entry(decision, symbol, index) + value);
        }
        return direction.lead(value, rival) < -error;
    }

    private double entry(Decision<?> decision, int symbol, int index) {
        return value(new Entry(
                decision.stepsLeft(),
                decision.belief().state(index),
                alphabet.action(symbol),
                decision.residual().after(symbol)));
    }

    private double value(Entry entry) {
        if (!kernels.precomputation().isOpen(entry.state(), entry.stepsLeft())) {
            return atHorizon;
        }
        Double known = entries.get(entry);
        if (known == null) {
            kernels.checkpoint();
            Flows flows = kernels.flows(entry.state(), entry.action());
            mostTerms = Math.max(
                    mostTerms,
                    flows.targets.length
                            + kernels.dynamics()
                                    .next(entry.state(), entry.action())
                                    .size());
            known = kernels.kernel(entry.state(), entry.action()).bad().signum() == 0 ? 0 : Math.max(TINY, flows.bad);
            for (int from = 0, to = 0; from < flows.targets.length; from = to) {
                while (to < flows.targets.length && flows.observations[to] == flows.observations[from]) {
                    to++;
                }
                known += afterObservation(entry, flows, from, to);
            }
            entries.put(entry, known);
        }
        return known;
    }

    /** For the flows of one observation. With no symbol enabled there, the system halts undecided. */
    private double afterObservation(Entry entry, Flows flows, int from, int to) {
        double best = Double.NaN;
        for (int symbol : alphabet.choices(flows.observations[from])) {
            if (entry.residualAfter().enables(symbol)) {
                double sum = 0;
                for (int flow = from; flow < to; flow++) {
                    sum += weighted(
                            flows.shares[flow],
                            value(new Entry(
                                    entry.stepsLeft() - 1,
                                    flows.targets[flow],
                                    alphabet.action(symbol),
                                    entry.residualAfter().after(symbol))));
                }
                best = direction.lead(sum, best) <= 0 ? best : sum;
            }
        }
        return Double.isNaN(best)
                ? weighted(Arrays.stream(flows.shares, from, to).sum(), atHorizon)
                : best;
    }

    private static double weighted(double share, double value) {
        return value == 0 ? 0 : Math.max(TINY, share * value);
    }
}

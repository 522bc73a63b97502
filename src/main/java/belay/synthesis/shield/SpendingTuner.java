package belay.synthesis.shield;

import belay.check.ClosedLoop;
import belay.check.product.ProductPomdp;
import belay.check.simulation.Freedom;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;

/** Measures a shield's freedom, and chooses the way of spending that gives most. */
public final class SpendingTuner {

    private static final List<Double> SHARES =
            List.of(0.7, 0.5, 0.35, 0.25, 0.18, 0.12, 0.07, 0.04, 0.02, 0.007, 0.002);
    private static final List<Double> SKEWS = List.of(0.6, 1.4);

    private static final List<Double> REACHES = List.of(2.5, 6.0);

    /** A series of ever tighter settings ends at the first whose freedom is this far below the best of the series. */
    private static final double CUTOFF_GAP = 0.008;

    private static final long TRIAL_WORK_LIMIT = 35_000_000L;
    private static final long ESTIMATE_WORK_LIMIT = 250_000_000L;
    private static final int MIN_RUNS = 16;
    private static final int MAX_RUNS = 2000;

    private final long seed;
    private final int runs;
    private Shield best;
    private double most;

    private SpendingTuner(Shield shield, long seed) {
        this.seed = seed;
        runs = Math.min(MAX_RUNS / 4, runsFor(shield, TRIAL_WORK_LIMIT));
        best = shield;
        most = measure(shield, runs, seed).value();
    }

    /** Computed if the shield has few histories, and otherwise estimated. */
    public static Freedom freedom(Shield shield, long seed) {
        return shield.allowsAll() ? Freedom.FULL : measure(shield, runsFor(shield, ESTIMATE_WORK_LIMIT), seed);
    }

    /**
     * Every setting is tried on the same random draws. They differ from those of {@link #freedom}, so that the
     * selection does not bias the reported figure.
     */
    static Shield freest(Shield plain, long seed) {
        SpendingTuner tuning = new SpendingTuner(plain, ~seed);
        double first = tuning.most;
        tuning.tighten(first, share -> new Spending(share, 1, 1, 1));
        tuning.tighten(first, cap -> new Spending(1, cap, 1, 1));
        Spending chosen = tuning.best.spending();
        SKEWS.forEach(skew -> tuning.attempt(new Spending(chosen.share(), chosen.cap(), skew, 1)));
        REACHES.forEach(reach -> tuning.attempt(new Spending(chosen.share(), chosen.cap(), 1, reach)));
        return tuning.best;
    }

    private void tighten(double first, DoubleFunction<Spending> setting) {
        double highest = first;
        for (double share : SHARES) {
            double freedom = attempt(setting.apply(share));
            if (freedom < highest - CUTOFF_GAP) {
                return;
            }
            highest = Math.max(highest, freedom);
        }
    }

    private double attempt(Spending spending) {
        Shield tried = best.with(spending);
        double freedom = measure(tried, runs, seed).value();
        if (freedom > most) {
            best = tried;
            most = freedom;
        }
        return freedom;
    }

    private static Freedom measure(Shield shield, int runs, long seed) {
        ProductPomdp product = shield.longestProduct();
        return Freedom.computed(product, shield.start(), Unrolling.MAX_EXACT_DECISIONS)
                .orElseGet(() -> Freedom.estimated(product, shield.start(), runs, seed));
    }

    /** How many runs fit a work limit, estimated from a few pilot runs. */
    private static int runsFor(Shield shield, long work) {
        int pilots = 8;
        AtomicLong spent = new AtomicLong(1);
        ClosedLoop.Controller counting =
                ClosedLoop.Controller.watched((seen, decision) -> spent.addAndGet(((ShieldDecision) decision).work()));
        ClosedLoop.onDemand(shield.longestProduct(), shield.start(), counting).simulate(pilots, 0);
        return (int) Math.max(MIN_RUNS, Math.min(MAX_RUNS, work * pilots / spent.get()));
    }
}

package belay.synthesis.direct;

import belay.check.ExactChecker;
import belay.check.Supervisor;
import belay.check.Work;
import belay.pctl.Formula;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.ShieldSearch;
import belay.synthesis.shield.Spending;
import belay.synthesis.shield.Unrolling;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Direct synthesis past the tree of histories: a shield, written out as large as the exact checker can confirm. */
record ShieldAutomata(Formula formula, ExactChecker checker) {
    /** The decisions to keep over all steps, tried in turn. */
    private static final List<Integer> SIZES = List.of(250, 1_000, 4_000, 16_000);

    private static final Duration SHIELD_TIMEOUT = Duration.ofSeconds(10);

    /** Nothing if none allows more strings than the rival. {@code completion} is applied to each candidate. */
    Optional<Supervisor> widerThan(Optional<Supervisor> rival, UnaryOperator<Supervisor> completion) {
        Optional<Shield> shield =
                new ShieldSearch(formula, 1).find(SHIELD_TIMEOUT).map(this::widest);
        Optional<Supervisor> best = Optional.empty();
        BigInteger toBeat = rival.map(this::allowed).orElse(BigInteger.ZERO);
        for (int size : SIZES) {
            Optional<Supervisor> candidate =
                    shield.flatMap(found -> unrolled(found, size)).map(completion);
            BigInteger count = candidate.map(this::allowed).orElse(BigInteger.ZERO);
            if (count.compareTo(toBeat) > 0) {
                if (!canBeConfirmed(candidate.orElseThrow())) {
                    break;
                }
                best = candidate;
                toBeat = count;
            }
        }
        return best;
    }

    /** By a checker of its own, so that a vain attempt leaves nothing in memory. */
    private boolean canBeConfirmed(Supervisor candidate) {
        ExactChecker fresh = new ExactChecker(formula.dynamics(), checker.objective());
        long limit = DirectSynthesis.workLimit(candidate.horizon());
        return Work.within(limit, () -> fresh.check(candidate).worst().badMass())
                .isPresent();
    }

    /** A string counts the same however rare it is, so the count often gains from giving rare observations more than their share. */
    private Shield widest(Shield shield) {
        Map<Shield, BigInteger> counts = new LinkedHashMap<>();
        for (double skew : new double[] {0, 0.5, 1}) {
            for (double share : new double[] {1, 0.4}) {
                Shield tried = shield.with(new Spending(share, 1, skew, 1));
                counts.put(
                        tried, unrolled(tried, SIZES.get(1)).map(this::allowed).orElse(BigInteger.ZERO));
            }
        }
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static Optional<Supervisor> unrolled(Shield shield, int size) {
        return Unrolling.merging(shield, Math.max(1, size / shield.horizon()));
    }

    private BigInteger allowed(Supervisor supervisor) {
        return checker.product(supervisor).allowedStrings();
    }
}

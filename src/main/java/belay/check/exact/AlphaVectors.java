package belay.check.exact;

import static java.util.Objects.requireNonNull;

import belay.check.product.ExactBelief;
import belay.check.product.ExactRow;
import belay.check.product.ProductPomdp;
import belay.model.Alphabet;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Exact value iteration over alpha vectors with incremental pruning, in whole numbers, with no supervisor. Its cost
 * does not depend on the number of beliefs, so it is the faster method where few states are undecided and the horizon
 * is long. It goes back from the horizon until it reaches a work limit, which the forward search raises as that grows.
 */
final class AlphaVectors {
    private static final int MAX_STATES = 16;
    private static final int MAX_CANDIDATES = 4096;

    private final ProductPomdp product;
    private final Alphabet alphabet;
    private final BigInteger sign;
    private final List<Integer> states;
    private final BigInteger denominator;

    /** By steps left and then by action: vectors of gain over {@link #states}, times the denominator to that power. */
    private final List<List<List<BigInteger[]>>> layers = new ArrayList<>();

    private final List<List<BigInteger[]>> unfinished = new ArrayList<>();
    private final DominancePruning pruning;
    private boolean givenUp;

    AlphaVectors(ProductPomdp product, OptimisationDirection direction) {
        this.product = product;
        pruning = new DominancePruning(product::checkpoint);
        alphabet = product.alphabet();
        sign = BigInteger.valueOf((long) direction.lead(1, 0));
        states = IntStream.range(0, product.stateCount())
                .filter(state -> product.objective().fate(state) == Objective.Fate.UNDECIDED)
                .limit(MAX_STATES + 1)
                .boxed()
                .toList();
        givenUp = states.size() > MAX_STATES || states.isEmpty();
        denominator =
                givenUp ? BigInteger.ONE : product.denominator(states.stream().mapToInt(Integer::intValue));
        BigInteger[] atHorizon = new BigInteger[states.size()];
        Arrays.setAll(atHorizon, index -> product.terminalCost(states.get(index)) > 0 ? sign : BigInteger.ZERO);
        layers.add(Collections.nCopies(product.actionCount(), List.<BigInteger[]>of(atHorizon)));
    }

    boolean covers(int stepsLeft) {
        return stepsLeft < layers.size();
    }

    /** Works on until it has spent this much in all; see {@link DominancePruning#allow}. A backup that is cut short starts again next time. */
    void runUpTo(long work) {
        pruning.allow(work);
        while (!givenUp && !covers(product.horizon())) {
            try {
                backUp(unfinished.size()).ifPresentOrElse(unfinished::add, () -> givenUp = true);
            } catch (DominancePruning.WorkLimitReached e) {
                return;
            }
            if (unfinished.size() == product.actionCount()) {
                layers.add(List.copyOf(unfinished));
                unfinished.clear();
            }
        }
    }

    /** The best bad mass of an action, for a number of steps that is {@linkplain #covers covered}. */
    BigFraction value(ExactBelief belief, int action, int stepsLeft) {
        BigInteger best = null;
        for (BigInteger[] vector : layers.get(stepsLeft).get(action)) {
            BigInteger gain = BigInteger.ZERO;
            for (int index = 0; index < belief.size(); index++) {
                gain = gain.add(vector[states.indexOf(belief.state(index))].multiply(belief.weight(index)));
            }
            best = best == null ? gain : best.max(gain);
        }
        return BigFraction.of(
                requireNonNull(best).multiply(sign), denominator.pow(stepsLeft).multiply(belief.total()));
    }

    /** Incremental pruning: the choices for each observation are added in turn. Nothing if they grow too many. */
    private Optional<List<BigInteger[]>> backUp(int action) {
        BigInteger scale = denominator.pow(layers.size() - 1).multiply(sign);
        List<ExactRow> rows =
                states.stream().map(state -> product.exact(state, action)).toList();
        List<BigInteger[]> sums = List.<BigInteger[]>of(rows.stream()
                .map(row -> row.scaled(row.cost(), denominator).multiply(scale))
                .toArray(BigInteger[]::new));
        Set<Integer> observations = new LinkedHashSet<>();
        rows.forEach(row -> row.flows().forEach(flow -> observations.add(flow.observation())));
        for (int observation : observations) {
            List<BigInteger[]> choices = pruning.of(alphabet.choices(observation).stream()
                    .flatMap(symbol -> layers.get(layers.size() - 1).get(alphabet.action(symbol)).stream())
                    .map(later -> projected(rows, observation, later))
                    .toList());
            if ((long) sums.size() * choices.size() > MAX_CANDIDATES) {
                return Optional.empty();
            }
            sums = pruning.of(sums.stream()
                    .flatMap(sum -> choices.stream().map(choice -> added(sum, choice)))
                    .toList());
        }
        return Optional.of(sums);
    }

    private BigInteger[] projected(List<ExactRow> rows, int observation, BigInteger[] later) {
        return rows.stream()
                .map(row -> row.scaled(
                        row.flows().stream()
                                .filter(flow -> flow.observation() == observation)
                                .map(flow -> flow.weight().multiply(later[states.indexOf(flow.target())]))
                                .reduce(BigInteger.ZERO, BigInteger::add),
                        denominator))
                .toArray(BigInteger[]::new);
    }

    private static BigInteger[] added(BigInteger[] first, BigInteger[] second) {
        BigInteger[] sum = new BigInteger[first.length];
        Arrays.setAll(sum, index -> first[index].add(second[index]));
        return sum;
    }
}

package belay.check;

import static java.util.Objects.requireNonNull;

import belay.model.Alphabet;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Backward value iteration over alpha vectors, in whole numbers, with no supervisor. Its cost does not depend on the
 * number of beliefs, so it wins where few states are undecided and the horizon is long.
 *
 * <p>It works one step at a time from the horizon back, as far as the effort that it is granted goes. The forward search
 * takes its values for the last steps, and grants more effort the more it has spent itself.
 */
final class Vectors {
    private static final int MOST_STATES = 16;
    private static final int MOST_CANDIDATES = 4096;

    private final BeliefGraph graph;
    private final Alphabet alphabet;
    private final BigInteger sign;
    private final List<Integer> states;
    private final BigInteger denominator;

    /** By steps left and then by action: vectors of gain over {@link #states}, times the denominator to that power. */
    private final List<List<List<BigInteger[]>>> layers = new ArrayList<>();

    private final List<List<BigInteger[]>> unfinished = new ArrayList<>();
    private final Envelope envelope = new Envelope();
    private boolean givenUp;

    Vectors(BeliefGraph graph, Aim aim) {
        this.graph = graph;
        alphabet = graph.dynamics().alphabet();
        sign = BigInteger.valueOf((long) aim.lead(1, 0));
        Objective objective = graph.objective();
        states = IntStream.range(0, graph.dynamics().stateCount())
                .filter(state -> objective.fate(state) == Objective.Fate.UNDECIDED)
                .limit(MOST_STATES + 1)
                .boxed()
                .toList();
        givenUp = states.size() > MOST_STATES || states.isEmpty();
        denominator = states.stream()
                .flatMap(state -> IntStream.range(0, givenUp ? 0 : graph.actionCount())
                        .mapToObj(action -> graph.kernel(state, action).denominator()))
                .reduce(BigInteger.ONE, Kernel::leastCommonMultiple);
        BigInteger[] atHorizon = new BigInteger[states.size()];
        Arrays.fill(atHorizon, objective.undecidedIsBad() ? sign : BigInteger.ZERO);
        layers.add(Collections.nCopies(graph.actionCount(), List.<BigInteger[]>of(atHorizon)));
    }

    boolean covers(int stepsLeft) {
        return stepsLeft < layers.size();
    }

    /** Works on until it has spent this much in all; see {@link Envelope#allow}. A backup that is cut short starts again next time. */
    void grant(long effort) {
        envelope.allow(effort);
        while (!givenUp && !covers(graph.objective().horizon())) {
            Optional<List<BigInteger[]>> vectors;
            try {
                vectors = backUp(unfinished.size());
            } catch (Envelope.Spent e) {
                return;
            }
            givenUp = vectors.isEmpty();
            vectors.ifPresent(unfinished::add);
            if (unfinished.size() == graph.actionCount()) {
                layers.add(List.copyOf(unfinished));
                unfinished.clear();
            }
        }
    }

    /** The best bad mass of an action, for a number of steps that is {@linkplain #covers covered}. */
    BigFraction value(Belief belief, int action, int stepsLeft) {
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
        List<Kernel> kernels =
                states.stream().map(state -> graph.kernel(state, action)).toList();
        List<BigInteger[]> sums = List.<BigInteger[]>of(kernels.stream()
                .map(kernel -> scaled(kernel, kernel.bad()).multiply(scale))
                .toArray(BigInteger[]::new));
        for (int observation : kernels.stream()
                .flatMap(kernel -> kernel.flows().stream())
                .map(Kernel.Flow::observation)
                .distinct()
                .toList()) {
            List<BigInteger[]> choices = envelope.of(alphabet.choices(observation).stream()
                    .flatMap(symbol -> layers.get(layers.size() - 1).get(alphabet.action(symbol)).stream())
                    .map(later -> projected(kernels, observation, later))
                    .toList());
            if ((long) sums.size() * choices.size() > MOST_CANDIDATES) {
                return Optional.empty();
            }
            sums = envelope.of(sums.stream()
                    .flatMap(sum -> choices.stream().map(choice -> added(sum, choice)))
                    .toList());
        }
        return Optional.of(sums);
    }

    private BigInteger[] projected(List<Kernel> kernels, int observation, BigInteger[] later) {
        return kernels.stream()
                .map(kernel -> scaled(
                        kernel,
                        kernel.flows().stream()
                                .filter(flow -> flow.observation() == observation)
                                .map(flow -> flow.weight().multiply(later[states.indexOf(flow.target())]))
                                .reduce(BigInteger.ZERO, BigInteger::add)))
                .toArray(BigInteger[]::new);
    }

    private BigInteger scaled(Kernel kernel, BigInteger weight) {
        return weight.multiply(denominator.divide(kernel.denominator()));
    }

    private static BigInteger[] added(BigInteger[] first, BigInteger[] second) {
        BigInteger[] sum = new BigInteger[first.length];
        Arrays.setAll(sum, index -> first[index].add(second[index]));
        return sum;
    }
}

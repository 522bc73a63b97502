package belay.check.product;

import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The undecided part of a model: a {@link Kernel} for each state and action, made on demand. Safe to use from several threads. */
public final class Kernels {
    private final Dynamics dynamics;
    private final Objective objective;
    private final Runnable checkpoint;
    private final AtomicReferenceArray<Kernel> kernels;
    private final AtomicReferenceArray<Flows> flows;
    private volatile @Nullable Precomputation precomputation;

    /** {@code checkpoint} throws when the work must stop. */
    public Kernels(Dynamics dynamics, Objective objective, Runnable checkpoint) {
        this.dynamics = dynamics;
        this.objective = objective;
        this.checkpoint = checkpoint;
        kernels = new AtomicReferenceArray<>(Math.multiplyExact(dynamics.stateCount(), actionCount()));
        flows = new AtomicReferenceArray<>(kernels.length());
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    public Objective objective() {
        return objective;
    }

    /** Called often by all that work on these kernels, at points where their caches are valid. */
    public void checkpoint() {
        checkpoint.run();
    }

    public int actionCount() {
        return dynamics.alphabet().actions().size();
    }

    public Kernel kernel(int state, int action) {
        int index = state * actionCount() + action;
        Kernel kernel = kernels.get(index);
        if (kernel == null) {
            kernel = Kernel.of(dynamics, objective, state, action);
            kernels.set(index, kernel);
        }
        return kernel;
    }

    public Flows flows(int state, int action) {
        int index = state * actionCount() + action;
        Flows found = flows.get(index);
        if (found == null) {
            found = new Flows(kernel(state, action));
            flows.set(index, found);
        }
        return found;
    }

    /** For each observation, the actions that it offers. */
    public int[][] offeredActions() {
        Alphabet alphabet = dynamics.alphabet();
        return IntStream.range(0, alphabet.observations().size())
                .mapToObj(observation -> alphabet.choices(observation).stream()
                        .mapToInt(alphabet::action)
                        .toArray())
                .toArray(int[][]::new);
    }

    public Precomputation precomputation() {
        Precomputation known = precomputation;
        if (known == null) {
            known = new Precomputation(dynamics, objective, checkpoint);
            precomputation = known;
        }
        return known;
    }

    /** Of every kernel. */
    public BigInteger commonDenominator() {
        return IntStream.range(0, kernels.length())
                .mapToObj(index ->
                        kernel(index / actionCount(), index % actionCount()).denominator())
                .reduce(BigInteger.ONE, Kernel::leastCommonMultiple);
    }
}

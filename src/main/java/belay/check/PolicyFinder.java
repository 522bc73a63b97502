package belay.check;

import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds the safest and the worst policy under a supervisor: exactly, or with POMCP. Their values are exact either way. */
public final class PolicyFinder {
    private final ExactChecker checker;
    private final Optional<Sampling> sampling;

    /** A policy, and if POMCP found it, how the search went. */
    public record Found(Policy policy, List<Sampling.Sample> convergence) {}

    public PolicyFinder(ExactChecker checker, Optional<Sampling> sampling) {
        this.checker = checker;
        this.sampling = sampling;
    }

    /** Whether no policy is safer than the safest that this finds, or worse than the worst. */
    public boolean isExact() {
        return sampling.isEmpty();
    }

    public Found safest(Supervisor supervisor) {
        return find(supervisor, OptimisationDirection.MINIMISE, ExactChecker.Extremes::safest);
    }

    public Found worst(Supervisor supervisor) {
        return find(supervisor, OptimisationDirection.MAXIMISE, ExactChecker.Extremes::worst);
    }

    private Found find(
            Supervisor supervisor, OptimisationDirection direction, Function<ExactChecker.Extremes, Policy> side) {
        if (sampling.isEmpty()) {
            return new Found(side.apply(checker.check(supervisor)), List.of());
        }
        // A supervisor that leaves no choice makes the exact checker evaluate just that policy.
        List<Sampling.Sample> convergence = new ArrayList<>();
        Supervisor policy = sampling.get().policy(checker.pomdp(), supervisor, direction, convergence::add);
        return new Found(side.apply(checker.check(policy)), convergence);
    }
}

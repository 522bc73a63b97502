package belay.check;

import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        return find(supervisor, OptimisationDirection.MINIMISE);
    }

    public Found worst(Supervisor supervisor) {
        return find(supervisor, OptimisationDirection.MAXIMISE);
    }

    private Found find(Supervisor supervisor, OptimisationDirection direction) {
        List<Sampling.Sample> convergence = new ArrayList<>();
        // A supervisor that leaves no choice makes the exact checker evaluate just that policy.
        Optional<Supervisor> sampled =
                sampling.map(own -> own.policy(checker.pomdp(), supervisor, direction, convergence::add));
        ExactChecker.Extremes found = checker.check(sampled.orElse(supervisor));
        return new Found(direction == OptimisationDirection.MINIMISE ? found.safest() : found.worst(), convergence);
    }
}

package belay.synthesis.shield;

import belay.automaton.Dfa;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.FastInformedBound;
import belay.check.pointbased.PointBasedSearch;
import java.util.List;
import java.util.Optional;

/**
 * The part of a {@link ShieldSearch} that differs between one bound and several: searching for plans that keep the
 * bounds, and proving that there are none.
 */
sealed interface FeasibilitySearch permits SingleBoundSearch, MultiBoundSearch {
    /** In checkpoints: what the exact checker may spend after each round of plans, once plans alone have failed. */
    long EXACT_WORK_LIMIT = 200_000;

    PointBasedSearch search();

    FastInformedBound worst();

    /** One more round of plans, while there is no shield. */
    void seek();

    /** The same once there is one. */
    void improve();

    /** Gives the exact checker a turn, which goes on from its last. It may come to a policy that keeps every bound. */
    Optional<Dfa> runExactChecker();

    /** On the one bound, with no supervisor. */
    default Optional<Bounds> bounds() {
        return Optional.empty();
    }

    /** Present once it is proved that there is no supervisor: a smallest set of several bounds that cannot hold, if that is known. */
    Optional<List<Integer>> conflict();
}

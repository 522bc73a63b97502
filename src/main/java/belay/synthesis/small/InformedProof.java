package belay.synthesis.small;

import belay.check.Supervisor;
import belay.check.pointbased.Interval;
import belay.check.pointbased.SparsePomdp;
import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Bounds the worst case of a small automaton at a horizon that is beyond the exact checker. */
public final class InformedProof {
    /** States of the automaton times states of the model. */
    private static final long MAX_PRODUCT_STATES = 200_000;

    private InformedProof() {}

    /**
     * A bad mass that keeps the bound, and that no obedient controller exceeds; or nothing if the fast informed bound shows none.
     *
     * @param supervisor must never block
     */
    public static Optional<BigFraction> of(Formula requirement, Supervisor supervisor) {
        Supervisor governing = supervisor.governing(requirement.requirement().horizon());
        if (governing.horizon() == 0
                || (long) governing.stateCount() * requirement.dynamics().stateCount() > MAX_PRODUCT_STATES) {
            return Optional.empty();
        }
        SparsePomdp model = SparsePomdp.of(List.of(requirement));
        double toCome = new InformedAdversary(model, governing.stateCount()).badMass(TransitionTable.of(governing));
        BigFraction badMass = model.badAtStart(0).add(BigFraction.from(toCome));
        return Stream.of(Interval.exactly(badMass).outward().high(), badMass)
                .filter(requirement.bound()::allows)
                .findFirst();
    }
}

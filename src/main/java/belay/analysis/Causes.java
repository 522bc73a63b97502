package belay.analysis;

import belay.automaton.Dfa;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Supervisor;
import belay.check.multiobjective.Conjunction;
import belay.pctl.Formula;
import belay.synthesis.Diagnosis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Why one bound or several stand as they do.
 *
 * @param parts one for each bound
 * @param joint nothing for one bound
 */
public record Causes(Formula formula, List<Part> parts, Optional<JointDiagnosis> joint) {
    /**
     * One bound, and the policy that there is most to learn from: its worst, or if the formula is impossible, the closest.
     *
     * @param diagnosis of the bound on its own, except that where several are impossible, its policy is the closest for them all
     * @param worst how the worst controller fails, unless the formula is impossible
     */
    public record Part(Diagnosis diagnosis, Optional<FailureAttribution> worst) {
        public Formula formula() {
            return diagnosis.formula();
        }

        public Dfa policy() {
            return worst.map(FailureAttribution::policy).orElse(diagnosis.safestPolicy());
        }

        /** The heaviest strings on which the {@link #policy} fails. */
        public List<Evidence> evidence() {
            return worst.map(FailureAttribution::evidence).orElse(diagnosis.evidence());
        }

        /** Of the {@link #policy}. */
        public BigFraction badMass() {
            return worst.map(FailureAttribution::badMass).orElse(diagnosis.badMass());
        }

        /** Of the formula, under the {@link #policy}. */
        public BigFraction value() {
            return diagnosis.objective().probability(badMass());
        }
    }

    /** Why no controller keeps the formula. */
    public enum Blame {
        /** One that saw the state could. */
        SENSING,
        DYNAMICS
    }

    static Causes of(Formula formula) {
        if (!formula.isConjunction()) {
            ExactChecker checker = FormulaChecker.checkerOf(formula);
            Diagnosis diagnosis = Diagnosis.of(formula, checker);
            return new Causes(
                    formula,
                    List.of(
                            diagnosis.isImpossible()
                                    ? new Part(diagnosis, Optional.empty())
                                    : underTheWorst(diagnosis, checker)),
                    Optional.empty());
        }
        Conjunction bounds = new Conjunction(formula);
        JointDiagnosis joint = JointDiagnosis.of(formula, bounds);
        Optional<Supervisor> closest = joint.conflict().isEmpty()
                ? Optional.empty()
                : Optional.of(bounds.attaining(
                        joint.closest().among(),
                        List.copyOf(joint.closest().values().values())));
        List<Part> parts = new ArrayList<>();
        for (Formula part : bounds.parts()) {
            ExactChecker checker = bounds.checker(parts.size());
            parts.add(closest.map(policy -> new Part(Diagnosis.under(policy, part, checker), Optional.empty()))
                    .orElseGet(() -> underTheWorst(Diagnosis.of(part, checker), checker)));
        }
        return new Causes(formula, List.copyOf(parts), Optional.of(joint));
    }

    private static Part underTheWorst(Diagnosis diagnosis, ExactChecker checker) {
        return new Part(diagnosis, Optional.of(FailureAttribution.of(checker, Diagnosis.EVIDENCE_KEPT)));
    }

    public boolean isImpossible() {
        return parts.get(0).worst().isEmpty();
    }

    public Outlook.Standing standing() {
        if (isImpossible()) {
            return Outlook.Standing.IMPOSSIBLE;
        }
        boolean safe = parts.stream()
                .allMatch(part -> part.diagnosis().outlook().standing() == Outlook.Standing.ALWAYS_SATISFIED);
        return safe ? Outlook.Standing.ALWAYS_SATISFIED : Outlook.Standing.NEEDS_SUPERVISOR;
    }

    /** Of several bounds, only where every controller keeps them all can rounded rows be shown to change nothing. */
    Optional<String> doubt() {
        List<BigFraction> worstCases = parts.stream().map(Part::value).toList();
        if (joint.isPresent()) {
            return standing() == Outlook.Standing.ALWAYS_SATISFIED
                    ? RoundingSensitivity.doubt(formula, worstCases)
                    : RoundingSensitivity.doubtUnless(false, formula);
        }
        return RoundingSensitivity.doubt(
                        formula, List.of(parts.get(0).diagnosis().outlook().achievable()))
                .or(() -> isImpossible() ? Optional.empty() : RoundingSensitivity.doubt(formula, worstCases));
    }

    public Compromise closest() {
        return joint.map(JointDiagnosis::closest)
                .orElseGet(() -> Compromise.of(
                        formula.bound(), parts.get(0).diagnosis().outlook().achievable()));
    }

    /** The same if the state were visible. For several bounds, only if they are impossible and it is within reach. */
    public Optional<Compromise> withFullSight() {
        return joint.map(JointDiagnosis::withFullSight)
                .orElseGet(() -> Optional.of(
                        Compromise.of(formula.bound(), parts.get(0).diagnosis().fullSight())));
    }

    /** Nothing unless the formula is impossible, or if the answer is out of reach. */
    public Optional<Blame> blame() {
        if (parts.stream().map(Part::diagnosis).anyMatch(own -> !own.bound().isMetBy(own.fullSight()))) {
            return Optional.of(Blame.DYNAMICS);
        }
        return withFullSight()
                .filter(sighted ->
                        isImpossible() && (!sighted.keeps() || joint.stream().allMatch(JointDiagnosis::weighsAll)))
                .map(sighted -> sighted.keeps() ? Blame.SENSING : Blame.DYNAMICS);
    }

    /** The bound that there is most to learn from: the first that its policy breaks. */
    public int culprit() {
        return IntStream.range(0, parts.size())
                .filter(index -> !parts.get(index)
                        .diagnosis()
                        .bound()
                        .isMetBy(parts.get(index).value()))
                .findFirst()
                .orElse(0);
    }
}

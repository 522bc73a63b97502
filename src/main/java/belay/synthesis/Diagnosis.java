package belay.synthesis;

import belay.automaton.Dfa;
import belay.check.ClosedLoop;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.FullSight;
import belay.check.Outlook;
import belay.check.Policy;
import belay.check.Supervisor;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Objective;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Why a requirement stands as it does: the best that can be done, and where even that fails.
 *
 * @param fullSight the best that could be done if the state were visible
 * @param badMass of the safest policy, after its least fortunate first observation
 * @param evidence the heaviest strings on which that policy fails
 * @param badMassByStep where that mass is lost: at the start, and at each step
 */
public record Diagnosis(
        Formula formula,
        Objective objective,
        Outlook outlook,
        BigFraction fullSight,
        Dfa safestPolicy,
        BigFraction badMass,
        List<Evidence> evidence,
        List<BigFraction> badMassByStep) {
    /** How many strings of evidence are kept. */
    public static final int EVIDENCE_KEPT = 8;

    public static Diagnosis of(Formula formula) {
        return of(formula, FormulaChecker.checkerOf(formula));
    }

    /** With the formula's checker, which keeps what it computes. */
    public static Diagnosis of(Formula formula, ExactChecker checker) {
        return of(formula, checker, checker.allowingAll(), ClosedLoop.Driver.SAFEST);
    }

    /** With another policy in place of the safest, such as one that must also keep other bounds. Where that is free, it does its worst. */
    public static Diagnosis under(Supervisor policy, Formula formula, ExactChecker checker) {
        return of(formula, checker, policy, ClosedLoop.Driver.WORST);
    }

    private static Diagnosis of(Formula formula, ExactChecker checker, Supervisor allowed, ClosedLoop.Driver driver) {
        Function<ExactChecker, Policy> chosen = own -> driver == ClosedLoop.Driver.SAFEST
                ? own.check().safest()
                : own.check(allowed).worst();
        Policy policy = chosen.apply(checker);
        return new Diagnosis(
                formula,
                checker.objective(),
                Outlook.of(checker, formula.bound()),
                FullSight.achievable(checker.beliefs()),
                checker.guarded(own -> chosen.apply(own).strings()).minimal(),
                policy.guaranteedBadMass(),
                policy.evidence(Optional.empty()).limit(EVIDENCE_KEPT).toList(),
                ClosedLoop.of(checker, allowed, driver).badMassByStep(policy.worstFirstObservation()));
    }

    public Bound bound() {
        return formula.bound();
    }

    public boolean isImpossible() {
        return outlook.standing() == Outlook.Standing.IMPOSSIBLE;
    }

    /** Whether a controller that saw the state could keep a bound that a real one cannot. */
    public boolean blamesSensing() {
        return isImpossible() && bound().isMetBy(fullSight);
    }

    /** The step by which the safest policy has spent the budget, if it does. */
    public OptionalInt breakingStep() {
        BigFraction spent = BigFraction.ZERO;
        for (int step = 0; step < badMassByStep.size(); step++) {
            spent = spent.add(badMassByStep.get(step));
            if (!bound().allows(spent)) {
                return OptionalInt.of(step);
            }
        }
        return OptionalInt.empty();
    }
}

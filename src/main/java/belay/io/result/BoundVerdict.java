package belay.io.result;

import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Product;
import belay.check.RoundingSensitivity;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.FormulaBounds;
import belay.check.pointbased.Interval;
import belay.check.qualitative.Invariance;
import belay.model.RowGaps;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.synthesis.shield.Guarantee;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a check has to say when it has no exact values: from a shield's proof, from reachability, or from bounds.
 *
 * @param holds nothing if there is no verdict
 * @param basis how the verdict is known
 * @param worstCases what a proof gives for each bound
 */
public record BoundVerdict(
        Optional<Formula> formula,
        Optional<Boolean> holds,
        String basis,
        Optional<Bounds> bounds,
        List<BigFraction> worstCases,
        Optional<Word> counterexample,
        Optional<Product.DarkState> block)
        implements Checked {
    public static BoundVerdict undecided(Optional<Bounds> bounds) {
        return new BoundVerdict(
                Optional.empty(), Optional.empty(), "", bounds, List.of(), Optional.empty(), Optional.empty());
    }

    /** For a formula that a shield proves. */
    public static BoundVerdict of(Formula formula, List<Guarantee> proof) {
        return kept(
                formula,
                "by the shield's alpha vectors, checked against this model",
                proof.stream().map(Guarantee::worstCase).toList());
    }

    /** For an automaton under which no controller has more bad mass than this, which keeps the bound. */
    public static BoundVerdict byInformedBound(Formula formula, BigFraction badMass) {
        return kept(
                formula,
                "by the fast informed bound",
                List.of(FormulaChecker.objectiveOf(formula).probability(badMass)));
    }

    private static BoundVerdict kept(Formula formula, String basis, List<BigFraction> worstCases) {
        return new BoundVerdict(
                Optional.of(formula),
                Optional.of(true),
                basis,
                Optional.empty(),
                worstCases,
                Optional.empty(),
                Optional.empty());
    }

    public static BoundVerdict of(Formula formula, Invariance answer) {
        return new BoundVerdict(
                Optional.of(formula),
                Optional.of(answer.holds()),
                "with no step bound",
                Optional.empty(),
                List.of(),
                answer.counterexample(),
                answer.block());
    }

    /** Bounds are of the system with no supervisor. They carry over to one that never blocks, if all controllers fare alike. */
    public static BoundVerdict of(FormulaBounds.Snapshot known, boolean supervised) {
        Optional<Boolean> holds = supervised
                ? known.standing()
                        .filter(standing -> standing != Outlook.Standing.NEEDS_SUPERVISOR)
                        .map(Outlook.Standing.ALWAYS_SATISFIED::equals)
                : known.holds();
        return new BoundVerdict(
                Optional.of(known.formula()),
                holds,
                "by bounds",
                known.only(),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    @Override
    public String json() {
        return ResultJson.of(this);
    }

    @Override
    public String summary(boolean fractions, boolean supervised) {
        return new CheckSummary(fractions, supervised).of(this);
    }

    @Override
    public boolean stands() {
        if (holds.isEmpty()) {
            return false;
        }
        if (!worstCases.isEmpty()) {
            return RoundingSensitivity.standAll(formula.orElseThrow(), worstCases);
        }
        RowGaps gaps = formula.orElseThrow().dynamics().gaps();
        Optional<ProbabilityOperator> sole = formula.flatMap(Formula::soleOperator);
        if (gaps.isEmpty() || sole.isEmpty()) {
            return gaps.isEmpty();
        }
        Bound bound = sole.get().bound().orElseThrow();
        boolean kept = holds.orElseThrow();
        if (sole.get().isUnbounded()) {
            return kept && RoundingSensitivity.stands(formula.orElseThrow(), bound.threshold());
        }
        Interval greatest = bounds.orElseThrow().greatest();
        BigFraction worst = bounds.orElseThrow().objective().probability(kept ? greatest.high() : greatest.low());
        return RoundingSensitivity.stands(formula.orElseThrow(), worst);
    }
}

package belay.io.result;

import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Product;
import belay.check.Robustness;
import belay.model.RowGaps;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.pointbased.Bounds;
import belay.pointbased.FormulaBounds;
import belay.pointbased.Interval;
import belay.shield.Shield;
import belay.winning.Invariance;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a check has to say when it has no exact values: from a shield's proof, from reachability, or from bounds.
 *
 * @param holds nothing if there is no verdict
 * @param basis how the verdict is known
 * @param worstCase the bound that a shield's proof gives
 */
public record Ruling(
        Optional<Formula> formula,
        Optional<Boolean> holds,
        String basis,
        Optional<Bounds> bounds,
        Optional<BigFraction> worstCase,
        Optional<Word> counterexample,
        Optional<Product.DarkState> block)
        implements Checked {
    public static Ruling undecided(Optional<Bounds> bounds) {
        return new Ruling(
                Optional.empty(), Optional.empty(), "", bounds, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** For a formula that the shield proves. */
    public static Ruling of(Formula formula, Shield shield) {
        return new Ruling(
                Optional.of(formula),
                Optional.of(true),
                "by the shield's plans, checked against this model",
                Optional.empty(),
                Optional.of(FormulaChecker.objectiveOf(formula).probability(shield.badMass())),
                Optional.empty(),
                Optional.empty());
    }

    public static Ruling of(Formula formula, Invariance answer) {
        return new Ruling(
                Optional.of(formula),
                Optional.of(answer.holds()),
                "with no step bound",
                Optional.empty(),
                Optional.empty(),
                answer.counterexample(),
                answer.block());
    }

    /** Bounds are of the system with no supervisor. They carry over to one that never blocks, if all controllers fare alike. */
    public static Ruling of(FormulaBounds.Snapshot known, boolean supervised) {
        Optional<Boolean> holds = supervised
                ? known.standing()
                        .filter(standing -> standing != Outlook.Standing.NEEDS_SUPERVISOR)
                        .map(Outlook.Standing.ALWAYS_SATISFIED::equals)
                : known.holds();
        return new Ruling(
                Optional.of(known.formula()),
                holds,
                "by bounds",
                known.only(),
                Optional.empty(),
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
        RowGaps gaps = formula.orElseThrow().dynamics().gaps();
        Optional<ProbabilityOperator> sole = formula.flatMap(Formula::soleOperator);
        if (gaps.isEmpty() || sole.isEmpty()) {
            return gaps.isEmpty();
        }
        Bound bound = sole.get().bound().orElseThrow();
        boolean kept = holds.orElseThrow();
        if (sole.get().isUnbounded()) {
            return kept && Robustness.stands(formula.orElseThrow(), bound.threshold());
        }
        BigFraction worst = worstCase.orElseGet(() -> {
            Interval greatest = bounds.orElseThrow().greatest();
            return bounds.orElseThrow().objective().probability(kept ? greatest.high() : greatest.low());
        });
        return Robustness.stands(formula.orElseThrow(), worst);
    }
}

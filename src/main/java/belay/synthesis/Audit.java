package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.qualitative.Invariance;
import belay.pctl.Formula;
import belay.synthesis.small.InformedProof;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Whether an automaton does what a formula demands. The exact checker decides, unless it is slow and an informed bound will do.
 *
 * @param worstCases one for each bound. With no step bound it is the bound itself if that is kept, and else there is none
 * @param exact false if a worst case is only a bound, which the true one may better
 */
public record Audit(List<BigFraction> worstCases, boolean exact, boolean keepsBounds, boolean blocks) {
    /** For one bound, several, or sure safety with no step bound. */
    public static Audit of(Formula formula, Supervisor supervisor) {
        List<Formula> parts = formula.requirements();
        if (formula.isUnbounded()) {
            Invariance answer = Invariance.of(formula, Optional.of(supervisor));
            boolean kept = answer.counterexample().isEmpty();
            return new Audit(
                    kept ? List.of(formula.requirement().bound().orElseThrow().threshold()) : List.of(),
                    true,
                    kept,
                    answer.block().isPresent());
        }
        List<BigFraction> worstCases = new ArrayList<>();
        boolean kept = true;
        boolean blocks = false;
        boolean exact = true;
        for (Formula part : parts) {
            ExactChecker checker = new FormulaChecker(part).checker(part.requirement());
            blocks |= checker.product(supervisor).firstBlock().isPresent();
            Optional<BigFraction> bounded = blocks ? Optional.empty() : insteadOfTheChecker(part, checker, supervisor);
            BigFraction badMass =
                    bounded.orElseGet(() -> checker.check(supervisor).worst().badMass());
            worstCases.add(checker.beliefs().objective().probability(badMass));
            kept &= part.requirement().bound().orElseThrow().allows(badMass);
            exact &= bounded.isEmpty();
        }
        return new Audit(worstCases, exact, kept, blocks);
    }

    /** For a supervisor that never blocks: a bad mass that is proved and keeps the bound, but only if the exact one is slow to come. */
    static Optional<BigFraction> insteadOfTheChecker(Formula requirement, ExactChecker checker, Supervisor supervisor) {
        return InformedProof.of(requirement, supervisor)
                .filter(unused -> Work.within(
                                Widening.patience(requirement.requirement().horizon()) / 8,
                                () -> checker.check(supervisor).worst().badMass())
                        .isEmpty());
    }

    public boolean isSound() {
        return keepsBounds && !blocks;
    }
}

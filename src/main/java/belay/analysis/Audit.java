package belay.analysis;

import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Product;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.qualitative.Invariance;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import belay.synthesis.direct.DirectSynthesis;
import belay.synthesis.shield.Guarantee;
import belay.synthesis.small.InformedProof;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Whether a supervisor does what one bound or several demand. A shield brings its proof. For an automaton the exact checker decides,
 * unless it is slow and the fast informed bound will do.
 *
 * @param worstCases one for each bound. With no step bound it is the bound itself if that is kept, and else there is none
 * @param exact false if a worst case is only a bound, which the true one may better
 * @param broken the index of the first bound that some obedient controller breaks
 * @param block where it first blocks, if it does
 */
public record Audit(
        Formula formula,
        List<BigFraction> worstCases,
        boolean exact,
        Optional<Integer> broken,
        Optional<Product.DarkState> block) {
    /** In checkpoints. */
    private static final long QUICK_WORK_LIMIT = 200_000;

    /**
     * It can take long, and is stopped as {@link Work} says.
     *
     * @throws ShieldProof.NotCovered for a shield that does not prove the formula
     */
    public static Audit of(Formula formula, Supervision supervision) {
        if (supervision instanceof Supervision.ByShield given) {
            return of(formula, ShieldProof.of(given.shield(), formula));
        }
        return of(formula, supervision.asAutomaton().orElseThrow(), checkers(formula));
    }

    static Audit of(Formula formula, List<Guarantee> guarantees) {
        List<BigFraction> worstCases =
                guarantees.stream().map(Guarantee::worstCase).toList();
        return new Audit(formula, worstCases, false, Optional.empty(), Optional.empty());
    }

    /** Whether it is {@linkplain #isProved proved}, or false if that takes more than a moment. */
    public static boolean isSoonProved(Formula formula, Supplier<Supervision> supervision) {
        Supplier<Boolean> isProved = () -> of(formula, supervision.get()).isProved();
        return Work.within(QUICK_WORK_LIMIT, isProved).orElse(false);
    }

    /** One for each bound; with no step bound, for the first steps. */
    static List<ExactChecker> checkers(Formula formula) {
        return formula.boundedBy(Solution.STEPS_FOR_EVER).requirements().stream()
                .map(FormulaChecker::checkerOf)
                .toList();
    }

    static Audit of(Formula formula, Supervisor supervisor, List<ExactChecker> checkers) {
        List<Formula> parts = formula.requirements();
        if (formula.isUnbounded()) {
            Invariance answer = Invariance.of(formula, Optional.of(supervisor));
            return answer.holds()
                    ? new Audit(formula, List.of(formula.bound().threshold()), true, Optional.empty(), answer.block())
                    : new Audit(formula, List.of(), true, Optional.of(0), answer.block());
        }
        Optional<Product.DarkState> block = checkers.stream()
                .flatMap(checker -> checker.product(supervisor).firstBlock().stream())
                .findFirst();
        List<BigFraction> worstCases = new ArrayList<>();
        boolean exact = true;
        for (int part = 0; part < parts.size(); part++) {
            ExactChecker checker = checkers.get(part);
            Optional<BigFraction> bounded =
                    block.isPresent() ? Optional.empty() : insteadOfTheChecker(parts.get(part), checker, supervisor);
            BigFraction badMass =
                    bounded.orElseGet(() -> checker.check(supervisor).worst().badMass());
            worstCases.add(checker.objective().probability(badMass));
            exact &= bounded.isEmpty();
        }
        Optional<Integer> broken = IntStream.range(0, parts.size())
                .boxed()
                .filter(part -> !parts.get(part).bound().isMetBy(worstCases.get(part)))
                .findFirst();
        return new Audit(formula, worstCases, exact, broken, block);
    }

    /** For a supervisor that never blocks: a bad mass that is proved and keeps the bound, but only if the exact one is slow to come. */
    private static Optional<BigFraction> insteadOfTheChecker(
            Formula part, ExactChecker checker, Supervisor supervisor) {
        Supplier<BigFraction> exact = () -> checker.check(supervisor).worst().badMass();
        long limit = DirectSynthesis.workLimit(part.horizon()) / 8;
        return InformedProof.of(part, supervisor)
                .filter(unused -> Work.within(limit, exact).isEmpty());
    }

    /** Whether it keeps every bound and never blocks. */
    public boolean isSound() {
        return broken.isEmpty() && block.isEmpty();
    }

    /** If the model's rounded rows could change whether it keeps a bound: why, as a clause. */
    public Optional<String> doubt() {
        return RoundingSensitivity.doubt(formula, worstCases);
    }

    public boolean isProved() {
        return isSound() && doubt().isEmpty();
    }
}

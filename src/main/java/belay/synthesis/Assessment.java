package belay.synthesis;

import belay.automaton.Dfa;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.Policy;
import belay.check.Product;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.qualitative.WinningRegion;
import belay.pctl.Bound;
import belay.pctl.Formula;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * All that the exact checker can say about a supervisor and a bound.
 *
 * @param exact false if the worst case is only a bound, which the true one may better
 * @param block where it first blocks, if it does
 * @param witness the heaviest way in which its worst policy fails, if that breaks the bound
 * @param maximal nothing unless it is sound, and its histories are few enough to go through
 * @param strings those that it allows and that can really occur, of at most k pairs
 */
public record Assessment(
        BigFraction worstCase,
        boolean exact,
        boolean keepsBound,
        Optional<Product.DarkState> block,
        Optional<Evidence> witness,
        BigInteger allowed,
        BigInteger possible,
        Optional<Boolean> maximal,
        Dfa strings) {

    /** With an exact worst case. */
    public Assessment(
            BigFraction worstCase,
            boolean keepsBound,
            Optional<Product.DarkState> block,
            Optional<Evidence> witness,
            BigInteger allowed,
            BigInteger possible,
            Optional<Boolean> maximal,
            Dfa strings) {
        this(worstCase, true, keepsBound, block, witness, allowed, possible, maximal, strings);
    }

    /** Exactly, however long that takes. */
    public static Assessment of(ExactChecker checker, Bound bound, Supervisor given) {
        return of(checker, bound, given, supervisor -> Optional.empty());
    }

    /** A proved bound stands in for a worst case that is slow to get. */
    public static Assessment of(Formula requirement, ExactChecker checker, Supervisor given) {
        return of(
                checker,
                requirement.requirement().bound().orElseThrow(),
                given,
                supervisor -> Audit.insteadOfTheChecker(requirement, checker, supervisor));
    }

    private static Assessment of(
            ExactChecker checker, Bound bound, Supervisor given, Function<Supervisor, Optional<BigFraction>> shortcut) {
        Supervisor supervisor = given.governing(checker.beliefs().objective().horizon());
        Policy worst = checker.check(supervisor).worst();
        Product product = checker.product(supervisor);
        Optional<BigFraction> bounded =
                product.firstBlock().isPresent() ? Optional.empty() : shortcut.apply(supervisor);
        BigFraction badMass = bounded.orElseGet(worst::badMass);
        boolean keeps = bound.allows(badMass);
        return new Assessment(
                checker.beliefs().objective().probability(badMass),
                bounded.isEmpty(),
                keeps,
                product.firstBlock(),
                keeps ? Optional.empty() : worst.evidence(Optional.empty()).findFirst(),
                product.allowedStrings(),
                checker.product(checker.allowingAll()).allowedStrings(),
                keeps && bounded.isEmpty() && product.firstBlock().isEmpty()
                        ? Work.within(
                                Widening.patience(supervisor.horizon()), () -> isMaximal(checker, bound, supervisor))
                        : Optional.empty(),
                product.strings());
    }

    /** For a budget of 0 that is a question of supports, which are far fewer than beliefs. */
    private static boolean isMaximal(ExactChecker checker, Bound bound, Supervisor supervisor) {
        if (!bound.isSure()) {
            return checker.isMaximal(supervisor, bound);
        }
        Supervisor greatest = WinningRegion.of(
                        checker.beliefs().dynamics(), checker.beliefs().objective(), supervisor.horizon())
                .greatestSupervisor()
                .orElseThrow();
        return checker.product(greatest)
                .allowedStrings()
                .equals(checker.product(supervisor).allowedStrings());
    }

    public boolean isSound() {
        return keepsBound && block.isEmpty();
    }
}

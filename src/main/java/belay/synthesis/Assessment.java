package belay.synthesis;

import belay.automaton.Dfa;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.Policy;
import belay.check.Product;
import belay.check.Supervisor;
import belay.pctl.Bound;
import belay.synthesis.direct.DirectSynthesis;
import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * All that the exact checker can say about a supervisor and a bound.
 *
 * @deprecated use {@code belay.api.Specification.check} with the supervisor
 */
@Deprecated
public record Assessment(
        BigFraction worstCase,
        boolean keepsBound,
        Optional<Product.DarkState> block,
        Optional<Evidence> witness,
        BigInteger allowed,
        BigInteger possible,
        Optional<Boolean> maximal,
        Dfa strings) {
    public static Assessment of(ExactChecker checker, Bound bound, Supervisor given) {
        Supervisor supervisor = given.governing(checker.objective().horizon());
        Policy worst = checker.check(supervisor).worst();
        Product product = checker.product(supervisor);
        boolean keeps = bound.allows(worst.badMass());
        return new Assessment(
                checker.objective().probability(worst.badMass()),
                keeps,
                product.firstBlock(),
                keeps ? Optional.empty() : worst.evidence(Optional.empty()).findFirst(),
                product.allowedStrings(),
                checker.product(checker.allowingAll()).allowedStrings(),
                keeps && product.firstBlock().isEmpty()
                        ? DirectSynthesis.isMaximal(checker, bound, supervisor)
                        : Optional.empty(),
                product.strings());
    }

    public boolean isSound() {
        return keepsBound && block.isEmpty();
    }
}

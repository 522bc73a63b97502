package belay.testing;

import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.check.product.ProductPomdp;
import belay.check.product.SupervisorState;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** A random case with a bound that is often met exactly, missed by a hair, or 0. */
public record RandomRequirement(RandomCase problem, BruteForce judge, Formula formula, boolean upper) {
    public static RandomRequirement of(Random random) {
        return of(RandomCase.mixed(random), random);
    }

    public static RandomRequirement of(RandomCase problem, Random random) {
        BruteForce judge = new BruteForce(problem);
        String comparison = List.of("<=", "<=", "<", ">=", ">=", ">").get(random.nextInt(6));
        boolean upper = comparison.startsWith("<");
        List<BigFraction> safest = judge.values(BruteForce.ANY, !upper);
        List<BigFraction> worst = judge.values(BruteForce.ANY, upper);
        BigFraction promised = upper ? Collections.max(safest) : Collections.min(safest);
        BigFraction span = (upper ? Collections.max(worst) : Collections.min(worst)).subtract(promised);
        BigFraction hair = BigFraction.of(BigInteger.ONE, BigInteger.TEN.pow(30));
        BigFraction threshold = switch (random.nextInt(10)) {
            case 0, 1 -> promised;
            case 2 -> promised.add(hair);
            case 3 -> promised.subtract(hair);
            case 4 -> BigFraction.of(random.nextInt(2));
            default -> promised.add(span.multiply(BigFraction.of(1 + random.nextInt(10), 10)));
        };
        threshold = threshold.signum() < 0 ? BigFraction.ZERO : Collections.min(List.of(threshold, BigFraction.ONE));
        return new RandomRequirement(
                problem, judge, problem.formula(comparison + Rationals.fraction(threshold)), upper);
    }

    public Bound bound() {
        return formula.requirement().bound().orElseThrow();
    }

    /** Whether some controller keeps the bound after every first observation. */
    public boolean isAchievable() {
        return judge.values(BruteForce.ANY, !upper).stream().allMatch(bound()::isMetBy);
    }

    /** The probability of the formula under the worst controller that keeps to these strings. */
    public BigFraction worstCase(Predicate<Word> allowed) {
        return upper ? Collections.max(judge.values(allowed, true)) : Collections.min(judge.values(allowed, false));
    }

    public boolean isSound(Predicate<Word> allowed) {
        return bound().isMetBy(worstCase(allowed)) && !judge.blocks(allowed);
    }

    /** The strings that a supervisor allows, found by running it on every one that can occur. */
    public Set<Word> allowedBy(SupervisorState start) {
        Alphabet alphabet = formula.dynamics().alphabet();
        Map<Word, SupervisorState> states = new HashMap<>(Map.of(Word.EMPTY, start));
        for (Word word : judge.possibleStrings()) {
            SupervisorState before = word.isEmpty() ? null : states.get(word.prefix(word.length() - 1));
            SupervisorState.Decision decision =
                    before == null ? null : before.observe(alphabet.observation(word.last()));
            if (decision != null && decision.enabled().contains(alphabet.action(word.last()))) {
                states.put(word, decision.take(alphabet.action(word.last())));
            }
        }
        return states.keySet();
    }

    /** The belief on which a string's last action is taken, given that the outcome can still change. */
    public Map<String, BigFraction> openBelief(Word word) {
        ProductPomdp product = new ProductPomdp(formula.dynamics(), FormulaChecker.objectiveOf(formula), () -> {});
        Map<String, BigFraction> belief = new HashMap<>(judge.belief(word));
        belief.keySet()
                .removeIf(state ->
                        !product.isEverOpen(problem.model().stateNames().indexOf(state)));
        BigFraction total = Rationals.sum(belief.values());
        belief.replaceAll((state, chance) -> chance.divide(total));
        return belief;
    }
}

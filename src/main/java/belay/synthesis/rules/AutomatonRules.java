package belay.synthesis.rules;

import static java.util.Objects.requireNonNull;

import belay.automaton.Word;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Policy;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.ProductPomdp;
import belay.model.Alphabet;
import belay.pctl.Formula;
import belay.synthesis.rules.RuleInduction.Candidate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** Derives rules that are true of every history under an automaton, and checks what lifting each would do. */
final class AutomatonRules {
    /** In checkpoints, for what allowing one action would do to one bound. */
    private static final long BREACH_WORK_LIMIT = 40_000;

    private final List<Formula> bounds;
    private final ProductPomdp product;
    private final Supervisor supervisor;
    private final Alphabet alphabet;
    private final List<HistoryClass> classes;
    private final Map<Formula, ExactChecker> checkers = new LinkedHashMap<>();

    AutomatonRules(List<Formula> bounds, Supervisor supervisor) {
        this.bounds = bounds;
        this.supervisor = supervisor;
        Formula longest = Collections.max(
                bounds,
                Comparator.comparingInt(bound -> bound.operators().get(0).horizon()));
        product =
                new FormulaChecker(longest).checker(longest.operators().get(0)).pomdp();
        alphabet = product.alphabet();
        classes = HistoryClass.all(product, supervisor);
    }

    RuleSet find(int most) {
        if (classes.isEmpty()) {
            return new RuleSet(List.of(), true, 1, 0);
        }
        bounds.stream()
                .filter(Formula::isRequirement)
                .forEach(bound -> checkers.put(bound, FormulaChecker.checkerOf(bound)));
        Covering found = Covering.of(classes, alphabet, true, most);
        return new RuleSet(
                RuleSet.ranked(found.rules().stream().map(this::rule)), found.complete(), found.coverage(), 0);
    }

    private Rule rule(Candidate found) {
        HistoryClass likeliest = found.holds().stream()
                .mapToObj(classes::get)
                .max(Comparator.comparingDouble(HistoryClass::mass))
                .orElseThrow();
        int symbol = alphabet.symbol(likeliest.features().observation(), found.action())
                .orElseThrow();
        Word word = likeliest.example().then(symbol).word();
        return Rule.of(product, found, classes).with(word, breach(word));
    }

    /** For the bound whose budget it would use most of. Once a check reaches its work limit, no more are tried. */
    private Optional<Rule.Breach> breach(Word word) {
        Optional<Rule.Breach> worst = Optional.empty();
        double most = -1;
        for (Formula bound : List.copyOf(checkers.keySet())) {
            ExactChecker checker = requireNonNull(checkers.get(bound));
            if (word.length() <= bound.requirement().horizon()) {
                Supplier<Policy> worstPolicy =
                        () -> checker.check(checker.allowing(supervisor, word)).worst();
                Optional<BigFraction> badMass =
                        Work.within(BREACH_WORK_LIMIT, () -> worstPolicy.get().badMass());
                if (badMass.isEmpty()) {
                    checkers.clear();
                    return Optional.empty();
                }
                double usage = bound.bound().usage(badMass.get().doubleValue());
                if (usage > most) {
                    most = usage;
                    worst = Optional.of(
                            new Rule.Breach(bound, checker.objective().probability(badMass.get())));
                }
            }
        }
        return worst;
    }
}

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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Derives an automaton's rules greedily: each covers as much as it can of the bans that no earlier rule covers. */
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
        List<RuleInduction> byAction = inductions();
        double all = uncoveredWeight(byAction);
        Map<Integer, Candidate> next = new TreeMap<>();
        byAction.forEach(induction -> induction.next().ifPresent(found -> next.put(found.action(), found)));
        List<Candidate> rules = new ArrayList<>();
        while (!next.isEmpty() && rules.size() < most) {
            Candidate found = Collections.max(next.values(), Comparator.comparingDouble(Candidate::score));
            rules.add(found);
            dropImplied(rules);
            RuleInduction induction = byAction.get(found.action());
            induction.accept(found);
            next.compute(found.action(), (action, old) -> induction.next().orElse(null));
        }
        double coverage = all == 0 ? 1 : 1 - uncoveredWeight(byAction) / all;
        return new RuleSet(RuleSet.ranked(rules.stream().map(this::rule)), next.isEmpty(), coverage, 0);
    }

    private static double uncoveredWeight(List<RuleInduction> byAction) {
        return byAction.stream().mapToDouble(RuleInduction::uncoveredWeight).sum();
    }

    /** Removes each rule that the other rules for its action imply. */
    private static void dropImplied(List<Candidate> rules) {
        for (Candidate rule : List.copyOf(rules)) {
            BitSet own = (BitSet) rule.holds().clone();
            rules.stream()
                    .filter(other -> !other.equals(rule) && other.action() == rule.action())
                    .forEach(other -> own.andNot(other.holds()));
            if (own.isEmpty()) {
                rules.remove(rule);
            }
        }
    }

    private List<RuleInduction> inductions() {
        int actions = alphabet.actions().size();
        List<BitSet> forbidden = Stream.generate(BitSet::new).limit(actions).toList();
        List<BitSet> allowed = Stream.generate(BitSet::new).limit(actions).toList();
        double[] frequency = new double[classes.size()];
        for (int index = 0; index < frequency.length; index++) {
            HistoryFeatures features = classes.get(index).features();
            for (int symbol : alphabet.choices(features.observation())) {
                boolean enabled = supervisor.dfa().enables(features.state(), symbol);
                (enabled ? allowed : forbidden).get(alphabet.action(symbol)).set(index);
                frequency[index] += enabled ? 0 : classes.get(index).mass();
            }
        }
        Conditions vocabulary = new Conditions(classes, frequency, alphabet);
        return IntStream.range(0, actions)
                .mapToObj(action ->
                        new RuleInduction(action, classes, vocabulary, forbidden.get(action), allowed.get(action)))
                .toList();
    }

    private Rule rule(Candidate found) {
        List<HistoryClass> covered =
                found.holds().stream().mapToObj(classes::get).toList();
        Map<Integer, Double> masses = new TreeMap<>();
        covered.forEach(own -> own.masses().forEach((state, mass) -> masses.merge(state, mass, Double::sum)));
        HistoryClass likeliest = Collections.max(covered, Comparator.comparingDouble(HistoryClass::mass));
        int observation = likeliest.features().observation();
        int symbol = alphabet.symbol(observation, found.action()).orElseThrow();
        Word word = likeliest.example().then(symbol).word();
        List<Condition> when = found.conditions().stream()
                .sorted(Comparator.comparing(Condition::measure))
                .toList();
        return Rule.of(product, found.action(), when, 1, masses).with(word, breach(word));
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

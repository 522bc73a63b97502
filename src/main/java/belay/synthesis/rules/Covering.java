package belay.synthesis.rules;

import belay.model.Alphabet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Rules that were chosen greedily: each covers as much as it can of the bans that no earlier rule covers.
 *
 * @param coverage the share of the bans' weight that they cover
 */
record Covering(List<RuleInduction.Candidate> rules, boolean complete, double coverage) {
    /**
     * There must be a history class.
     *
     * @param strict whether a rule must have no exception
     */
    static Covering of(List<HistoryClass> classes, Alphabet alphabet, boolean strict, int most) {
        Conditions vocabulary = new Conditions(classes, alphabet);
        List<RuleInduction> byAction = IntStream.range(0, alphabet.actions().size())
                .mapToObj(action -> new RuleInduction(action, classes, alphabet, vocabulary, strict))
                .toList();
        double all = uncoveredWeight(byAction);
        Map<Integer, RuleInduction.Candidate> next = new TreeMap<>();
        byAction.forEach(induction -> induction.next().ifPresent(found -> next.put(found.action(), found)));
        List<RuleInduction.Candidate> rules = new ArrayList<>();
        while (!next.isEmpty() && rules.size() < most) {
            RuleInduction.Candidate found =
                    Collections.max(next.values(), Comparator.comparingDouble(own -> own.score(strict)));
            rules.add(found);
            dropImplied(rules);
            RuleInduction induction = byAction.get(found.action());
            induction.accept(found);
            next.compute(found.action(), (action, old) -> induction.next().orElse(null));
        }
        return new Covering(rules, next.isEmpty(), all == 0 ? 1 : 1 - uncoveredWeight(byAction) / all);
    }

    private static double uncoveredWeight(List<RuleInduction> byAction) {
        return byAction.stream().mapToDouble(RuleInduction::uncoveredWeight).sum();
    }

    /** Removes each rule that the other rules for its action imply. One with exceptions implies none. */
    private static void dropImplied(List<RuleInduction.Candidate> rules) {
        for (RuleInduction.Candidate rule : List.copyOf(rules)) {
            BitSet own = (BitSet) rule.holds().clone();
            rules.stream()
                    .filter(other -> !other.equals(rule) && other.action() == rule.action() && other.errors() == 0)
                    .forEach(other -> own.andNot(other.holds()));
            if (own.isEmpty()) {
                rules.remove(rule);
            }
        }
    }
}

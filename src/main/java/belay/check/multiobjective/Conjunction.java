package belay.check.multiobjective;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.BeliefMdp;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Objective;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Several bounds that one supervisor must keep together. One exists exactly when a deterministic policy keeps them all. Horizons
 * may differ. It keeps what it has computed, and is for one thread at a time.
 */
public final class Conjunction {
    private final List<Formula> parts;
    private final List<ExactChecker> checkers;

    private final Map<List<Integer>, ParetoSets> sets = new HashMap<>();

    /** The formula must {@linkplain Formula#isConjunction be one}. */
    public Conjunction(Formula formula) {
        this(new FormulaChecker(formula));
    }

    /** It goes on from what the checker has computed. */
    public Conjunction(FormulaChecker whole) {
        parts = whole.formula().conjuncts();
        checkers = whole.formula().operators().stream().map(whole::checker).toList();
    }

    public List<Formula> parts() {
        return parts;
    }

    public ExactChecker checker(int part) {
        return checkers.get(part);
    }

    /** The first of the parts whose horizon is the longest, and so the supervisor's. */
    public int longest() {
        return parts.indexOf(Formula.longest(parts));
    }

    private int horizon() {
        return Formula.longest(parts).horizon();
    }

    private List<Integer> all() {
        return IntStream.range(0, parts.size()).boxed().toList();
    }

    public Bound bound(int part) {
        return parts.get(part).bound();
    }

    private List<Bound> boundsOf(List<Integer> chosen) {
        return chosen.stream().map(this::bound).toList();
    }

    private ParetoSets setsOf(List<Integer> chosen) {
        Stream<BeliefMdp> graphs =
                chosen.stream().map(part -> checker(part).beliefs().mdp());
        return sets.computeIfAbsent(chosen, unused -> new ParetoSets(graphs.toList()));
    }

    /** Of one part, as if the others were not there. */
    public Outlook outlook(int part) {
        return Outlook.of(checkers.get(part), bound(part));
    }

    public Outlook.Standing standing() {
        if (all().stream().allMatch(part -> outlook(part).standing() == Outlook.Standing.ALWAYS_SATISFIED)) {
            return Outlook.Standing.ALWAYS_SATISFIED;
        }
        return canHold(all()) ? Outlook.Standing.NEEDS_SUPERVISOR : Outlook.Standing.IMPOSSIBLE;
    }

    /** A bound that no controller breaks conflicts with none. */
    private boolean canHold(List<Integer> chosen) {
        List<Integer> binding = binding(chosen);
        return binding.stream().noneMatch(part -> outlook(part).standing() == Outlook.Standing.IMPOSSIBLE)
                && (binding.size() < 2
                        || setsOf(binding).front().stream().anyMatch(bad -> bad.isAllowedBy(boundsOf(binding))));
    }

    /** The indices of a smallest set of bounds that cannot hold together; none if all can. */
    public List<Integer> conflict() {
        Deque<List<Integer>> holding = new ArrayDeque<>(canHold(all()) ? List.of() : List.of(List.of()));
        while (!holding.isEmpty()) {
            List<Integer> set = holding.remove();
            for (int part = set.isEmpty() ? 0 : set.get(set.size() - 1) + 1; part < parts.size(); part++) {
                Work.checkpoint();
                List<Integer> larger =
                        Stream.concat(set.stream(), Stream.of(part)).toList();
                if (!canHold(larger)) {
                    return larger;
                }
                holding.add(larger);
            }
        }
        return List.of();
    }

    /** Those of some bounds that a controller can break. */
    public List<Integer> binding(List<Integer> chosen) {
        return chosen.stream()
                .filter(part -> outlook(part).standing() != Outlook.Standing.ALWAYS_SATISFIED)
                .toList();
    }

    /** The values that a controller can guarantee for some of the parts at once, and that none can better on all. */
    public List<List<BigFraction>> front(List<Integer> chosen) {
        return chosen.size() == 1
                ? List.of(List.of(outlook(chosen.get(0)).achievable()))
                : values(chosen, setsOf(chosen).front());
    }

    /** The same if the controller saw the model's state. */
    public List<List<BigFraction>> frontWithFullSight(List<Integer> chosen) {
        List<Objective> objectives =
                chosen.stream().map(part -> checker(part).objective()).toList();
        return values(chosen, new VisibleState(checker(0).dynamics(), objectives).front());
    }

    /** A policy that guarantees a point of the {@link #front}, as a supervisor. It is free once those parts are settled. */
    public Supervisor attaining(List<Integer> chosen, List<BigFraction> point) {
        if (chosen.size() == 1) {
            return new Supervisor(
                    checker(chosen.get(0)).check().safest().strings(),
                    parts.get(chosen.get(0)).horizon());
        }
        ParetoSets own = setsOf(chosen);
        return supervisor(own.attaining(own.front().get(front(chosen).indexOf(point))));
    }

    private List<List<BigFraction>> values(List<Integer> chosen, List<CostVector> front) {
        return front.stream()
                .map(bad -> IntStream.range(0, chosen.size())
                        .mapToObj(index -> value(chosen.get(index), bad.get(index)))
                        .toList())
                .toList();
    }

    private BigFraction value(int part, BigFraction badMass) {
        return checker(part).objective().probability(badMass);
    }

    /** For each part, its value under its own worst controller that obeys. */
    public List<BigFraction> worstCases(Supervisor supervisor) {
        return all().stream()
                .map(part -> value(part, checker(part).check(supervisor).worst().badMass()))
                .toList();
    }

    /** The policy that keeps every bound and has the least peak utilisation of their budgets, as a supervisor. There must be one. */
    public Supervisor policy() {
        return supervisor(tree(Optional.empty()).automaton());
    }

    /** A maximal supervisor that allows all that a sound one does; with none, all that the {@link #policy} does. */
    public Supervisor widen(Optional<Supervisor> start) {
        return Stream.of(JointWidening.Order.values())
                .map(order -> supervisor(tree(start).widened(order)))
                .distinct()
                .max(Comparator.comparing(
                        widened -> checkers.get(longest()).product(widened).allowedStrings()))
                .orElseThrow();
    }

    /** Whether a sound supervisor could enable no more action after any history, however it went on from there. */
    public boolean isMaximal(Supervisor sound) {
        return horizon() == 0 || tree(Optional.of(sound)).isMaximal();
    }

    /** A sound supervisor that also allows this string, of which it allows all but the last symbol; nothing if none does. */
    public Optional<Supervisor> allowing(Supervisor sound, Word word) {
        return tree(Optional.of(sound)).allowing(word).map(this::supervisor);
    }

    private JointWidening tree(Optional<Supervisor> start) {
        Optional<Dfa> dfa = start.map(given -> given.governing(horizon()).dfa());
        return new JointWidening(setsOf(all()), boundsOf(all()), dfa);
    }

    private Supervisor supervisor(Dfa dfa) {
        return new Supervisor(dfa, horizon());
    }
}

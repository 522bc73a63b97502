package belay.synthesis;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Evidence;
import belay.check.Policy;
import belay.check.PolicyFinder;
import belay.check.Product;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.synthesis.Solutions.Budget;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** The three oracles that judge a hypothesis. Each may assume that those before it had no objection. */
record Oracles(Solutions solutions, Dfa safestPolicy, BanStrategy strategy, Optional<Sampling> sampling) {
    private static final int EVIDENCE_KEPT = 12;

    /** The safest policy must stay allowed: that is what makes the run end with a supervisor. */
    Event.JudgedByP askP(Step step) {
        return new Event.JudgedByP(
                safestPolicy, safestPolicy.firstWordRejectedBy(supervisor(step).dfa()));
    }

    Event.JudgedByB askB(Step step) {
        Product product = solutions.longest().product(supervisor(step));
        Optional<Product.DarkState> block = product.firstBlock();
        if (block.isEmpty() || !step.table().hasPrefix(block.get().history())) {
            return new Event.JudgedByB(block, List.of(), Optional.empty());
        }
        Product.Doom doom = product.doom();
        Ban ban = new Ban.Doomed(step.iteration(), doom.strings().first(1).get(0), doom.strings());
        return new Event.JudgedByB(block, doom.darkStates(), Optional.of(ban));
    }

    /** {@code chosen} is a piece of evidence to ban in place of the heaviest. */
    Event.JudgedByS askS(Step step, Optional<Word> chosen) {
        Event.JudgedByS first = askS(step, chosen, 0);
        Event.JudgedByS last = first;
        for (int part = 1; part < solutions.budgets().size() && last.ban().isEmpty(); part++) {
            last = askS(step, chosen, part);
        }
        return last.ban().isPresent() ? last : first;
    }

    private Event.JudgedByS askS(Step step, Optional<Word> chosen, int part) {
        Budget budget = solutions.budgets().get(part);
        Supervisor supervisor = supervisor(step);
        PolicyFinder.Found found = new PolicyFinder(budget.checker(), sampling).worst(supervisor);
        Policy worst = found.policy();
        BigFraction badMass = worst.badMass();
        Set<Evidence> evidence = worst.evidence(Optional.empty())
                .limit(EVIDENCE_KEPT)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Optional<Ban> ban = Optional.empty();
        if (!budget.bound().allows(badMass)) {
            // Safe strings alone are within the budget, so some evidence is not safe.
            Evidence culprit =
                    worst.evidence(Optional.of(safestPolicy)).findFirst().orElseThrow();
            evidence.add(culprit);
            ban = Optional.of(ban(step, chosen.orElse(culprit.word())));
        }
        List<Event.RankedEvidence> ranked = evidence.stream()
                .map(piece ->
                        new Event.RankedEvidence(piece.word(), piece.weight(), safestPolicy.accepts(piece.word())))
                .toList();
        Event.TwinList twins = ban.isEmpty() || strategy == BanStrategy.SINGLE
                ? Event.TwinList.NONE
                : TwinFinder.find(step.membership().root(), supervisor.dfa(), ban.get());
        BigFraction value = budget.checker().objective().probability(badMass);
        int first = worst.worstFirstObservation();
        return new Event.JudgedByS(
                value, badMass, worst.strings(), first, ranked, ban, twins, found.convergence(), part);
    }

    private Ban ban(Step step, Word counterexample) {
        History history = step.membership().root().then(counterexample);
        History.Account first = history.account(0);
        return switch (strategy) {
            case SINGLE -> new Ban.Single(step.iteration(), counterexample);
            case RISKIER -> new Ban.Riskier(step.iteration(), counterexample, first.risk());
            case TWINS -> new Ban.Twins(step.iteration(), counterexample, first.belief(), history.action());
        };
    }

    Supervisor supervisor(Step step) {
        return new Supervisor(step.dfa(), solutions.longest().objective().horizon());
    }
}

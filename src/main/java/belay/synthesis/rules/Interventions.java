package belay.synthesis.rules;

import belay.automaton.Word;
import belay.check.ClosedLoop;
import belay.check.Work;
import belay.check.product.Occupancy;
import belay.check.product.ProductPomdp;
import belay.model.Alphabet;
import belay.pctl.Objective;
import belay.synthesis.shield.Shield;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** Counts where a shield steps in, on seeded runs of a controller that picks evenly among the enabled actions. */
final class Interventions {
    /** Over all runs. */
    private static final int DECISIONS = 20_000;

    private static final int MIN_RUNS = 20;
    private static final int MAX_RUNS = 2_000;

    private final ProductPomdp product;
    private final Alphabet alphabet;
    private final int[] observationCounts;

    /** By symbol and hidden state: how often it was disabled. */
    private final Map<Integer, Map<Integer, Double>> bans = new TreeMap<>();

    private Interventions(ProductPomdp product) {
        this.product = product;
        alphabet = product.alphabet();
        observationCounts = new int[alphabet.observations().size()];
    }

    static RuleSet of(Shield shield, int most) {
        ProductPomdp longest = shield.longestProduct();
        Interventions counts = new Interventions(longest);
        ClosedLoop loop = shield.loop(longest, ClosedLoop.Driver.RANDOM);
        int runs = Math.max(MIN_RUNS, Math.min(MAX_RUNS, DECISIONS / Math.max(1, shield.horizon())));
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < runs; run++) {
            Work.checkpoint();
            counts.add(loop, random);
        }
        List<Rule> all = RuleSet.ranked(
                counts.bans.entrySet().stream().map(ban -> counts.rule(ban.getKey(), ban.getValue(), runs)));
        List<Rule> top = all.subList(0, Math.min(most, all.size()));
        double covered = top.stream().mapToDouble(Rule::frequency).sum();
        double total = all.stream().mapToDouble(Rule::frequency).sum();
        return new RuleSet(top, top.size() == all.size(), all.isEmpty() ? 1 : covered / total, runs);
    }

    private void add(ClosedLoop loop, RandomGenerator random) {
        List<List<Integer>> enabled = new ArrayList<>();
        ClosedLoop.Episode episode =
                loop.run(ClosedLoop.Controller.watched((seen, decision) -> enabled.add(decision.enabled())), random);
        Objective objective = product.objective();
        Word word = episode.word();
        for (int step = 0, state = 0; step < enabled.size(); step++) {
            int entered = episode.states().get(step);
            int seen = alphabet.observation(word.at(step));
            state = step == 0
                    ? objective.start(entered, seen)
                    : objective.successor(state, alphabet.action(word.at(step - 1)), entered, seen);
            observationCounts[seen]++;
            for (int symbol : alphabet.choices(seen)) {
                if (!enabled.get(step).contains(alphabet.action(symbol))) {
                    bans.computeIfAbsent(symbol, unused -> new TreeMap<>()).merge(state, 1.0, Double::sum);
                }
            }
        }
    }

    private Rule rule(int symbol, Map<Integer, Double> counts, int runs) {
        int observation = alphabet.observation(symbol);
        double times = Occupancy.total(counts);
        Map<Integer, Double> masses = new TreeMap<>();
        counts.forEach((state, count) -> masses.put(state, count / runs));
        Condition seeing = new Condition(Condition.Measure.OBSERVATION, 0, 0, Condition.Relation.IS, observation);
        return Rule.of(
                product, alphabet.action(symbol), List.of(seeing), times / observationCounts[observation], masses);
    }
}

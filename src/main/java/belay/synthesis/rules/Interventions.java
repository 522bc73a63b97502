package belay.synthesis.rules;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.ClosedLoop;
import belay.check.Work;
import belay.check.product.ProductPomdp;
import belay.check.product.SharedWord;
import belay.model.Alphabet;
import belay.pctl.Objective;
import belay.synthesis.shield.Shield;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** Finds where a shield steps in, on seeded runs of a controller that picks evenly among the enabled actions. */
final class Interventions {
    /** Over all runs. */
    private static final int DECISIONS = 20_000;

    private static final int MIN_RUNS = 20;
    private static final int MAX_RUNS = 2_000;

    /** In a model with more states, the beliefs of so many decisions would fill the memory. */
    private static final int MAX_STATES_FOR_BELIEFS = 100;

    private final ProductPomdp product;
    private final Alphabet alphabet;
    private final int runs;

    /** By hidden state, how often in a run each was met. */
    private final Map<Situation, Map<Integer, Double>> met = new LinkedHashMap<>();

    private record Situation(HistoryFeatures features, List<Integer> enabled) {}

    private Interventions(Shield shield) {
        product = shield.longestProduct();
        alphabet = product.alphabet();
        runs = Math.max(MIN_RUNS, Math.min(MAX_RUNS, DECISIONS / Math.max(1, shield.horizon())));
    }

    static RuleSet of(Shield shield, int most) {
        Interventions counts = new Interventions(shield);
        ClosedLoop loop = shield.loop(counts.product, ClosedLoop.Driver.RANDOM);
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < counts.runs; run++) {
            Work.checkpoint();
            counts.add(loop, random);
        }
        return counts.rules(most);
    }

    private void add(ClosedLoop loop, RandomGenerator random) {
        List<List<Integer>> enabled = new ArrayList<>();
        ClosedLoop.Episode episode =
                loop.run(ClosedLoop.Controller.watched((seen, decision) -> enabled.add(decision.enabled())), random);
        Objective objective = product.objective();
        Word word = episode.word();
        HistoryFeatures.Memory memory = HistoryFeatures.Memory.LAST_ACTION;
        HistoryFeatures features = HistoryFeatures.atStart(alphabet, memory);
        for (int step = 0, state = 0; step < enabled.size(); step++) {
            int entered = episode.states().get(step);
            int seen = alphabet.observation(word.at(step));
            state = step == 0
                    ? objective.start(entered, seen)
                    : objective.successor(state, features.lastAction(), entered, seen);
            features = product.dynamics().stateCount() > MAX_STATES_FOR_BELIEFS
                    ? features.seeing(seen)
                    : features.seeing(seen, product);
            met.computeIfAbsent(new Situation(features, List.copyOf(enabled.get(step))), unused -> new TreeMap<>())
                    .merge(state, 1.0 / runs, Double::sum);
            features = features.after(alphabet.action(word.at(step)), Dfa.INITIAL, memory);
        }
    }

    private RuleSet rules(int most) {
        List<HistoryClass> classes = new ArrayList<>();
        met.forEach((situation, masses) ->
                classes.add(new HistoryClass(situation.features(), situation.enabled(), SharedWord.EMPTY, masses)));
        if (classes.isEmpty()) {
            return new RuleSet(List.of(), true, 1, runs);
        }
        Covering found = Covering.of(classes, alphabet, false, most);
        return new RuleSet(
                RuleSet.ranked(found.rules().stream().map(rule -> Rule.of(product, rule, classes))),
                found.complete(),
                found.coverage(),
                runs);
    }
}

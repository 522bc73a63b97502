package belay.synthesis.rules;

import belay.check.ClosedLoop;
import belay.check.Work;
import belay.check.simulation.Simulation;
import belay.model.Alphabet;
import belay.synthesis.shield.Guarantee;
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

    private static final int FEWEST_RUNS = 20;
    private static final int MOST_RUNS = 2_000;

    private final Alphabet alphabet;
    private final int[] sightings;

    /** By symbol and hidden state: how often it was disabled. */
    private final Map<Integer, Map<Integer, Double>> bans = new TreeMap<>();

    private Interventions(Alphabet alphabet) {
        this.alphabet = alphabet;
        sightings = new int[alphabet.observations().size()];
    }

    static Rulebook of(Shield shield, int most) {
        Guarantee longest = shield.longest();
        Interventions counts = new Interventions(longest.formula().dynamics().alphabet());
        Simulation simulation = new Simulation(longest.formula().dynamics(), longest.objective(), shield.start());
        int runs = Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, DECISIONS / Math.max(1, shield.horizon())));
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < runs; run++) {
            Work.checkpoint();
            counts.add(simulation, random);
        }
        List<Rule> all = Rulebook.ranked(
                counts.bans.entrySet().stream().map(ban -> counts.rule(longest, ban.getKey(), ban.getValue(), runs)));
        List<Rule> top = all.subList(0, Math.min(most, all.size()));
        return new Rulebook(top, top.size() == all.size(), all.isEmpty() ? 1 : bites(top) / bites(all), runs);
    }

    private static double bites(List<Rule> rules) {
        return rules.stream().mapToDouble(Rule::bites).sum();
    }

    private void add(Simulation simulation, RandomGenerator random) {
        List<List<Integer>> disabled = new ArrayList<>();
        ClosedLoop.Episode episode = simulation.run(
                (observation, decision, draws) -> {
                    sightings[observation]++;
                    disabled.add(alphabet.choices(observation).stream()
                            .filter(symbol -> !decision.enabled().contains(alphabet.action(symbol)))
                            .toList());
                    return Simulation.Controller.RANDOM.pick(observation, decision, draws);
                },
                random);
        for (int step = 0; step < disabled.size(); step++) {
            for (int symbol : disabled.get(step)) {
                bans.computeIfAbsent(symbol, unused -> new TreeMap<>())
                        .merge(episode.states().get(step), 1.0, Double::sum);
            }
        }
    }

    private Rule rule(Guarantee longest, int symbol, Map<Integer, Double> counts, int runs) {
        int observation = alphabet.observation(symbol);
        double times = counts.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<Integer, Double> masses = new TreeMap<>();
        counts.forEach((state, count) -> masses.put(state, count / runs));
        Condition seeing = new Condition(Condition.Measure.OBSERVATION, 0, 0, Condition.Relation.IS, observation);
        return Rule.of(
                longest.formula(),
                longest.objective(),
                alphabet.action(symbol),
                List.of(seeing),
                times / sightings[observation],
                masses);
    }
}

package belay.synthesis.rules;

import belay.check.Work;
import belay.model.Alphabet;
import belay.model.Pomdp;
import belay.synthesis.rules.Condition.Measure;
import belay.synthesis.rules.Condition.Relation;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The conditions that separate some history classes from others, the simplest first. */
final class Conditions {
    /** Of a measure with more values, such as the state of a large automaton, only those where most is forbidden are tried. */
    private static final int MAX_VALUES = 24;

    /** Of more states, only the chances of those are tried in which most is forbidden. */
    private static final int MAX_CHANCES = 8;

    private final List<HistoryClass> classes;
    private final double[] frequency;
    private final Map<BitSet, Condition> conditions = new LinkedHashMap<>();
    private final List<ChanceThresholds> chances;

    /** There is at least one history class. */
    Conditions(List<HistoryClass> classes, Alphabet alphabet) {
        this.classes = classes;
        frequency = classes.stream()
                .mapToDouble(own -> own.mass()
                        * (alphabet.choices(own.features().observation()).size()
                                - own.enabled().size()))
                .toArray();
        Map<Integer, Double> byState = new TreeMap<>();
        for (int index = 0; index < frequency.length; index++) {
            double bans = frequency[index];
            classes.get(index)
                    .features()
                    .belief()
                    .chances()
                    .forEach((state, chance) -> byState.merge(state, chance * bans, Double::sum));
        }
        chances = heaviest(byState, MAX_CHANCES)
                .map(state -> new ChanceThresholds(state, classes))
                .toList();
        HistoryFeatures any = classes.get(0).features();
        Set<Integer> observations = new TreeSet<>();
        classes.forEach(own -> observations.add(own.features().observation()));
        observations.removeIf(seen ->
                any.seen().isEmpty() || alphabet.observations().get(seen).equals(Pomdp.INIT));
        List<Integer> actions = IntStream.range(0, any.done().size()).boxed().toList();
        add(Measure.STEP, 0, 0, Relation.IS, Relation.AT_MOST, Relation.AT_LEAST);
        add(Measure.OBSERVATION, 0, 0, Relation.IS, Relation.IS_NOT);
        add(Measure.LAST_ACTION, 0, 0, Relation.IS, Relation.IS_NOT);
        addLeads(Measure.OBSERVATION_LEAD, observations);
        addCounts(Measure.TIMES_SEEN, observations);
        addCounts(Measure.TIMES_DONE, actions);
        addCounts(Measure.PAUSE, IntStream.range(0, any.since().size()).boxed().toList());
        addLeads(Measure.ACTION_LEAD, actions);
        add(Measure.STATE, 0, 0, Relation.IS);
    }

    /** Each with the history classes on which it holds. No two hold on the same. */
    Map<BitSet, Condition> conditions() {
        return conditions;
    }

    List<ChanceThresholds> chances() {
        return chances;
    }

    /** Those among some history classes on which it holds. */
    BitSet where(Condition condition, BitSet among) {
        BitSet holds = new BitSet();
        among.stream()
                .filter(index -> condition.holdsIn(classes.get(index).features()))
                .forEach(holds::set);
        return holds;
    }

    private static Stream<Integer> heaviest(Map<Integer, Double> weights, int most) {
        return weights.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .limit(most)
                .map(Map.Entry::getKey);
    }

    private void addCounts(Measure measure, Collection<Integer> counted) {
        counted.forEach(first -> add(measure, first, 0, Relation.AT_MOST, Relation.AT_LEAST));
    }

    private void addLeads(Measure measure, Collection<Integer> counted) {
        for (int first : counted) {
            counted.stream()
                    .filter(second -> second != first)
                    .forEach(second -> add(measure, first, second, Relation.AT_MOST));
        }
    }

    private void add(Measure measure, int first, int second, Relation... relations) {
        Work.checkpoint();
        Map<Integer, Double> values = new TreeMap<>();
        for (int index = 0; index < classes.size(); index++) {
            HistoryFeatures features = classes.get(index).features();
            values.merge(Condition.valueOf(measure, first, second, features), frequency[index], Double::sum);
        }
        values.keySet().removeIf(value -> measure == Measure.LAST_ACTION && value < 0);
        List<Integer> numbers = heaviest(values, MAX_VALUES).toList();
        BitSet all = new BitSet();
        all.set(0, classes.size());
        for (Relation relation : relations) {
            for (int number : numbers) {
                Condition condition = new Condition(measure, first, second, relation, number);
                BitSet holds = where(condition, all);
                if (holds.cardinality() < classes.size()) {
                    conditions.putIfAbsent(holds, condition);
                }
            }
        }
    }
}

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

/** The conditions that separate some history classes from others, the simplest first. */
final class Conditions {
    /** Of a measure with more values, such as the state of a large automaton, only those where most is forbidden are tried. */
    private static final int MAX_VALUES = 24;

    private final List<HistoryClass> classes;
    private final double[] frequency;
    private final Map<BitSet, Condition> conditions = new LinkedHashMap<>();

    /** {@code frequency} weighs each history class, of which there is at least one. */
    Conditions(List<HistoryClass> classes, double[] frequency, Alphabet alphabet) {
        this.classes = classes;
        this.frequency = frequency;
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

    BitSet where(Condition condition) {
        BitSet holds = new BitSet();
        for (int index = 0; index < classes.size(); index++) {
            holds.set(index, condition.holdsIn(classes.get(index).features()));
        }
        return holds;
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
        List<Integer> numbers = values.entrySet().stream()
                .filter(value -> measure != Measure.LAST_ACTION || value.getKey() >= 0)
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .limit(MAX_VALUES)
                .map(Map.Entry::getKey)
                .toList();
        for (Relation relation : relations) {
            for (int number : numbers) {
                Condition condition = new Condition(measure, first, second, relation, number);
                BitSet holds = where(condition);
                if (holds.cardinality() < classes.size()) {
                    conditions.putIfAbsent(holds, condition);
                }
            }
        }
    }
}

package belay.io.cassandra;

import belay.check.Work;
import belay.model.Pomdp;
import belay.model.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The R entries of a file, with their wildcards. For each cell, the last statement that covers it holds. */
final class RewardTable {
    private static final int ANY = -1;
    private static final int TARGET = 2;
    private static final int OBSERVATION = 3;

    private final CassandraTokens tokens;

    /** Actions, states, next states and, unless it is an MDP, observations. */
    private final List<NameIndex> axes;

    private final Map<List<Integer>, Entry> entries = new HashMap<>();

    /** For each shape of entry, a bit for each axis that is no wildcard. */
    private final Set<Integer> shapes = new HashSet<>();

    private int statements;

    private record Entry(int statement, BigFraction value) {}

    RewardTable(CassandraTokens tokens, List<NameIndex> axes) {
        this.tokens = tokens;
        this.axes = axes;
    }

    boolean isEmpty() {
        return statements == 0;
    }

    /** Reads a statement after its letter. */
    void read() {
        statements++;
        List<Integer> given = new ArrayList<>();
        tokens.expect(":");
        do {
            given.add(tokens.accept("*") ? ANY : axes.get(given.size()).index(tokens));
        } while (given.size() < axes.size() && tokens.accept(":") && !atValues());
        tokens.accept(":");
        readValues(given);
    }

    /** A colon may stand before the numbers. An index has no sign and no decimal point. */
    private boolean atValues() {
        return tokens.atNumber() && tokens.peek().text().matches("[-+].*|.*\\..*");
    }

    private void readValues(List<Integer> given) {
        if (given.size() == axes.size()) {
            Work.checkpoint();
            entries.put(List.copyOf(given), new Entry(statements, tokens.number("a reward")));
            shapes.add(IntStream.range(0, axes.size())
                    .map(axis -> given.get(axis) == ANY ? 0 : 1 << axis)
                    .sum());
            return;
        }
        for (int index = 0, size = axes.get(given.size()).size(); index < size; index++) {
            given.add(index);
            readValues(given);
            given.remove(given.size() - 1);
        }
    }

    /** What an action earns in a state, averaged over where it leads and what is seen there. */
    BigFraction expected(String name, int state, Pomdp model) {
        int action = axes.get(0).indexOf(name);
        List<State> states = model.states();
        if (!dependsOn(TARGET) && !dependsOn(OBSERVATION)) {
            return cell(action, state, ANY, ANY);
        }

        BigFraction sum = BigFraction.ZERO;
        for (Map.Entry<String, BigFraction> step :
                Objects.requireNonNull(states.get(state).next().get(name)).entrySet()) {
            Work.checkpoint();
            int target = axes.get(TARGET).indexOf(step.getKey());
            if (!dependsOn(OBSERVATION)) {
                sum = sum.add(step.getValue().multiply(cell(action, state, target, ANY)));
                continue;
            }
            State entered = states.get(target);
            for (Map.Entry<String, BigFraction> seen :
                    entered.observeAfter().getOrDefault(name, entered.observe()).entrySet()) {
                BigFraction value =
                        cell(action, state, target, model.observations().indexOf(seen.getKey()));
                sum = sum.add(step.getValue().multiply(seen.getValue()).multiply(value));
            }
        }
        return sum;
    }

    private boolean dependsOn(int axis) {
        return shapes.stream().anyMatch(shape -> (shape >> axis & 1) == 1);
    }

    private BigFraction cell(int... indices) {
        return shapes.stream()
                .map(shape -> entries.get(IntStream.range(0, axes.size())
                        .mapToObj(axis -> (shape >> axis & 1) == 1 ? indices[axis] : ANY)
                        .toList()))
                .filter(Objects::nonNull)
                .max(Comparator.comparingInt(Entry::statement))
                .map(Entry::value)
                .orElse(BigFraction.ZERO);
    }
}

package belay.diagram;

import belay.model.State;
import belay.model.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * A state's name as it is drawn. One that is called by its variables' values shows each with its variable. The numbers go in its ring,
 * and the truth values and what the ring has no room for go under it.
 */
record StateName(List<String> inRing, List<String> under) {
    private static final double ONE_LINE = 54;
    private static final int RING_LINES = 3;
    /** Of the widest ring's room, what the first and the last of three lines have. */
    private static final double OUTER_SHARE = 0.92;

    private static final int LINES_UNDER = 3;

    /** The rooms are the widths in the widest ring, and under it. */
    static StateName of(State state, double ringRoom, double roomUnder) {
        List<String> plain = Lettering.wrapped(state.inWords(), ONE_LINE);
        Map<String, Value> variables = state.namingVariables();
        if (variables.isEmpty() || Lettering.width(plain, Lettering.NAME_SIZE) <= ringRoom) {
            return new StateName(plain, List.of());
        }
        Deque<String> numbers = new ArrayDeque<>();
        Deque<String> truths = new ArrayDeque<>();
        variables.forEach((variable, value) -> {
            if (value instanceof Value.Truth truth) {
                truths.add((truth.holds() ? "" : "!") + variable);
            } else {
                numbers.add(variable + "=" + value.written());
            }
        });
        Deque<String> first = numbers.isEmpty() ? truths : numbers;
        List<String> inRing = new ArrayList<>();
        while (inRing.size() < RING_LINES
                && !first.isEmpty()
                && Lettering.width(first.getFirst(), Lettering.NAME_SIZE) <= OUTER_SHARE * ringRoom) {
            inRing.add(first.removeFirst());
        }
        Deque<String> terms = new ArrayDeque<>(numbers);
        terms.addAll(truths);

        return new StateName(inRing.isEmpty() ? List.of("…") : inRing, packed(terms, roomUnder));
    }

    private static List<String> packed(Deque<String> terms, double room) {
        List<String> lines = new ArrayList<>();
        while (lines.size() < LINES_UNDER && !terms.isEmpty()) {
            String line = terms.removeFirst();
            while (!terms.isEmpty() && Lettering.width(line + ", " + terms.getFirst(), Lettering.LABEL_SIZE) <= room) {
                line += ", " + terms.removeFirst();
            }
            lines.add(Lettering.shortened(line, Lettering.LABEL_SIZE, room));
        }
        if (!terms.isEmpty()) {
            lines.add("+" + terms.size() + " more");
        }
        return lines;
    }
}

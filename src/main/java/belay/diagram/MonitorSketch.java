package belay.diagram;

import static java.util.Objects.requireNonNull;

import belay.pctl.monitor.TaskMonitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The sketch of a task's monitor. A state has a double ring if a path that ends there satisfies the task.
 *
 * @param key by the name of each state that is drawn and not decided, what is left to do there
 */
public record MonitorSketch(Sketch sketch, Map<String, String> key, OptionalInt met, OptionalInt failed) {
    private static final Point SPACING = new Point(190, 120);
    private static final int MOST_COLUMNS = 6;
    private static final int MOST_STATES = 24;
    private static final double RADIUS = 27;
    private static final String OTHERWISE = "else";

    public static MonitorSketch of(TaskMonitor monitor) {
        List<TaskMonitor.Edge> edges = new ArrayList<>(monitor.edges(OptionalInt.empty()));
        Map<Integer, Integer> depths = new LinkedHashMap<>();
        for (int index = 0; index < edges.size(); index++) {
            TaskMonitor.Edge edge = edges.get(index);
            boolean decided = monitor.isDecided(edge.to());
            if (!depths.containsKey(edge.to()) && (decided || depths.size() < MOST_STATES)) {
                depths.put(
                        edge.to(),
                        edge.from().isEmpty()
                                ? 0
                                : depths.getOrDefault(edge.from().getAsInt(), 0) + 1);
                edges.addAll(decided ? List.of() : withElse(monitor.edges(OptionalInt.of(edge.to()))));
            }
        }
        Function<Boolean, OptionalInt> sink = accepts -> depths.keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(state -> monitor.isDecided(state) && monitor.accepts(state) == accepts)
                .findFirst();
        OptionalInt failed = sink.apply(false);
        Map<Integer, Point> places = places(depths, sink.apply(true), failed);
        Map<String, String> key = new LinkedHashMap<>();
        List<Vertex> vertices = new ArrayList<>();
        for (int state : depths.keySet()) {
            String name = monitor.isDecided(state) ? (monitor.accepts(state) ? "met" : "failed") : "m" + key.size();
            if (!monitor.isDecided(state)) {
                key.put(name, monitor.remaining(state));
            }
            vertices.add(new Vertex(
                    state,
                    requireNonNull(places.get(state)),
                    RADIUS,
                    List.of(name),
                    monitor.accepts(state),
                    List.of()));
        }
        boolean oneStart = edges.stream().filter(edge -> edge.from().isEmpty()).count() == 1;
        List<Link> links = edges.stream()
                .filter(edge -> depths.containsKey(edge.to()))
                .map(edge -> new Link(
                        edge.from().orElse(Link.OUTSIDE),
                        edge.to(),
                        oneStart && edge.from().isEmpty() ? List.of() : AutomatonSketch.fitted(edge.condition())))
                .toList();
        return new MonitorSketch(
                new Sketch(vertices, links, monitor.ownStates().size() - vertices.size()),
                key,
                sink.apply(true),
                failed);
    }

    /** Of the edges that leave one state, that with the longest condition needs none. */
    private static List<TaskMonitor.Edge> withElse(List<TaskMonitor.Edge> edges) {
        TaskMonitor.Edge longest = Collections.max(
                edges,
                Comparator.comparingInt(edge -> edge.condition().toString().length()));
        boolean isShort =
                longest.condition().size() == 1 && !longest.condition().get(0).contains(" & ");
        return edges.stream()
                .map(edge -> edge.equals(longest) && !isShort
                        ? new TaskMonitor.Edge(edge.from(), edge.to(), List.of(OTHERWISE))
                        : edge)
                .toList();
    }

    /** In columns by distance from the start, which wind back and forth if they are many. Success comes last, and failure below. */
    private static Map<Integer, Point> places(Map<Integer, Integer> depths, OptionalInt met, OptionalInt failed) {
        Map<Integer, List<Integer>> columns = new TreeMap<>();
        depths.forEach((state, depth) -> {
            if (state != met.orElse(-1) && state != failed.orElse(-1)) {
                columns.computeIfAbsent(depth, unused -> new ArrayList<>()).add(state);
            }
        });
        met.ifPresent(state -> columns.put(columns.size(), List.of(state)));
        int height = columns.values().stream().mapToInt(List::size).max().orElse(0);
        Map<Integer, Point> places = new HashMap<>();
        columns.forEach((depth, states) -> {
            int band = depth / MOST_COLUMNS;
            int column = band % 2 == 0 ? depth % MOST_COLUMNS : MOST_COLUMNS - 1 - depth % MOST_COLUMNS;
            for (int row = 0; row < states.size(); row++) {
                places.put(
                        states.get(row),
                        new Point(
                                column * SPACING.x(),
                                (band * height * 1.3 + row - (states.size() - 1) / 2.0) * SPACING.y()));
            }
        });
        Box rest = Box.enclosing(places.values());
        failed.ifPresent(state -> places.put(
                state,
                new Point(
                        Math.max(0, rest.centre().x() - (met.isPresent() ? SPACING.x() / 2 : 0)),
                        rest.bottom() + 1.2 * SPACING.y())));
        return places;
    }
}

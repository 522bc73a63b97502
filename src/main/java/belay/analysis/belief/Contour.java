package belay.analysis.belief;

import static java.util.Objects.requireNonNull;

import belay.check.Work;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Traces where a test holds, on a line or a triangle. It is tried on a grid, and each border between two neighbours is found by
 * bisection. A patch that lies between the points of the grid is missed. All coordinates are binary fractions, so they are exact.
 */
final class Contour {
    static final int LINE_PIECES = 128;
    private static final int TRIANGLE_PIECES = 32;
    private static final int LINE_BISECTIONS = 12;
    private static final int TRIANGLE_BISECTIONS = 5;

    private final Predicate<List<Double>> test;
    private final Map<List<Double>, Boolean> known = new HashMap<>();

    private record Edge(List<Double> from, List<Double> to) {}

    Contour(Predicate<List<Double>> test) {
        this.test = test;
    }

    static List<Double> onLine(int piece) {
        return List.of(1 - piece / (double) LINE_PIECES, piece / (double) LINE_PIECES);
    }

    private static List<Double> onTriangle(int second, int third) {
        return Stream.of(TRIANGLE_PIECES - second - third, second, third)
                .map(pieces -> pieces / (double) TRIANGLE_PIECES)
                .toList();
    }

    private boolean holds(List<Double> point) {
        Work.checkpoint();
        return known.computeIfAbsent(point, test::test);
    }

    /** The last point at which it holds, between two that differ. */
    private List<Double> border(List<Double> first, List<Double> second) {
        List<Double> inside = holds(first) ? first : second;
        List<Double> outside = holds(first) ? second : first;
        for (int left = first.size() == 2 ? LINE_BISECTIONS : TRIANGLE_BISECTIONS; left > 0; left--) {
            List<Double> middle = middle(inside, outside);
            if (holds(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    private static List<Double> middle(List<Double> first, List<Double> second) {
        return IntStream.range(0, first.size())
                .mapToObj(corner -> (first.get(corner) + second.get(corner)) / 2)
                .toList();
    }

    /** Each as its two ends. */
    List<List<List<Double>>> intervals() {
        List<List<List<Double>>> intervals = new ArrayList<>();
        List<Double> from = onLine(0);
        for (int piece = 0; piece <= LINE_PIECES; piece++) {
            List<Double> here = onLine(piece);
            if (holds(here) && piece > 0 && !holds(onLine(piece - 1))) {
                from = border(onLine(piece - 1), here);
            }
            if (holds(here) && (piece == LINE_PIECES || !holds(onLine(piece + 1)))) {
                intervals.add(List.of(from, piece == LINE_PIECES ? here : border(here, onLine(piece + 1))));
            }
        }
        return intervals;
    }

    /** By marching triangles. An edge that two cells share is met in both directions, and cancels. */
    List<List<List<Double>>> borders() {
        List<Edge> edges = new ArrayList<>();
        for (int second = 0; second < TRIANGLE_PIECES; second++) {
            for (int third = 0; second + third < TRIANGLE_PIECES; third++) {
                edges.addAll(within(List.of(
                        onTriangle(second, third), onTriangle(second + 1, third), onTriangle(second, third + 1))));
                if (second + third + 1 < TRIANGLE_PIECES) {
                    edges.addAll(within(List.of(
                            onTriangle(second + 1, third),
                            onTriangle(second + 1, third + 1),
                            onTriangle(second, third + 1))));
                }
            }
        }
        Set<Edge> all = new HashSet<>(edges);
        Map<List<Double>, Deque<List<Double>>> next = new LinkedHashMap<>();
        edges.stream()
                .filter(edge -> !all.contains(new Edge(edge.to(), edge.from())))
                .forEach(edge -> next.computeIfAbsent(edge.from(), unused -> new ArrayDeque<>())
                        .add(edge.to()));
        List<List<List<Double>>> loops = new ArrayList<>();
        next.forEach((start, onward) -> {
            while (!onward.isEmpty()) {
                List<List<Double>> loop = new ArrayList<>(List.of(start));
                for (List<Double> at = onward.remove();
                        !at.equals(start);
                        at = requireNonNull(next.get(at)).remove()) {
                    loop.add(at);
                }
                loops.add(loop);
            }
        });
        return loops;
    }

    /** Round the part of a cell in which it holds. */
    private List<Edge> within(List<List<Double>> cell) {
        List<List<Double>> corners = new ArrayList<>();
        for (int index = 0; index < cell.size(); index++) {
            List<Double> here = cell.get(index);
            List<Double> next = cell.get((index + 1) % cell.size());
            if (holds(here)) {
                corners.add(here);
            }
            if (holds(here) != holds(next)) {
                corners.add(beyond(holds(here) ? here : next, holds(here) ? next : here));
            }
        }
        return IntStream.range(0, corners.size())
                .mapToObj(index -> new Edge(corners.get(index), corners.get((index + 1) % corners.size())))
                .toList();
    }

    /** The border, or a hair past it where that is a point of the grid, so that a region with no area keeps its outline. */
    private List<Double> beyond(List<Double> inside, List<Double> outside) {
        List<Double> border = border(inside, outside);
        return border.equals(inside)
                ? IntStream.range(0, 3)
                        .mapToObj(corner -> inside.get(corner) + (outside.get(corner) - inside.get(corner)) / 1024)
                        .toList()
                : border;
    }
}

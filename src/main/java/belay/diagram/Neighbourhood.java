package belay.diagram;

import belay.automaton.Dfa;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** A part of an automaton that is too large to take in: the way to one state at the left, and where it leads at the right. */
public final class Neighbourhood {
    /** An automaton with more states is shown a neighbourhood at a time. */
    public static final int MOST_SHOWN_WHOLE = 12;

    private static final int LONGEST_TRAIL = 4;
    private static final double RADIUS = 22;
    private static final double LINE = Lettering.LABEL_SIZE * Lettering.LEADING;

    private Neighbourhood() {}

    /**
     * Of the last state of a trail.
     *
     * @param edges for a state, the label of the edge to each target
     * @param accepting which states get a double ring
     * @param states how many there are in all
     */
    public static Sketch of(
            List<Integer> trail,
            IntFunction<Map<Integer, List<String>>> edges,
            IntPredicate accepting,
            String letter,
            int states) {
        List<Integer> way = withoutLoops(trail);
        List<Integer> shown = way.subList(Math.max(0, way.size() - LONGEST_TRAIL), way.size());
        int focus = shown.get(shown.size() - 1);
        Map<Integer, Point> places = new LinkedHashMap<>();
        List<Link> links = new ArrayList<>();
        if (shown.get(0) == Dfa.INITIAL) {
            links.add(new Link(Link.OUTSIDE, Dfa.INITIAL, List.of()));
        }
        double x = 0;
        for (int index = 0; index < shown.size(); index++) {
            places.put(shown.get(index), new Point(x, 0));
            if (index + 1 < shown.size()) {
                List<String> label = AutomatonSketch.fitted(
                        edges.apply(shown.get(index)).getOrDefault(shown.get(index + 1), List.of()));
                links.add(new Link(shown.get(index), shown.get(index + 1), label));
                x += Lettering.width(label, Lettering.LABEL_SIZE) + 2 * RADIUS + 34;
            }
        }
        List<Link> onward = edges.apply(focus).entrySet().stream()
                .limit(MOST_SHOWN_WHOLE)
                .map(edge -> new Link(focus, edge.getKey(), AutomatonSketch.fitted(edge.getValue())))
                .toList();
        links.addAll(onward);
        fanOut(onward.stream().filter(link -> !places.containsKey(link.to())).toList(), x, places);
        List<Vertex> vertices = new ArrayList<>();
        places.forEach((state, place) -> vertices.add(
                new Vertex(state, place, RADIUS, List.of(letter + state), accepting.test(state), List.of())));
        return new Sketch(vertices, links, Math.max(0, states - places.size()));
    }

    /** Drawn for a pane, with as much of the trail as can be read there. {@code around} gives the neighbourhood of a trail. */
    public static Drawing drawWithin(Point pane, List<Integer> trail, Function<List<Integer>, Sketch> around) {
        List<Integer> way = withoutLoops(trail);
        for (int length = Math.min(LONGEST_TRAIL, way.size()); ; length--) {
            Drawing drawing = around.apply(way.subList(way.size() - length, way.size()))
                    .drawWithin(pane, AutomatonSketch.LEAST_ZOOM);
            if (length <= 2 || drawing.isLegibleIn(pane, AutomatonSketch.LEAST_ZOOM)) {
                return drawing;
            }
        }
    }

    private static void fanOut(List<Link> links, double from, Map<Integer, Point> places) {
        double widest = 0;
        int mostLines = 0;
        for (Link link : links) {
            widest = Math.max(widest, Lettering.width(link.label(), Lettering.LABEL_SIZE));
            mostLines = Math.max(mostLines, link.label().size());
        }
        double gap = Math.max(2 * RADIUS + 8, 1.5 * LINE * mostLines + 18);
        double x = from + 2 * RADIUS + 50 + widest * (links.size() > 2 ? 2.2 : 1.3);
        for (int index = 0; index < links.size(); index++) {
            places.put(links.get(index).to(), new Point(x, gap * (index - (links.size() - 1) / 2.0)));
        }
    }

    /** The trail, led on for a few steps for as long as there is only one way to go. */
    public static List<Integer> ledOn(List<Integer> trail, IntFunction<Map<Integer, List<String>>> edges) {
        List<Integer> way = withoutLoops(trail);
        for (int added = 0; added < LONGEST_TRAIL - 2; added++) {
            Set<Integer> targets =
                    new HashSet<>(edges.apply(way.get(way.size() - 1)).keySet());
            targets.remove(way.get(way.size() - 1));
            if (targets.size() == 1 && Collections.disjoint(way, targets)) {
                way.addAll(targets);
            }
        }
        return way;
    }

    /** The trail after a click on a state of its neighbourhood: back to it, or on to it. */
    public static List<Integer> moved(List<Integer> trail, int state) {
        return withoutLoops(Stream.concat(trail.stream(), Stream.of(state)).toList());
    }

    /** The states that a word passes, the first one included. */
    public static List<Integer> trail(List<Link.Ends> path) {
        return Stream.concat(Stream.of(Dfa.INITIAL), path.stream().map(Link.Ends::to))
                .toList();
    }

    private static List<Integer> withoutLoops(List<Integer> trail) {
        List<Integer> way = new ArrayList<>();
        for (int state : trail) {
            if (way.contains(state)) {
                way.subList(way.indexOf(state), way.size()).clear();
            }
            way.add(state);
        }
        return way;
    }
}

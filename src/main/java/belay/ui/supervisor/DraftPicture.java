package belay.ui.supervisor;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.diagram.AutomatonSketch;
import belay.diagram.Drawing;
import belay.diagram.Link;
import belay.diagram.Neighbourhood;
import belay.diagram.Placement;
import belay.diagram.Point;
import belay.diagram.Sketch;
import belay.diagram.Vertex;
import belay.io.text.Notation;
import belay.model.Alphabet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A draft, drawn.
 *
 * @param dead the edges that can never be taken
 * @param trail that is drawn, if this is a neighbourhood
 */
record DraftPicture(Drawing drawing, Set<Link.Ends> dead, List<Integer> trail) {
    /** A neighbourhood of so few would be no smaller. */
    private static final int FEW_STATES = 4;

    /** Whole if that can be read in a pane of this size, or if there is no trail; otherwise the neighbourhood of the trail's end. */
    static DraftPicture of(
            CheckedAutomaton checked, Notation notation, boolean showDead, Optional<List<Integer>> trail, Point pane) {
        Supervisor base = checked.held().draft().base();
        Set<Link.Ends> dead = new HashSet<>();
        IntFunction<Map<Integer, List<String>>> edges = state -> edges(checked, state, notation, showDead, dead);
        if (trail.isEmpty()) {
            return new DraftPicture(whole(base, edges).drawRoomily(), dead, List.of());
        }
        if (base.stateCount() <= Neighbourhood.MOST_SHOWN_WHOLE) {
            Drawing whole = whole(base, edges).drawWithin(pane, AutomatonSketch.LEAST_ZOOM);
            if (base.stateCount() <= FEW_STATES || whole.isLegibleIn(pane, AutomatonSketch.LEAST_ZOOM)) {
                return new DraftPicture(whole, dead, List.of());
            }
        }
        List<Integer> way = Neighbourhood.ledOn(trail.orElseThrow(), edges);
        Drawing near = Neighbourhood.drawWithin(
                pane, way, part -> Neighbourhood.of(part, edges, state -> true, "q", base.stateCount()));
        return new DraftPicture(near, dead, way);
    }

    /** In words, what a state forbids on the observations that can come there. */
    static String bans(CheckedAutomaton checked, int state, Notation notation) {
        Alphabet alphabet = notation.alphabet();
        List<Integer> banned = new ArrayList<>();
        for (int symbol = 0; symbol < alphabet.size(); symbol++) {
            if (checked.held().draft().next(state, symbol).isEmpty()
                    && !checked.live(state, alphabet.choices(alphabet.observation(symbol)))
                            .isEmpty()) {
                banned.add(symbol);
            }
        }
        return "q" + state + " forbids " + (banned.isEmpty() ? "nothing" : String.join("; ", notation.symbols(banned)));
    }

    /** A label lists only the symbols that can be taken, unless all are to be shown. */
    private static Map<Integer, List<String>> edges(
            CheckedAutomaton checked, int from, Notation notation, boolean showDead, Set<Link.Ends> dead) {
        Map<Integer, List<Integer>> byTarget = new LinkedHashMap<>();
        for (int symbol = 0; symbol < notation.alphabet().size(); symbol++) {
            OptionalInt to = checked.held().draft().next(from, symbol);
            if (to.isPresent()) {
                byTarget.computeIfAbsent(to.getAsInt(), unused -> new ArrayList<>())
                        .add(symbol);
            }
        }
        Map<Integer, List<String>> labels = new LinkedHashMap<>();
        byTarget.forEach((to, symbols) -> {
            List<Integer> live = checked.live(from, symbols);
            if (live.isEmpty()) {
                dead.add(new Link.Ends(from, to));
            }
            if (showDead || !live.isEmpty()) {
                labels.put(to, notation.label(showDead ? symbols : live));
            }
        });
        return labels;
    }

    private static Sketch whole(Supervisor base, IntFunction<Map<Integer, List<String>>> edges) {
        Placement placement = Placement.first(base.dfa(), base.dfa().accessWords(), base.horizon());
        int shown = Math.min(base.stateCount(), AutomatonSketch.MOST_STATES);
        List<Link> links = new ArrayList<>(List.of(new Link(Link.OUTSIDE, Dfa.INITIAL, List.of())));
        List<Vertex> vertices = new ArrayList<>();
        IntStream.range(0, shown).forEach(from -> {
            vertices.add(new Vertex(from, placement.centre(from), 21, List.of("q" + from), true, List.of()));
            edges.apply(from).forEach((to, label) -> {
                if (to < shown) {
                    links.add(new Link(from, to, AutomatonSketch.fitted(label)));
                }
            });
        });
        return new Sketch(vertices, links, base.stateCount() - shown);
    }
}

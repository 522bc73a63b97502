package belay.ui.supervisor;

import belay.automaton.Dfa;
import belay.diagram.AutomatonSketch;
import belay.diagram.Drawing;
import belay.diagram.Link;
import belay.diagram.Placement;
import belay.diagram.Sketch;
import belay.diagram.Vertex;
import belay.io.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A draft, drawn.
 *
 * @param dead the edges that can never be taken
 */
record DraftPicture(Drawing drawing, Set<Link.Ends> dead) {
    /** A label lists only the symbols that can be taken, unless none can. */
    static DraftPicture of(CheckedAutomaton checked, Notation notation, boolean showDead) {
        Draft draft = checked.held().draft();
        Dfa base = draft.base().dfa();
        Placement placement =
                Placement.first(base, base.accessWords(), draft.base().horizon());
        int count = draft.base().stateCount();
        int shown = Math.min(count, AutomatonSketch.MOST_STATES);
        List<Link> links = new ArrayList<>(List.of(new Link(Link.OUTSIDE, Dfa.INITIAL, List.of())));
        Set<Link.Ends> dead = new HashSet<>();
        for (int state = 0; state < shown; state++) {
            int from = state;
            Map<Integer, List<Integer>> byTarget = IntStream.range(0, base.alphabetSize())
                    .filter(symbol -> draft.next(from, symbol).orElse(shown) < shown)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            symbol -> draft.next(from, symbol).getAsInt(), TreeMap::new, Collectors.toList()));
            byTarget.forEach((to, symbols) -> {
                List<Integer> live = symbols.stream()
                        .filter(symbol -> checked.live().contains(new Draft.Transition(from, symbol)))
                        .toList();
                if (live.isEmpty()) {
                    dead.add(new Link.Ends(from, to));
                }
                if (showDead || !live.isEmpty()) {
                    links.add(new Link(from, to, AutomatonSketch.fitted(notation.symbols(showDead ? symbols : live))));
                }
            });
        }
        List<Vertex> vertices = IntStream.range(0, shown)
                .mapToObj(
                        state -> new Vertex(state, placement.centre(state), 21, List.of("q" + state), true, List.of()))
                .toList();
        return new DraftPicture(new Sketch(vertices, links, count - shown).drawRoomily(), dead);
    }
}

package belay.diagram;

import java.util.List;
import java.util.OptionalDouble;

/**
 * An edge to be drawn. There is at most one for each pair of states.
 *
 * @param from a vertex's id, or {@link #OUTSIDE} for an entry arrow
 * @param bend the shape that the author gave it, if any; see {@link Route#bend}
 */
public record Link(int from, int to, List<String> label, OptionalDouble bend) {
    /** Where an entry arrow comes from. */
    public static final int OUTSIDE = -1;

    /** The two ends of a link, which identify it. */
    public record Ends(int from, int to) {}

    public Link(int from, int to, List<String> label) {
        this(from, to, label, OptionalDouble.empty());
    }

    /** With no shape of its own. */
    Link labelled(List<String> lines) {
        return new Link(from, to, lines);
    }

    public Ends ends() {
        return new Ends(from, to);
    }

    public boolean isEntry() {
        return from == OUTSIDE;
    }

    public boolean isLoop() {
        return from == to;
    }
}

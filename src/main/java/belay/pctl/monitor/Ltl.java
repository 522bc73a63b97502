package belay.pctl.monitor;

import java.util.List;
import java.util.function.Function;

/** A path formula in negation normal form. {@code X a} is {@code true U[1,1] a}, so until and release are the only temporal operators. */
public sealed interface Ltl {
    Ltl TRUE = new Junction(true, List.of());
    Ltl FALSE = new Junction(false, List.of());

    /** The atom of this index holds, or does not. */
    record Literal(int atom, boolean positive) implements Ltl {}

    /** All of the operands, or any. */
    record Junction(boolean all, List<Ltl> operands) implements Ltl {}

    /**
     * An until, which fails if the path ends first, or its dual the release, which then holds.
     *
     * @param id tells it from the others in its formula
     * @param words what it asks in a window, as a phrase that can follow "to"
     * @param part the same for the part of the task that is said to fail when this does
     */
    record Temporal(
            int id, boolean isUntil, Ltl left, Ltl right, Window window, Function<Window, String> words, String part)
            implements Ltl {}
}

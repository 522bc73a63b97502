package belay.cli;

import belay.io.text.Numbers;
import belay.pointbased.Bounds;

/** Bounds in words, for when the work has stopped short of the exact values. */
final class BoundsText {
    private BoundsText() {}

    static String of(Bounds bounds) {
        return "With no supervisor, the least probability is " + Numbers.between(bounds.min()) + ", and the greatest "
                + Numbers.between(bounds.max()) + "."
                + (bounds.least().equals(bounds.promised())
                        ? ""
                        : " The best that can be promised is " + Numbers.between(bounds.achievable()) + ".");
    }
}

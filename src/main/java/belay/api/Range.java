package belay.api;

import belay.analysis.sweep.Dimension;
import belay.model.Rationals;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Something for a sweep to vary, over PRISM's {@code from:step:to} or a list such as {@code 0.1,0.5,0.9}. Each factory throws a {@link BadInputException} for a bad range. */
public final class Range {
    private final Dimension dimension;

    private Range(Dimension.Kind kind, String name, String values) {
        try {
            dimension = Dimension.parse(kind, name, values);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("error: " + name + "=" + values + ": " + e.getMessage());
        }
    }

    public static Range ofConstant(String name, String values) {
        return new Range(Dimension.Kind.CONSTANT, name, values);
    }

    /** In place of the step bound of each outermost operator. */
    public static Range ofHorizon(String values) {
        return new Range(Dimension.Kind.HORIZON, "horizon", values);
    }

    /** In place of the formula's first threshold. */
    public static Range ofBound(String values) {
        return new Range(Dimension.Kind.BOUND, "bound", values);
    }

    /** In rising order. */
    public List<BigFraction> values() {
        return dimension.values();
    }

    Dimension dimension() {
        return dimension;
    }

    /** One of its values, as text that {@link ModelLoader#constant} takes. */
    public String text(int index) {
        return Rationals.exact(values().get(index));
    }
}

package belay.ui.edit;

import belay.diagram.Box;
import belay.diagram.ModelGraph;
import belay.diagram.ModelSketch;
import belay.diagram.Point;
import belay.io.text.Numbers;
import belay.model.Pomdp;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gives the states of a model their positions. It can take a second or two. */
public final class Layouts {
    private static final double BELOW = 200;

    private Layouts() {}

    public static Pomdp layered(Pomdp model) {
        return laidOut(model, ModelSketch::layered);
    }

    public static Pomdp forced(Pomdp model) {
        return laidOut(model, ModelSketch::forced);
    }

    private static Pomdp laidOut(Pomdp model, Function<ModelSketch, Map<Integer, Point>> layout) {
        Pomdp straight = StateEdits.changeAll(model, state -> state.withBends(Map.of()));
        return StateEdits.place(straight, layout.apply(sketch(straight)));
    }

    /** The sketch of all the states. */
    public static ModelSketch sketch(Pomdp model) {
        ModelGraph graph = new ModelGraph(model);
        return new ModelSketch(graph, graph.states(), Numbers.DECIMALS::typed);
    }

    /** With a position for each state that lacks one, below those that have one, unless the model is too large to draw. */
    public static Pomdp completed(Pomdp model) {
        List<Point> given = ModelGraph.positions(model);
        if (given.size() == model.states().size() || !new ModelGraph(model).isDrawable()) {
            return model;
        }
        Map<Integer, Point> places = new HashMap<>(sketch(model).layered());
        places.keySet().removeIf(state -> model.states().get(state).position() != null);
        Box free = Box.enclosing(places.values());
        Box used = Box.enclosing(given);
        Point offset = new Point(used.left() - free.left(), used.bottom() + (given.isEmpty() ? 0 : BELOW) - free.top());
        places.replaceAll((state, place) -> place.plus(offset));
        return StateEdits.place(model, places);
    }
}

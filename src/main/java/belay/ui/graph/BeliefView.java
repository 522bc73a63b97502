package belay.ui.graph;

import belay.analysis.ReachAvoid;
import belay.automaton.Word;
import belay.diagram.Drawing;
import belay.diagram.Link;
import belay.diagram.ModelGraph;
import belay.diagram.ModelSketch;
import belay.diagram.Point;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The POMDP with the belief along a string, one moment at a time. */
public final class BeliefView extends BorderPane {
    private static final int MOST_MOMENTS_SHOWN = 6;

    private final DiagramView diagram = new DiagramView("The POMDP");
    private final HBox moments = Widgets.styled(Widgets.row(2), "segments", "moments");
    private final Label caption = Widgets.label("", "muted", "small");
    private final Background background = new Background();
    private Optional<Subject> subject = Optional.empty();
    private final TaskProgressView task = new TaskProgressView();
    private final BeliefMap map;
    private List<Integer> trueStates = List.of();
    private Function<Trace, List<Integer>> forbidden = trace -> List.of();
    private Optional<Ban> ban = Optional.empty();
    private Optional<CachedLayout> cached = Optional.empty();
    private int moment;

    /**
     * What to show.
     *
     * @param formula tells the hazards and goals, and so is all of a conjunction
     * @param notes words to put on edges; one whose edge leads {@link Link#OUTSIDE} goes beside its state
     */
    public record Subject(Formula formula, Trace trace, Notation notation, Map<Link.Ends, String> notes) {
        Dynamics dynamics() {
            return formula.dynamics();
        }
    }

    /** What a layout was made from. */
    private record LayoutKey(
            Formula formula, List<Integer> states, Map<Link.Ends, String> notes, Numbers numbers, Point pane) {}

    private record CachedLayout(LayoutKey key, BeliefLayout layout, ReachAvoid reachAvoid) {}

    private record Painted(CachedLayout cached, BeliefPicture picture, Map<Link.Ends, List<String>> taken) {}

    /** An action that is forbidden, with the chance of each hidden state when it is. */
    public record Ban(int action, Map<Integer, Double> belief) {}

    /** Shows a ban in place of the trace, or the trace again. */
    public void mark(Optional<Ban> pointed) {
        if (!ban.equals(pointed)) {
            ban = pointed;
            redraw();
        }
    }

    public BeliefView(Settings settings) {
        map = new BeliefMap(settings, this::redraw);
        caption.setId("belief-caption");
        caption.setMinWidth(0);
        moments.setMinWidth(USE_PREF_SIZE);
        setCenter(new StackPane(diagram, map));
        HBox footer = Widgets.row(10, moments, caption, Widgets.spacer(), map.menu());
        setBottom(new VBox(task, Widgets.styled(footer, "card-footer", "belief-footer")));
        Observe.changes(this::redraw, diagram.widthProperty(), diagram.heightProperty());
    }

    /** Marks the states that the system was really in along the next trace, if any. */
    public void reveal(List<Integer> states) {
        boolean changed = !trueStates.equals(states);
        trueStates = states;
        markTrueState();
        if (changed && (map.isVisible() || task.isVisible())) {
            redraw();
        }
    }

    /** For a map: the actions that are disabled after a trace that ends in an observation. It is asked in the background. */
    public void setForbidden(Function<Trace, List<Integer>> disabled) {
        forbidden = disabled;
    }

    private void markTrueState() {
        boolean atEnd =
                subject.filter(shown -> shown.trace().lastMoment() == moment).isPresent();
        boolean known = atEnd && !trueStates.isEmpty();
        diagram.markStates("actual", state -> known && trueStates.get(trueStates.size() - 1) == state);
    }

    /** A new trace is shown at its end. */
    public void show(Subject next) {
        if (subject.equals(Optional.of(next))) {
            return;
        }
        if (subject.filter(shown -> shown.dynamics() == next.dynamics()).isEmpty()) {
            diagram.show(Drawing.EMPTY);
            diagram.viewport().fit();
        }
        if (subject.filter(shown -> shown.trace().equals(next.trace())).isEmpty()) {
            moment = next.trace().lastMoment();
        }
        subject = Optional.of(next);
        listMoments(next);
        redraw();
    }

    private void listMoments(Subject shown) {
        Trace trace = shown.trace();
        int first = Math.max(0, Math.min(moment - MOST_MOMENTS_SHOWN / 2, trace.lastMoment() + 1 - MOST_MOMENTS_SHOWN));
        boolean focused = moments.isFocusWithin();
        moments.getChildren().clear();
        Widgets.show(moments, trace.lastMoment() > 0);
        for (int index = first; index <= Math.min(trace.lastMoment(), first + MOST_MOMENTS_SHOWN - 1); index++) {
            int chosen = index;
            ToggleButton button = new ToggleButton(name(shown, index));
            button.setMnemonicParsing(false);
            button.setMaxWidth(76);
            button.setId("moment-" + index);
            button.setSelected(index == moment);
            button.setOnAction(event -> {
                moment = chosen;
                listMoments(shown);
                redraw();
            });
            String description = index == 0 ? "The belief at the start" : "The belief after step " + index;
            moments.getChildren().add(Widgets.described(button, description));
            if (focused && index == moment) {
                button.requestFocus();
            }
        }
    }

    private static String name(Subject shown, int moment) {
        Word word = shown.trace().word();
        Notation notation = shown.notation();
        if (moment == 0) {
            return "ε";
        }
        if (moment > word.length()) {
            return notation.alphabet().inWords(shown.trace().observation().orElseThrow());
        }
        return notation.byName()
                ? notation.alphabet().actionName(word.at(moment - 1))
                : notation.symbol(word.at(moment - 1));
    }

    private void redraw() {
        if (subject.isEmpty() || diagram.getWidth() == 0) {
            return;
        }
        Subject shown = subject.get();
        int now = moment;
        Point pane = diagram.room();
        Optional<CachedLayout> before = cached;
        Optional<Ban> marked = ban;
        task.show(shown, now, trueStates);
        Widgets.show(moments, marked.isEmpty() && shown.trace().lastMoment() > 0);
        if (!map.prepare(shown.dynamics().model())) {
            background.cancel();
            return;
        }
        diagram.setVisible(!map.isVisible());
        if (map.isVisible()) {
            drawMap(shown, now, marked);
            return;
        }
        Supplier<BeliefPicture> picture =
                () -> marked.isPresent() ? BeliefPicture.of(shown, marked.get()) : BeliefPicture.of(shown, now);
        background.run(() -> paint(shown, picture.get(), pane, before), painted -> {
            cached = Optional.of(painted.cached());
            BeliefLayout layout = painted.cached().layout();
            Set<Link.Ends> taken = painted.taken().keySet();
            diagram.show(layout.showing(painted.taken()), layout.drawing().bounds());
            diagram.showBelief(painted.picture().belief(), shown.notation().numbers()::brief);
            diagram.mark(painted.cached().reachAvoid());
            diagram.markEdges("traced", edge -> marked.isEmpty() && taken.contains(edge));
            diagram.markEdges("forbidden", edge -> marked.isPresent() && taken.contains(edge));
            diagram.markEdges("faint", edge -> (now > 0 || marked.isPresent()) && !taken.contains(edge));
            markTrueState();
            boolean numbered = shown.notes().values().stream().anyMatch(note -> note.startsWith("#"));
            String told = painted.picture().caption();
            caption.setText(numbered ? "Numbered: the probabilities that matter most" : told);
        });
    }

    private static Painted paint(Subject shown, BeliefPicture picture, Point pane, Optional<CachedLayout> before) {
        ModelGraph graph = new ModelGraph(shown.dynamics().model());
        Numbers numbers = shown.notation().numbers();
        LayoutKey key = new LayoutKey(shown.formula(), picture.shownStates(graph), shown.notes(), numbers, pane);
        ModelSketch sketch = new ModelSketch(graph, key.states(), key.numbers()::brief);
        Supplier<ReachAvoid> marks = () -> before.filter(old -> old.key().formula() == key.formula())
                .map(CachedLayout::reachAvoid)
                .orElseGet(() -> ReachAvoid.of(key.formula()));
        CachedLayout cached = before.filter(old -> old.key().equals(key))
                .orElseGet(() -> new CachedLayout(key, BeliefLayout.of(sketch, key.notes(), pane), marks.get()));
        return new Painted(cached, picture, picture.taken(sketch));
    }

    private void drawMap(Subject shown, int now, Optional<Ban> marked) {
        Dynamics dynamics = shown.dynamics();
        List<Integer> trail = trueStates.stream().limit(now + 1L).toList();
        Function<Trace, List<Integer>> disabled = now > shown.trace().word().length() ? forbidden : trace -> List.of();
        Supplier<BeliefMoment> belief = () -> marked.isPresent()
                ? BeliefMoment.of(dynamics, marked.get())
                : BeliefMoment.of(dynamics, shown.trace(), now, disabled.apply(shown.trace()));
        map.draw(background, belief, marked.isPresent() ? List.of() : trail, caption::setText);
    }
}

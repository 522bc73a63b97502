package belay.ui.model;

import belay.analysis.Check;
import belay.analysis.ReachAvoid;
import belay.diagram.Link;
import belay.diagram.Point;
import belay.diagram.Vertex;
import belay.model.Problem;
import belay.model.State;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.document.Analysis;
import belay.ui.document.Reading;
import belay.ui.graph.DiagramView;
import belay.ui.graph.Viewport;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;

/** The model as a graph that can be edited. */
final class GraphEditor extends BorderPane {
    private final DiagramView diagram = new DiagramView(
            "The model's graph. Tab leaves it, Space selects the next state, and the arrow keys move it.");
    private final EditorViewModel editor;
    private final Analysis analysis;
    private final InlineEditors inline;
    private final Label key = Widgets.rigid("", "muted", "small");
    private final Label stays = Widgets.named(Widgets.rigid("no arrow: it stays", "muted", "small"), "stays");
    private final Label empty = Widgets.paragraph(
            "Double-click anywhere to add a state.\nThen drag from its rim to draw a transition.", "hint", "large");
    private final Background sideFinder = new Background();
    private FormulaMarks marks = FormulaMarks.NONE;
    private int opening = -1;

    private record FormulaMarks(Optional<ProbabilityOperator.Sides> sides, ReachAvoid reachAvoid) {
        static final FormulaMarks NONE = new FormulaMarks(Optional.empty(), ReachAvoid.NONE);
    }

    GraphEditor(EditorViewModel editor, Analysis analysis) {
        this.editor = editor;
        this.analysis = analysis;
        inline = new InlineEditors(diagram, editor);
        new Gestures(diagram, editor, inline);
        diagram.setId("canvas");
        diagram.setFocusTraversable(true);
        diagram.getStyleClass().add("editable");
        diagram.setOnKeyPressed(this::onKey);
        empty.setMouseTransparent(true);
        Widgets.described(stays, "Under an action with no arrow from a state, the state stays as it is.");
        Tips tips = new Tips(
                "Double-click to add or edit", "drag a rim to connect", "drag an edge to bend", "right-drag to pan");
        Label stale = Widgets.named(Widgets.rigid("Stale: the last good model", "stale-mark"), "stale-model");
        Widgets.shownWhen(
                stale,
                analysis.rebuilder()
                        .staleProperty()
                        .and(Bindings.createBooleanBinding(
                                () -> !editor.picture().model().states().isEmpty(), editor.pictureProperty())));

        setCenter(new StackPane(diagram, empty, inline));
        Tips reading = new Tips("Click a state or an edge", "right-drag to pan");
        Widgets.shownWhen(tips, editor.fromText.not());
        setBottom(Widgets.styled(
                Widgets.row(
                        16,
                        stale,
                        tips,
                        Widgets.shownWhen(
                                reading,
                                editor.fromText.and(stale.visibleProperty().not())),
                        stays,
                        key),
                "card-footer"));
        analysis.rebuilder().staleProperty().subscribe(old -> Widgets.mark(diagram, "stale", old));

        Observe.now(this::show, editor.pictureProperty());
        Observe.changes(
                this::mark,
                editor.selection,
                editor.command,
                editor.document.buildProperty(),
                analysis.readingProperty());
        Observe.now(this::findSides, analysis.readingProperty());
    }

    private void show() {
        EditorViewModel.Picture picture = editor.picture();
        if (picture.opening() != opening) {
            inline.close();
        }
        boolean rebuilt = editor.fromText.get()
                && picture.drawing().vertices().size()
                        != diagram.drawing().vertices().size();
        if (picture.opening() != opening || !picture.whole() || rebuilt) {
            viewport().fit();
        }
        opening = picture.opening();
        diagram.show(picture.drawing());
        empty.setVisible(picture.model().states().isEmpty() && !editor.fromText.get());
        List<String> actions = picture.model().actions();
        Predicate<State> lacksARow = state -> !state.next().keySet().containsAll(actions);
        Widgets.show(
                stays,
                !editor.fromText.get() && picture.model().states().stream().anyMatch(lacksARow));
        mark();
    }

    private void findSides() {
        Optional<Formula> formula = analysis.readingProperty().get().flatMap(Reading::formula);
        Consumer<FormulaMarks> show = found -> {
            marks = found;
            mark();
        };
        // A formula that cannot be answered has its own message, and marks nothing.
        Supplier<FormulaMarks> find = () -> formula.map(own -> new FormulaMarks(Check.sides(own), ReachAvoid.of(own)))
                .orElse(FormulaMarks.NONE);
        sideFinder.run(find, show, failure -> show.accept(FormulaMarks.NONE));
    }

    private void mark() {
        Optional<ProbabilityOperator.Sides> sides = marks.sides();
        diagram.mark(marks.reachAvoid());
        ModelSelection picked = editor.picked();
        List<Integer> enabled = editor.enabledStates();
        diagram.markStates(
                "selected", state -> picked.states().contains(state) || Collections.binarySearch(enabled, state) >= 0);
        diagram.markEdges("traced", edge -> picked.edge().equals(Optional.of(edge)));
        Set<Integer> faulty = analysis.readingProperty().get().stream()
                .flatMap(reading -> reading.problems().stream())
                .filter(Problem::isError)
                .flatMap(problem -> problem.state().stream().boxed())
                .collect(Collectors.toSet());
        diagram.markStates("faulty", faulty::contains);

        Optional<Set<Integer>> left =
                sides.flatMap(ProbabilityOperator.Sides::left).filter(states -> states.size() < editor.stateCount());
        diagram.markStates("left-side", left.orElse(Set.of())::contains);
        Set<Integer> right = sides.map(ProbabilityOperator.Sides::right).orElse(Set.of());
        diagram.markStates("right-side", right::contains);
        String sideKey = left.isPresent() ? "●  left of U     ◎  right of U" : "◎  the formula's states";
        key.setText(faulty.isEmpty() ? sides.map(found -> sideKey).orElse("") : "Dashed: has an error");
    }

    private void onKey(KeyEvent event) {
        Point step = switch (event.getCode()) {
            case LEFT -> new Point(-1, 0);
            case RIGHT -> new Point(1, 0);
            case UP -> new Point(0, -1);
            case DOWN -> new Point(0, 1);
            default -> Point.ORIGIN;
        };
        int count = editor.stateCount();
        if (!step.equals(Point.ORIGIN)) {
            diagram.viewport().hold();
            editor.move("Move", step.times(event.isShiftDown() ? 1 : EditorViewModel.GRID)::plus);
        } else if (event.getCode() == KeyCode.SPACE && count > 0) {
            int current = editor.picked().onlyState().orElse(event.isShiftDown() ? 0 : -1);
            editor.pick(ModelSelection.state(Math.floorMod(current + (event.isShiftDown() ? -1 : 1), count)));
        } else if (event.getCode() == KeyCode.ENTER) {
            editSelection();
        } else if (event.getCode() == KeyCode.BACK_SPACE) {
            editor.delete();
        } else {
            return;
        }
        event.consume();
    }

    /** Opens the form for the selected state or edge. */
    void editSelection() {
        if (editor.fromText.get()) {
            editor.showCommands();
            return;
        }
        ModelSelection picked = editor.picked();
        picked.onlyState()
                .flatMap(diagram.drawing()::vertex)
                .ifPresent(vertex -> inline.editState(vertex.id(), vertex.centre()));
        Optional<Vertex> source = picked.edge().map(Link.Ends::from).flatMap(diagram.drawing()::vertex);
        source.ifPresent(vertex -> inline.editEdge(picked.edge().orElseThrow(), vertex.centre()));
    }

    /** At the free place nearest to the middle of the view. */
    void addState() {
        if (!inline.finish()) {
            return;
        }
        Point middle = diagram.viewport().visible().centre();
        Point place = editor.snapped(middle);
        for (int turn = 1; Hit.stateAt(diagram.drawing(), place, 130).isPresent(); turn++) {
            place = editor.snapped(middle.plus(Point.direction(turn * 2.4).times(60 * Math.sqrt(turn))));
        }
        diagram.viewport().hold();
        inline.editState(editor.addState(place), place);
    }

    /** Applies a form that is open. */
    void finish() {
        inline.finish();
    }

    Viewport viewport() {
        return diagram.viewport();
    }

    @Override
    public void requestFocus() {
        diagram.requestFocus();
    }
}

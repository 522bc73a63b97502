package belay.ui.model;

import belay.diagram.chart.MapChoice;
import belay.io.FileException;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Lazy;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Progress;
import belay.ui.common.Widgets;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.model.text.TextPane;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The model, to be edited as text, as a graph or as matrices, beside the inspector and the problems. */
final class ModelView extends BorderPane {
    private static final int MOST_ACTION_BUTTONS = 5;
    private static final String TEXT = "Text";
    private static final String MAP = "Map";
    private static final String GRAPH = "Graph";
    private static final String MATRIX = "Matrix";

    private final EditorViewModel editor;

    final GraphEditor graph;
    private final ObjectProperty<String> mode = new SimpleObjectProperty<>(GRAPH);
    private final HBox modes = Widgets.row(0);
    private final Lazy<MapPane> map;
    private final SplitPane split = new SplitPane();
    private final HBox actions = Widgets.row(0);
    private final Lazy<MatrixView> matrix;

    private final Lazy<TextPane> text;
    private final Conversions conversions;
    private int opening = -1;

    /** {@code goToFormula} puts the caret on the chosen formula's fault. */
    ModelView(
            EditorViewModel editor,
            List<Node> buttons,
            Analysis analysis,
            Runnable goToFormula,
            Command sweep,
            Conversions conversions) {
        this.conversions = conversions;
        Document document = editor.document;
        Inspector inspector = new Inspector(editor, sweep);
        map = new Lazy<>(() -> new MapPane(
                editor, inspector, conversions::toText, analysis.rebuilder().staleProperty()));

        this.editor = editor;
        graph = new GraphEditor(editor, analysis);
        split.getItems().add(graph);
        // ControlsFX is slow to load, so the matrix is made when it is first wanted.
        matrix = new Lazy<>(() -> new MatrixView(editor));
        text = new Lazy<>(() -> new TextPane(document, analysis.rebuilder(), editor.context, editor.command));
        editor.showInText = place -> shownText().goTo(place, false);
        ProblemList problems = new ProblemList(document, analysis, finding -> {
            finding.place().ifPresent(place -> shownText().goTo(place, finding.isError()));
            List<Integer> states = finding.state().stream().boxed().toList();
            editor.pick(ModelSelection.states(states).within(editor.stateCount()));
            finding.formula().ifPresent(index -> {
                document.chooseFormula(index);
                goToFormula.run();
            });
        });
        setCenter(new VBox(toolbar(buttons), Widgets.growing(split)));
        setRight(Widgets.styled(new VBox(Widgets.growing(inspector), problems), "side"));
        Observe.changes(this::showMode, mode);
        Observe.now(
                this::listModes,
                editor.fromText,
                document.currentProperty().map(version -> version.model().map().isPresent()),
                document.currentProperty().map(version -> MapChoice.isPossible(version.model())),
                document.openingsProperty());
        Observe.changes(
                () -> text.ifBuilt().ifPresent(pane -> pane.light(editor.pickedCommands())),
                editor.selection,
                document.buildProperty(),
                mode);
        Observe.now(this::chooseView, editor.pictureProperty(), editor.context.page());
        Observe.now(
                this::listActions,
                document.currentProperty().map(version -> version.model().actions()),
                editor.action);
    }

    private void showMode() {
        switch (mode.get()) {
            case MAP -> split.getItems().setAll(map.get());
            case TEXT -> split.getItems().setAll(text.get(), graph);
            case MATRIX -> split.getItems().setAll(matrix.get(), graph);
            default -> split.getItems().setAll(graph);
        }
        split.setDividerPositions(mode.get().equals(TEXT) ? 0.62 : 0.58);
        editor.besideText.set(mode.get().equals(TEXT));
        editor.graphShown.set(!mode.get().equals(MAP));
        editor.pick(mode.get().equals(MAP) ? ModelSelection.NOTHING : editor.picked());
        graph.viewport().setOverview(split.getItems().size() > 1);
        graph.viewport().fit();
    }

    private Node toolbar(List<Node> buttons) {
        BooleanBinding drawn = mode.isNotEqualTo(MAP);
        Node filter = Widgets.shownWhen(Widgets.row(6, Widgets.label("   Show", "muted", "small"), actions), drawn);
        Node layingOut = new Progress(editor.arranger, "Laying out…");
        Node reading = new Progress(editor.constants.reader, "Reading…");
        Node writing = new Progress(conversions.writer, "Writing…");
        Node tools = Widgets.shownWhen(Widgets.row(6, buttons.toArray(Node[]::new)), drawn);
        return Widgets.styled(
                Widgets.row(6, modes, filter, Widgets.spacer(), layingOut, reading, writing, tools),
                "card-header",
                "toolbar");
    }

    /** A drawing has a Text tab too, which offers to turn it into text. */
    private void listModes() {
        boolean written = editor.fromText.get();
        boolean painted = editor.model().map().isPresent() && !written;
        List<String> offered = new ArrayList<>(written ? List.of(TEXT) : List.of());
        offered.addAll(painted ? List.of(MAP, GRAPH, MATRIX) : List.of(GRAPH, MATRIX));
        if (!painted && MapChoice.isPossible(editor.model())) {
            offered.add(MAP);
        }
        HBox segments = Widgets.segments(offered, Function.identity(), mode);
        if (!written) {
            ToggleButton offer = Widgets.named(new ToggleButton(TEXT), "text");
            offer.setOnAction(event -> {
                offer.setSelected(false);
                conversions.toText();
            });
            segments.getChildren().add(Widgets.described(offer, "Turn the drawing into text…"));
        }
        modes.getChildren().setAll(segments);
        mode.set(written || painted || !offered.contains(mode.get()) ? offered.get(0) : mode.get());
        if (written && editor.context.isAt(Page.MODEL).get()) {
            requestFocus();
        }
    }

    /** The Text tab, after switching to it. Only for a document whose source is a text. */
    TextPane shownText() {
        mode.set(TEXT);
        text.get().requestFocus();
        return text.get();
    }

    private Optional<TextPane> typing() {
        return text.ifBuilt().filter(Node::isFocusWithin);
    }

    void selectAll() {
        typing().ifPresentOrElse(TextPane::selectAll, editor::selectAll);
    }

    private void chooseView() {
        EditorViewModel.Picture picture = editor.picture();
        if (picture.opening() != opening && editor.context.page().get() == Page.MODEL) {
            opening = picture.opening();
            String large = MapChoice.suits(editor.model()) ? MAP : MATRIX;
            mode.set(
                    editor.model().map().isPresent() || editor.fromText.get()
                            ? mode.get()
                            : picture.whole() ? GRAPH : large);
        }
    }

    private void listActions() {
        List<Optional<String>> choices = new ArrayList<>(List.of(Optional.empty()));
        editor.model().actions().forEach(action -> choices.add(Optional.of(action)));
        Function<Optional<String>, String> name = action -> action.orElse("All actions");
        ObjectProperty<Optional<String>> chosen = new SimpleObjectProperty<>(editor.action.get());
        chosen.addListener((observed, before, action) -> editor.action.set(action));
        if (choices.size() <= MOST_ACTION_BUTTONS + 1) {
            actions.getChildren().setAll(Widgets.segments(choices, name, chosen));
        } else {
            List<MenuItem> items = Widgets.radioItems(choices, name, chosen);
            actions.getChildren().setAll(Widgets.menuButton(name.apply(chosen.get()), items));
        }
    }

    /** The graph editor, after switching to it if the map is showing. */
    GraphEditor shownGraph() {
        mode.set(mode.get().equals(MAP) ? GRAPH : mode.get());
        return graph;
    }

    void toggleMatrix() {
        mode.set(mode.get().equals(MATRIX) ? GRAPH : MATRIX);
    }

    @Override
    public void requestFocus() {
        (mode.get().equals(MAP) ? map.get() : mode.get().equals(TEXT) ? text.get() : graph).requestFocus();
    }

    void cut() {
        typing().ifPresentOrElse(pane -> pane.clipboard().cut(), this::cutSelection);
    }

    private void cutSelection() {
        copy();
        inMatrixOr(MatrixView::clear, () -> {
            if (!editor.picked().states().isEmpty()) {
                editor.delete();
            }
        });
    }

    void copy() {
        typing().ifPresentOrElse(
                        pane -> pane.clipboard().copy(),
                        () -> inMatrixOr(MatrixView::copy, () -> editor.copy().ifPresent(MatrixView::put)));
    }

    void paste() {
        typing().ifPresentOrElse(
                        pane -> pane.clipboard().paste(), () -> inMatrixOr(MatrixView::paste, this::pasteStates));
    }

    void delete() {
        typing().ifPresentOrElse(
                        pane -> pane.clipboard().replaceSelection(""),
                        () -> inMatrixOr(MatrixView::clear, editor::delete));
    }

    private void inMatrixOr(Consumer<MatrixView> inMatrix, Runnable otherwise) {
        boolean blank = mode.get().equals(MATRIX) && editor.stateCount() == 0;
        matrix.ifBuilt().filter(own -> own.isFocusWithin() || blank).ifPresentOrElse(inMatrix, otherwise);
    }

    private void pasteStates() {
        String text = Objects.toString(Clipboard.getSystemClipboard().getString(), "");
        try {
            editor.paste(text);
        } catch (FileException | IllegalArgumentException e) {
            String noStates = "The clipboard holds no states. A block of cells goes into the matrix.";
            editor.context.tell(text.strip().startsWith("{") ? Background.describe(e) : noStates);
        }
    }
}

package belay.ui.model;

import static java.util.Objects.requireNonNull;

import belay.io.FileException;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Lazy;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Progress;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The model, to be edited as a graph or as matrices, beside the inspector and the problems. */
final class ModelView extends BorderPane {
    private static final int MOST_ACTION_BUTTONS = 5;
    private static final String MAP = "Map";
    private static final String GRAPH = "Graph";
    private static final String MATRIX = "Matrix";

    private final EditorViewModel editor;
    private final WindowContext context;
    private final GraphEditor graph;
    private final ObjectProperty<String> mode = new SimpleObjectProperty<>(GRAPH);
    private final HBox modes = Widgets.row(0);
    private final Lazy<MapEditor> map;
    private final SplitPane split = new SplitPane();
    private final HBox actions = Widgets.row(0);
    private @Nullable MatrixView matrix;
    private int opening = -1;

    /** {@code goToFormula} puts the caret on the chosen formula's fault. */
    ModelView(
            EditorViewModel editor,
            List<Node> buttons,
            Document document,
            Analysis analysis,
            WindowContext context,
            Runnable goToFormula,
            Command sweep) {
        Inspector inspector = new Inspector(editor, document, context, sweep);
        map = new Lazy<>(() -> {
            MapEditor painter = new MapEditor(document, context.dialogs());
            inspector.waitWhilePressed(painter.getCenter());
            return painter;
        });
        this.context = context;
        this.editor = editor;
        graph = new GraphEditor(editor, analysis, context.dialogs());
        split.getItems().add(graph);
        VBox side = Widgets.styled(
                new VBox(Widgets.growing(inspector), new ProblemList(analysis, finding -> {
                    editor.pickedProperty()
                            .set(ModelSelection.states(
                                            finding.state().stream().boxed().toList())
                                    .within(editor.model().states().size()));
                    finding.formula().ifPresent(index -> {
                        document.chooseFormula(index);
                        goToFormula.run();
                    });
                })),
                "side");
        setCenter(new VBox(toolbar(buttons), Widgets.growing(split)));
        setRight(side);
        Observe.changes(
                () -> {
                    if (mode.get().equals(MATRIX) && matrix == null) {
                        // ControlsFX is slow to load, so the matrix is made when it is first wanted.
                        matrix = new MatrixView(editor, document, context);
                    }
                    split.getItems()
                            .setAll(
                                    mode.get().equals(MAP)
                                            ? List.of(map.get())
                                            : mode.get().equals(MATRIX)
                                                    ? List.of(requireNonNull(matrix), graph)
                                                    : List.of(graph));
                    split.setDividerPositions(0.58);
                    editor.graphShownProperty().set(!mode.get().equals(MAP));
                    editor.pickedProperty()
                            .set(
                                    mode.get().equals(MAP)
                                            ? ModelSelection.NOTHING
                                            : editor.pickedProperty().get());
                    graph.setOverview(mode.get().equals(MATRIX));
                    graph.fit();
                },
                mode);
        Observe.now(
                this::listModes,
                document.currentProperty().map(version -> version.model().map().isPresent()),
                document.openingsProperty());
        Observe.now(this::chooseView, editor.pictureProperty(), context.page());
        Observe.now(
                this::listActions,
                document.currentProperty().map(version -> version.model().actions()),
                editor.actionProperty());
    }

    private Node toolbar(List<Node> buttons) {
        HBox row = Widgets.row(
                6,
                modes,
                Widgets.shownWhen(
                        Widgets.row(6, Widgets.label("   Show", "muted", "small"), actions), mode.isNotEqualTo(MAP)),
                Widgets.spacer(),
                new Progress(
                        editor.arranger().busyProperty(),
                        new SimpleStringProperty("Laying out…"),
                        editor.arranger()::cancel));
        row.getChildren()
                .add(new Progress(
                        editor.constants().reader().busyProperty(),
                        new SimpleStringProperty("Reading…"),
                        editor.constants().reader()::cancel));
        row.getChildren().add(Widgets.shownWhen(Widgets.row(6, buttons.toArray(Node[]::new)), mode.isNotEqualTo(MAP)));
        return Widgets.styled(row, "card-header", "toolbar");
    }

    private void listModes() {
        boolean painted = editor.model().map().isPresent();
        modes.getChildren()
                .setAll(Widgets.segments(
                        painted ? List.of(MAP, GRAPH, MATRIX) : List.of(GRAPH, MATRIX), Function.identity(), mode));
        mode.set(painted ? MAP : mode.get().equals(MAP) ? GRAPH : mode.get());
    }

    private void chooseView() {
        EditorViewModel.Picture picture = editor.pictureProperty().get();
        if (picture.opening() != opening && context.page().get() == Page.MODEL) {
            opening = picture.opening();
            mode.set(editor.model().map().isPresent() ? mode.get() : picture.whole() ? GRAPH : MATRIX);
        }
    }

    private void listActions() {
        List<Optional<String>> choices = Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        editor.model().actions().stream().map(Optional::of))
                .toList();
        Function<Optional<String>, String> name = action -> action.orElse("All actions");
        ObjectProperty<Optional<String>> chosen =
                new SimpleObjectProperty<>(editor.actionProperty().get());
        chosen.addListener((observed, before, action) -> editor.actionProperty().set(action));
        if (choices.size() <= MOST_ACTION_BUTTONS + 1) {
            actions.getChildren().setAll(Widgets.segments(choices, name, chosen));
        } else {
            MenuButton menu = Widgets.styled(new MenuButton(name.apply(chosen.get())), "quiet");
            menu.setMnemonicParsing(false);
            menu.getItems().setAll(Widgets.radioItems(choices, name, chosen));
            actions.getChildren().setAll(menu);
        }
    }

    /** The graph editor, after switching to it if the map is showing. */
    GraphEditor shownGraph() {
        mode.set(mode.get().equals(MAP) ? GRAPH : mode.get());
        return graph;
    }

    GraphEditor graph() {
        return graph;
    }

    void toggleMatrix() {
        mode.set(mode.get().equals(MATRIX) ? GRAPH : MATRIX);
    }

    @Override
    public void requestFocus() {
        (mode.get().equals(MAP) ? map.get() : graph).requestFocus();
    }

    void cut() {
        inMatrixOr(
                found -> {
                    found.copy();
                    found.clear();
                },
                () -> editor.copy().ifPresent(text -> {
                    MatrixView.put(text);
                    editor.delete();
                }));
    }

    void copy() {
        inMatrixOr(MatrixView::copy, () -> editor.copy().ifPresent(MatrixView::put));
    }

    void paste() {
        inMatrixOr(MatrixView::paste, this::pasteStates);
    }

    void delete() {
        inMatrixOr(MatrixView::clear, editor::delete);
    }

    private void inMatrixOr(Consumer<MatrixView> inMatrix, Runnable otherwise) {
        Optional.ofNullable(matrix)
                .filter(own -> own.isFocusWithin()
                        || (mode.get().equals(MATRIX) && editor.model().states().isEmpty()))
                .ifPresentOrElse(inMatrix, otherwise);
    }

    private void pasteStates() {
        String text = Objects.toString(Clipboard.getSystemClipboard().getString(), "");
        try {
            editor.paste(text);
        } catch (FileException | IllegalArgumentException e) {
            context.dialogs()
                    .tell(
                            text.strip().startsWith("{")
                                    ? Background.describe(e)
                                    : "The clipboard holds no states. A block of cells goes into the matrix.");
        }
    }
}

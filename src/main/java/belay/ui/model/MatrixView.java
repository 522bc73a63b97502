package belay.ui.model;

import belay.diagram.Lettering;
import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.State;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.ExportableTable;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Document;
import belay.ui.edit.ClipboardBlock;
import belay.ui.edit.ModelMatrix;
import belay.ui.edit.Rows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.spreadsheet.GridBase;
import org.controlsfx.control.spreadsheet.GridChange;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.kordamp.ikonli.feather.Feather;

/** One matrix of the model as a spreadsheet. A large one is shown a page at a time. */
final class MatrixView extends BorderPane {
    private static final double WIDEST_HEADING = 420;
    private static final int ROWS_A_PAGE = 50;
    private static final int COLUMNS_A_PAGE = 20;

    private final EditorViewModel editor;
    private final Dialogs dialogs;
    private final ObjectProperty<ModelMatrix> sheet = new SimpleObjectProperty<>(ModelMatrix.OBSERVE);
    private final IntegerProperty firstRow = new SimpleIntegerProperty();
    private final IntegerProperty firstColumn = new SimpleIntegerProperty();
    private final MenuButton chooser = Widgets.named(Widgets.styled(new MenuButton(), "quiet", "strong"), "sheet");
    private final HBox pagers = Widgets.row(12);
    private final Label hint = Widgets.paragraph("", "hint");
    private final SpreadsheetView cells = new SpreadsheetView(new GridBase(0, 0)) {
        @Override
        public void copyClipboard() {
            copy();
        }

        @Override
        public void pasteClipboard() {
            paste();
        }

        @Override
        public void deleteSelectedCells() {
            clear();
        }
    };
    private final MatrixImports imports;
    private final MatrixCells cellType = new MatrixCells(this::paste);
    private List<List<String>> headers = List.of();
    private boolean filling;

    MatrixView(EditorViewModel editor, Document document, WindowContext context) {
        this.editor = editor;
        dialogs = context.dialogs();
        imports = new MatrixImports(editor, context);
        cells.setId("matrix");
        cells.setAccessibleText("Matrix");
        cells.setFixingColumnsAllowed(true);
        cells.setFixingRowsAllowed(false);
        // The key that starts the first edit would be lost: the cell's field gets its skin only with the next frame.
        cells.addEventFilter(KeyEvent.KEY_TYPED, event -> cells.applyCss());
        cells.setContextMenu(new ContextMenu(
                new Command("Copy", this::copy).menuItem(), new Command("Paste", this::paste).menuItem()));
        cells.getSelectionModel().getSelectedCells().addListener((InvalidationListener)
                changed -> selectedRows().stream()
                        .findFirst()
                        .filter(state -> cells.isFocusWithin()
                                && state < editor.model().states().size())
                        .ifPresent(state -> editor.pickedProperty().set(ModelSelection.state(state))));
        chooser.setMnemonicParsing(false);
        chooser.setAccessibleText("Which matrix");
        setTop(Widgets.styled(
                Widgets.row(
                        6,
                        chooser,
                        Widgets.spacer(),
                        new Command("Copy with headers", this::copyAll)
                                .icon(Feather.COPY)
                                .iconButton(),
                        new Command("Paste", this::paste).button("small"),
                        new Command("Load CSV…", () -> imports.load(sheet.get())).button("small")),
                "card-header"));
        setCenter(new StackPane(cells, hint));
        setBottom(Widgets.styled(pagers, "card-footer"));
        setMinSize(0, 0);
        ExportableTable.offer(cells, () -> List.of(sheet.get().tabular(editor.model(), editor.numbers())));
        showFirst();
        Observe.changes(this::showFirst, document.openingsProperty());
        Observe.changes(
                () -> editor.actionProperty().get().map(ModelMatrix::next).ifPresent(sheet::set),
                editor.actionProperty());
        Observe.changes(
                () -> editor.pickedProperty()
                        .get()
                        .onlyState()
                        .ifPresent(state -> firstRow.set(state - state % ROWS_A_PAGE)),
                editor.pickedProperty());
        Observe.now(
                this::fill,
                document.currentProperty(),
                sheet,
                firstRow,
                firstColumn,
                context.settings().fractionsProperty(),
                sceneProperty());
    }

    private void showFirst() {
        firstRow.set(0);
        firstColumn.set(0);
        sheet.set(ModelMatrix.allOf(editor.model()).get(0));
    }

    private void fill() {
        Pomdp model = editor.model();
        List<ModelMatrix> sheets = ModelMatrix.allOf(model);
        List<String> all = sheet.get().columns(model);
        if (!sheets.contains(sheet.get())) {
            sheet.set(sheets.get(0));
        } else if (firstColumn.get() >= Math.max(1, all.size())
                || firstRow.get() >= Math.max(1, model.states().size())) {
            (firstColumn.get() >= Math.max(1, all.size()) ? firstColumn : firstRow).set(0);
        } else if (getScene() != null) {
            chooser.setText(sheet.get().title());
            chooser.getItems()
                    .setAll(sheets.stream()
                            .map(other -> new Command(other.title(), () -> sheet.set(other)).menuItem())
                            .toList());
            chooser.getItems()
                    .add(new Command(
                                    "Transitions under a new action…",
                                    () -> imports.addAction(action -> sheet.set(ModelMatrix.next(action))))
                            .menuItem());
            hint.setText(
                    model.states().isEmpty()
                            ? "Paste a matrix with headers, and it makes its states. Each row is a state, and each"
                                    + " column an observation. For transitions, choose them above."
                            : all.isEmpty()
                                    ? "Paste a matrix with headers, or add an observation in the inspector."
                                    : "");
            hint.setVisible(!hint.getText().isEmpty());
            cells.setVisible(!hint.isVisible());
            pagers.getChildren()
                    .setAll(
                            pager("Rows", firstRow, ROWS_A_PAGE, model.states().size()),
                            pager("Columns", firstColumn, COLUMNS_A_PAGE, all.size()));
            fill(
                    model.states().stream()
                            .skip(firstRow.get())
                            .limit(ROWS_A_PAGE)
                            .toList(),
                    all.stream().skip(firstColumn.get()).limit(COLUMNS_A_PAGE).toList());
        }
    }

    private void fill(List<State> states, List<String> columns) {
        List<List<String>> wanted = List.of(states.stream().map(State::name).toList(), columns);
        if (!wanted.equals(headers)) {
            headers = wanted;
            rebuild(wanted.get(0), columns);
        }
        filling = true;
        for (int y = 0; y < states.size(); y++) {
            Map<String, Amount> row = sheet.get().row(states.get(y));
            List<SpreadsheetCell> line = cells.getGrid().getRows().get(y);
            for (int x = 0; x < columns.size(); x++) {
                line.get(x + 1)
                        .setItem(Optional.ofNullable(row.get(columns.get(x)))
                                .map(editor::written)
                                .orElse(""));
            }
            boolean usual = row.isEmpty() && sheet.get().kind() != ModelMatrix.Kind.OBSERVE;
            boolean fine = usual || Rows.rest(row).value().signum() == 0;
            SpreadsheetCell sum = line.get(0);
            sum.setEditable(true);
            sum.setItem(
                    usual
                            ? (sheet.get().kind() == ModelMatrix.Kind.NEXT ? "stays" : "as usual")
                            : editor.numbers().format(Rows.sum(row)) + (fine ? " ✓" : " ✗"));
            sum.setEditable(false);
            sum.getStyleClass().remove(fine ? "wrong" : "");
            sum.getStyleClass().add(fine ? "sum" : "wrong");
        }
        filling = false;
        for (int x = 1; x <= columns.size(); x++) {
            int column = x;
            double widest = cells.getGrid().getRows().stream()
                    .mapToDouble(line -> width(line.get(column).getText()))
                    .max()
                    .orElse(0);
            if (widest > cells.getColumns().get(x).getWidth()) {
                cells.getColumns().get(x).setPrefWidth(widest);
            }
        }
    }

    /** Column 0 holds the sums, so that they stay in sight. */
    private void rebuild(List<String> rows, List<String> columns) {
        GridBase grid = new GridBase(rows.size(), columns.size() + 1);
        List<ObservableList<SpreadsheetCell>> lines = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            ObservableList<SpreadsheetCell> line = FXCollections.observableArrayList();
            for (int x = 0; x <= columns.size(); x++) {
                line.add(cellType.createCell(y, x, 1, 1, ""));
            }
            lines.add(line);
        }
        grid.setRows(lines);
        grid.setRowHeightCallback(row -> 28.0);
        grid.getRowHeaders().setAll(rows);
        grid.getColumnHeaders()
                .setAll(Stream.concat(Stream.of("sum"), columns.stream().map(editor.briefNames()::abbreviate))
                        .toList());
        grid.addEventHandler(GridChange.GRID_CHANGE_EVENT, change -> {
            if (!filling && change.getColumn() > 0) {
                String typed = Objects.toString(change.getNewValue(), "");
                int state = firstRow.get() + change.getRow();
                Platform.runLater(() -> attempt(
                        "Edit the matrix",
                        model -> sheet.get()
                                .change(
                                        model,
                                        state,
                                        row -> Rows.set(
                                                row, columns.get(change.getColumn() - 1), Rows.typed(typed, model)))));
            }
        });
        cells.setGrid(grid);
        cells.setRowHeaderWidth(
                width(rows.stream().max(Comparator.comparingInt(String::length)).orElse("")));
        for (int x = 0; x < cells.getColumns().size(); x++) {
            cells.getColumns()
                    .get(x)
                    .setPrefWidth(Math.max(
                            x == 0 ? 84 : 64, width(grid.getColumnHeaders().get(x))));
        }
    }

    private static double width(String name) {
        return Math.min(WIDEST_HEADING, Math.ceil(Lettering.width(name, 14)) + 24);
    }

    private static Node pager(String name, IntegerProperty first, int page, int count) {
        HBox pager = Widgets.row(
                2,
                Widgets.label(
                        String.format(
                                Locale.ROOT,
                                "%s %,d–%,d of %,d",
                                name,
                                first.get() + 1,
                                Math.min(count, first.get() + page),
                                count),
                        "muted",
                        "small"),
                new Command("Earlier " + name, () -> first.set(Math.max(0, first.get() - page)))
                        .icon(Feather.CHEVRON_LEFT)
                        .iconButton(),
                new Command(
                                "Later " + name,
                                () -> first.set(first.get() + page < count ? first.get() + page : first.get()))
                        .icon(Feather.CHEVRON_RIGHT)
                        .iconButton());
        Widgets.show(pager, count > page);
        return pager;
    }

    private List<Integer> selectedRows() {
        return cells.getSelectionModel().getSelectedCells().stream()
                .map(place -> firstRow.get() + place.getRow())
                .filter(row -> row >= 0)
                .distinct()
                .sorted()
                .toList();
    }

    private List<Integer> selectedColumns() {
        return cells.getSelectionModel().getSelectedCells().stream()
                .filter(place -> place.getColumn() > 0)
                .map(place -> firstColumn.get() + place.getColumn() - 1)
                .distinct()
                .sorted()
                .toList();
    }

    void copy() {
        put(ClipboardBlock.write(
                editor.model(),
                sheet.get(),
                selectedRows(),
                selectedColumns(),
                false,
                Locale.getDefault(Locale.Category.FORMAT)));
    }

    private void copyAll() {
        Pomdp model = editor.model();
        ModelMatrix copied = sheet.get();
        new Background()
                .run(
                        () -> ClipboardBlock.write(
                                model,
                                copied,
                                range(model.states().size()),
                                range(copied.columns(model).size()),
                                true,
                                Locale.getDefault(Locale.Category.FORMAT)),
                        text -> {
                            put(text);
                            dialogs.tell("Copied: " + copied.title() + ".");
                        },
                        failure -> dialogs.tell(Background.describe(failure)));
    }

    private static List<Integer> range(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    static void put(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    void paste() {
        int row = selectedRows().stream().findFirst().orElse(firstRow.get());
        int column = selectedColumns().stream().findFirst().orElse(firstColumn.get());
        imports.paste(sheet.get(), row, column);
    }

    void clear() {
        List<String> all = sheet.get().columns(editor.model());
        List<String> outcomes = selectedColumns().stream().map(all::get).toList();
        List<Integer> rows = selectedRows();
        attempt("Clear cells", before -> {
            List<State> states = new ArrayList<>(before.states());
            rows.forEach(index ->
                    states.set(index, sheet.get().change(states.get(index), row -> Rows.without(row, outcomes))));
            return before.withStates(states);
        });
    }

    private void attempt(String name, UnaryOperator<Pomdp> edit) {
        imports.apply(name, edit);
        fill();
    }
}

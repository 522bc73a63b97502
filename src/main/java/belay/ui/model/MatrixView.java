package belay.ui.model;

import belay.diagram.Lettering;
import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.State;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.ExportableTable;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.edit.ClipboardBlock;
import belay.ui.edit.ModelMatrix;
import belay.ui.edit.Rows;
import belay.ui.edit.StateEdits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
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

    private static final String NO_STATES =
            "Paste a matrix with headers, and it makes its states. Each row is a state, and each"
                    + " column an observation. For transitions, choose them above.";

    private final EditorViewModel editor;

    private final ObjectProperty<ModelMatrix> sheet = new SimpleObjectProperty<>(ModelMatrix.OBSERVE);
    private final IntegerProperty firstRow = new SimpleIntegerProperty();
    private final IntegerProperty firstColumn = new SimpleIntegerProperty();
    private final MenuButton chooser = Widgets.named(Widgets.menuButton("", List.of()), "sheet");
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

    MatrixView(EditorViewModel editor) {
        this.editor = editor;

        imports = new MatrixImports(editor);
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
                        .filter(state -> cells.isFocusWithin() && state < editor.stateCount())
                        .ifPresent(state -> editor.pick(ModelSelection.state(state))));
        chooser.getStyleClass().add("strong");
        chooser.setAccessibleText("Which matrix");
        Button copy = Command.tool("Copy with headers", Feather.COPY, this::copyAll);
        Button paste = new Command("Paste", this::paste).button("small");
        Button load = new Command("Load CSV…", () -> imports.load(sheet.get())).button("small");
        cells.editableProperty().bind(editor.fromText.not());
        List.of(paste, load).forEach(button -> Widgets.shownWhen(button, editor.fromText.not()));
        setTop(Widgets.styled(Widgets.row(6, chooser, Widgets.spacer(), copy, paste, load), "card-header"));
        setCenter(new StackPane(cells, hint));
        setBottom(Widgets.styled(pagers, "card-footer"));
        setMinSize(0, 0);
        ExportableTable.offer(cells, () -> List.of(sheet.get().tabular(editor.model(), editor.numbers())));
        showFirst();
        Observe.changes(this::showFirst, editor.document.openingsProperty());
        editor.action.subscribe(
                (before, action) -> action.map(ModelMatrix::next).ifPresent(sheet::set));
        Consumer<Integer> turnTo = state -> firstRow.set(state - state % ROWS_A_PAGE);
        Observe.changes(() -> editor.picked().onlyState().ifPresent(turnTo), editor.selection);
        editor.follow(this::fill, sheet, firstRow, firstColumn, sceneProperty());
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
            List<MenuItem> items = chooser.getItems();
            items.clear();
            sheets.forEach(other -> items.add(new Command(other.title(), () -> sheet.set(other)).menuItem()));
            Runnable addAction = () -> imports.addAction(action -> sheet.set(ModelMatrix.next(action)));
            items.add(new Command("Transitions under a new action…", addAction).menuItem());
            String noColumns =
                    all.isEmpty() ? "Paste a matrix with headers, or add an observation in the inspector." : "";
            hint.setText(model.states().isEmpty() ? NO_STATES : noColumns);
            hint.setVisible(!hint.getText().isEmpty());
            cells.setVisible(!hint.isVisible());
            Node rows = pager("Rows", firstRow, ROWS_A_PAGE, model.states().size());
            pagers.getChildren().setAll(rows, pager("Columns", firstColumn, COLUMNS_A_PAGE, all.size()));
            fill(page(model.states(), firstRow.get(), ROWS_A_PAGE), page(all, firstColumn.get(), COLUMNS_A_PAGE));
        }
    }

    private static <T> List<T> page(List<T> all, int first, int size) {
        return all.stream().skip(first).limit(size).toList();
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
                line.get(x + 1).setItem(editor.written(row.get(columns.get(x))));
            }
            boolean usual = row.isEmpty() && !sheet.get().equals(ModelMatrix.OBSERVE);
            boolean fine = usual || Rows.rest(row).value().signum() == 0;
            SpreadsheetCell sum = line.get(0);
            sum.setEditable(true);
            String total = editor.numbers().format(Rows.sum(row)) + (fine ? " ✓" : " ✗");
            sum.setItem(!usual ? total : sheet.get().isOfTransitions() ? "stays" : "as usual");
            sum.setEditable(false);
            sum.getStyleClass().remove(fine ? "wrong" : "");
            sum.getStyleClass().add(fine ? "sum" : "wrong");
        }
        filling = false;
        for (int x = 1; x <= columns.size(); x++) {
            double widest = 0;
            for (List<SpreadsheetCell> line : cells.getGrid().getRows()) {
                widest = Math.max(widest, width(line.get(x).getText()));
            }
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
        grid.getColumnHeaders().add("sum");
        columns.stream().map(editor.briefNames()::abbreviate).forEach(grid.getColumnHeaders()::add);
        grid.addEventHandler(GridChange.GRID_CHANGE_EVENT, change -> {
            if (!filling && change.getColumn() > 0) {
                String typed = Objects.toString(change.getNewValue(), "");
                int state = firstRow.get() + change.getRow();
                String outcome = columns.get(change.getColumn() - 1);
                UnaryOperator<Pomdp> edit = model ->
                        sheet.get().change(model, state, row -> Rows.set(row, outcome, Rows.typed(typed, model)));
                Platform.runLater(() -> attempt("Edit the matrix", edit));
            }
        });
        cells.setGrid(grid);
        cells.setRowHeaderWidth(
                width(rows.stream().max(Comparator.comparingInt(String::length)).orElse("")));
        for (int x = 0; x < cells.getColumns().size(); x++) {
            double heading = width(grid.getColumnHeaders().get(x));
            cells.getColumns().get(x).setPrefWidth(Math.max(x == 0 ? 84 : 64, heading));
        }
    }

    private static double width(String name) {
        return Math.min(WIDEST_HEADING, Math.ceil(Lettering.width(name, 14)) + 24);
    }

    private static Node pager(String name, IntegerProperty first, int page, int count) {
        int last = Math.min(count, first.get() + page);
        String range = String.format(Locale.ROOT, "%s %,d–%,d of %,d", name, first.get() + 1, last, count);
        Button back =
                Command.tool("Earlier " + name, Feather.CHEVRON_LEFT, () -> first.set(Math.max(0, first.get() - page)));
        Runnable turn = () -> first.set(first.get() + page < count ? first.get() + page : first.get());
        Button on = Command.tool("Later " + name, Feather.CHEVRON_RIGHT, turn);
        HBox pager = Widgets.row(2, Widgets.label(range, "muted", "small"), back, on);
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
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        put(ClipboardBlock.write(editor.model(), sheet.get(), selectedRows(), selectedColumns(), false, locale));
    }

    private void copyAll() {
        Pomdp model = editor.model();
        ModelMatrix copied = sheet.get();
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        Supplier<String> write = () ->
                ClipboardBlock.write(model, copied, range(model.states()), range(copied.columns(model)), true, locale);
        Consumer<String> done = text -> {
            put(text);
            editor.context.tell("Copied: " + copied.title() + ".");
        };
        new Background().run(write, done, editor.context::tellFailure);
    }

    private static List<Integer> range(List<?> list) {
        return IntStream.range(0, list.size()).boxed().toList();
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
        UnaryOperator<State> clear = state -> sheet.get().change(state, row -> Rows.without(row, outcomes));
        attempt("Clear cells", model -> StateEdits.change(model, rows, clear));
    }

    private void attempt(String name, UnaryOperator<Pomdp> edit) {
        imports.apply(name, edit);
        fill();
    }
}

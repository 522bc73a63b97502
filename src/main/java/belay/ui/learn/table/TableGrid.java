package belay.ui.learn.table;

import belay.diagram.Lettering;
import belay.learn.Cell;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.graph.DiagramView;
import belay.ui.learn.frame.TableLayout;
import belay.ui.learn.table.CellPool.Kind;
import belay.ui.learn.table.CellPool.Square;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** The observation table. Only the squares in sight exist, and the headings of rows and columns stay in sight. */
public final class TableGrid extends Region {
    private static final double LINE = 24;
    private static final double TAG = 36;
    private static final double NARROWEST = 34;
    private static final double BAR = 8;
    private static final double TEXT_SIZE = 14.5;

    private final ScrollBar down = new ScrollBar();
    private final ScrollBar across = new ScrollBar();
    private final CellPool squares = new CellPool();
    private final IntegerProperty pointed = new SimpleIntegerProperty(DiagramView.NONE);
    private final Consumer<Cell> onSelect;
    private Optional<TableLayout> layout = Optional.empty();
    private Optional<Cell> selected = Optional.empty();
    private List<Cell> cellsToReveal = List.of();
    private double[] edges = {0};
    private double labelWidth;

    public TableGrid(Consumer<Cell> onSelect) {
        this.onSelect = onSelect;
        getStyleClass().addAll("table-grid", "keeps-arrows");
        setAccessibleText("Observation table. The arrow keys choose a cell to explain.");
        setFocusTraversable(true);
        down.setOrientation(Orientation.VERTICAL);
        down.setUnitIncrement(LINE);
        across.setUnitIncrement(NARROWEST);
        getChildren().addAll(squares, down, across);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        Observe.changes(this::requestLayout, down.valueProperty(), across.valueProperty(), pointed);
        setOnScroll(event -> {
            scroll(down, down.getValue() - event.getDeltaY() * 1.8);
            scroll(across, across.getValue() - event.getDeltaX());
            event.consume();
        });
        setOnMouseMoved(event ->
                pointed.set(lineAt(event.getY()).map(TableLayout.Line::state).orElse(DiagramView.NONE)));
        setOnMouseExited(event -> pointed.set(DiagramView.NONE));
        setOnMouseClicked(this::click);
        setOnKeyPressed(this::moveSelection);
    }

    /** The state whose rows are lit: the one of the row under the mouse, or one set from outside. */
    public IntegerProperty pointedProperty() {
        return pointed;
    }

    public void show(TableLayout table, Optional<Cell> selection, boolean newStep) {
        layout = Optional.of(table);
        selected = selection;
        cellsToReveal = selection.map(List::of).orElse(newStep ? table.cellsToReveal() : List.of());
        labelWidth = table.lines().stream()
                .map(TableLayout.Line::label)
                .max(Comparator.comparingInt(String::length))
                .map(longest -> width(longest) + 6)
                .orElseThrow();
        edges = new double[table.headings().size() + 1];
        for (int column = 0; column < table.headings().size(); column++) {
            edges[column + 1] = edges[column] + width(table.headings().get(column));
        }
        requestLayout();
    }

    private static double width(String text) {
        return Math.ceil(Math.max(NARROWEST, Lettering.width(text.replace('1', '0'), TEXT_SIZE) + 10));
    }

    private double headingWidth() {
        double room = Math.max(getWidth() / 2, getWidth() - TAG - BAR - edges[edges.length - 1]);
        return TAG + Math.max(NARROWEST + 24, Math.min(labelWidth, room));
    }

    private Optional<TableLayout.Line> lineAt(double y) {
        int index = (int) ((y + down.getValue()) / LINE) - 1;
        return layout.filter(table -> y > LINE && index < table.lines().size())
                .map(table -> table.lines().get(index))
                .filter(line -> !line.isTitle());
    }

    private void click(MouseEvent event) {
        double x = event.getX() - headingWidth();
        long passed = Arrays.stream(edges)
                .filter(edge -> edge <= x + across.getValue())
                .count();
        int column = x < 0 ? 0 : (int) passed - 1;
        if (event.getTarget() instanceof Node target && !isInBar(target) && column < edges.length - 1) {
            lineAt(event.getY()).ifPresent(line -> onSelect.accept(new Cell(line.row(), column)));
        }
    }

    private static boolean isInBar(Node node) {
        return node instanceof ScrollBar || (node.getParent() != null && isInBar(node.getParent()));
    }

    private void moveSelection(KeyEvent event) {
        if (layout.isEmpty() || !event.getCode().isArrowKey()) {
            return;
        }
        event.consume();
        TableLayout table = layout.get();
        Cell from = selected.orElse(new Cell(0, 0));
        int rows = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
        int columns = event.getCode() == KeyCode.RIGHT ? 1 : event.getCode() == KeyCode.LEFT ? -1 : 0;
        List<TableLayout.Line> lines = table.lines();
        int line =
                Math.max(1, Math.min(lines.size() - 1, table.lineOf(from.row()).orElse(1) + rows));
        int row = lines.get(lines.get(line).isTitle() ? line + rows : line).row();
        Cell to = new Cell(row, Math.max(0, Math.min(edges.length - 2, from.column() + columns)));
        if (!selected.equals(Optional.of(to))) {
            onSelect.accept(selected.isEmpty() ? from : to);
        }
    }

    @Override
    protected void layoutChildren() {
        layout.ifPresent(table -> {
            double heading = headingWidth();
            double height = getHeight() - LINE;
            double width = getWidth() - heading - BAR;
            range(down, table.lines().size() * LINE + BAR, height);
            range(across, edges[edges.length - 1], width);
            down.resizeRelocate(getWidth() - BAR, LINE, BAR, height);
            across.resizeRelocate(heading, getHeight() - BAR, width, BAR);
            for (Cell cell : cellsToReveal) {
                table.lineOf(cell.row()).ifPresent(line -> reveal(down, (line - 1) * LINE, (line + 2) * LINE, height));
                reveal(across, edges[cell.column()], edges[cell.column() + 1], width);
            }
            cellsToReveal = List.of();
            squares.redraw(() -> draw(table, heading));
        });
    }

    private static void range(ScrollBar bar, double content, double room) {
        bar.setMax(Math.max(0, content - room));
        bar.setVisibleAmount(bar.getMax() * room / content);
        bar.setBlockIncrement(room);
        bar.setVisible(bar.getMax() > 0);
        scroll(bar, bar.getValue());
    }

    private static void scroll(ScrollBar bar, double value) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), value)));
    }

    private static void reveal(ScrollBar bar, double from, double to, double room) {
        scroll(bar, Math.min(from, Math.max(bar.getValue(), to - room)));
    }

    private void draw(TableLayout table, double heading) {
        int[] columns = IntStream.range(0, edges.length - 1)
                .filter(column -> edges[column + 1] > across.getValue()
                        && edges[column] < across.getValue() + getWidth() - heading)
                .toArray();
        int end = Math.min(table.lines().size(), (int) ((down.getValue() + getHeight()) / LINE));
        for (int index = (int) (down.getValue() / LINE); index < end; index++) {
            TableLayout.Line line = table.lines().get(index);
            double y = (index + 1) * LINE - down.getValue();
            if (line.isTitle()) {
                String meaning = index == 0 ? "the prefixes examined" : "each with one more symbol";
                square(Kind.SECTION, line.label() + "   " + meaning, 0, y, getWidth());
            } else {
                drawRow(table, line, columns, heading, y);
            }
        }
        square(Kind.HEADER, "", 0, 0, getWidth());
        for (int column : columns) {
            Square square = squareIn(column, Kind.HEADING, table.headings().get(column), 0);
            Widgets.described(square, table.fullHeading(column))
                    .setMarks(column == table.litColumn() ? Set.of("lit") : Set.of());
        }
        square(Kind.CORNER, "E", 0, 0, heading);
    }

    private void drawRow(TableLayout table, TableLayout.Line line, int[] columns, double heading, double y) {
        Set<String> rowMarks = new HashSet<>();
        addIf(rowMarks, "lit", table.isLit(line));
        addIf(rowMarks, "pointed", line.state() >= 0 && line.state() == pointed.get());
        int selectedColumn = selected.filter(at -> line.rows().contains(at.row()))
                .map(Cell::column)
                .orElse(-1);
        square(Kind.FILLER, "", 0, y, getWidth()).setMarks(rowMarks);
        for (int column : columns) {
            Cell cell = new Cell(line.row(), column);
            String text = table.text(cell);
            Set<String> marks = new HashSet<>(rowMarks);
            addIf(marks, "one", text.equals("1"));
            addIf(marks, "zero", text.equals("0"));
            addIf(marks, "new", table.isNew(cell));
            addIf(marks, "corrected", table.isCorrected(cell));
            addIf(marks, "clash", table.isLit(cell));
            addIf(marks, "lit", column == table.litColumn());
            addIf(marks, "selected", column == selectedColumn);
            Square square = squareIn(column, Kind.VALUE, text, y);
            square.setMarks(marks);
            square.setId("cell-" + line.row() + "-" + column);
            square.setAccessibleText(table.describe(cell));
        }
        Square label =
                square(Kind.ROW_LABEL, table.label(line, text -> width(text) <= heading - TAG), TAG, y, heading - TAG);
        Widgets.described(label, line.label());
        label.setMarks(rowMarks);
        label.setId("row-" + line.row());
        addIf(rowMarks, "outdated", !table.tagsAreCurrent());
        Square tag = square(Kind.TAG, line.state() < 0 ? "" : "q" + line.state(), 0, y, TAG);
        tag.setMarks(rowMarks);
        tag.setId("tag-" + line.row());
    }

    private static void addIf(Set<String> marks, String mark, boolean on) {
        if (on) {
            marks.add(mark);
        }
    }

    private Square squareIn(int column, Kind kind, String text, double y) {
        double x = headingWidth() + edges[column] - across.getValue();
        return square(kind, text, x, y, edges[column + 1] - edges[column]);
    }

    private Square square(Kind kind, String text, double x, double y, double width) {
        Square square = squares.take(kind);
        square.setText(text);
        square.resizeRelocate(x, y, width, LINE);
        return square;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
    }
}

package belay.ui.edit;

import static java.util.stream.Collectors.joining;

import belay.io.Spreadsheet;
import belay.io.figure.Escape;
import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Spelling;
import belay.model.State;
import belay.model.expression.Names;
import belay.model.parameter.UnknownConstantException;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rectangle of cells as spreadsheets put it on the clipboard, with tabs or semicolons between them. */
public final class ClipboardBlock {
    private static final String CORNER = "state";

    private final List<List<String>> cells;

    /** Texts with letters that are expressions over the model's constants, and so no headers. */
    private final Predicate<String> isExpression;

    private ClipboardBlock(List<List<String>> cells, Predicate<String> isExpression) {
        this.isExpression = isExpression;
        this.cells = cells;
    }

    /** A cell in quotes may hold the separator. Commas part cells only under headers, since otherwise they may be decimal signs. */
    public static ClipboardBlock read(String text) {
        return read(text, text.strip().matches("(?s)[^\n]*,\\s*\"?\\p{L}[^\n()]*\n.*"));
    }

    /** A file as a spreadsheet saves it: with tabs, semicolons or commas, and perhaps a first line that says which. */
    public static ClipboardBlock readCsv(String text) {
        return read(text, true);
    }

    /** Whether a text is more than one cell. */
    public static boolean isSeveral(String text) {
        return text.strip().matches("(?s).*[\t;\r\n].*");
    }

    private static ClipboardBlock read(String text, boolean commas) {
        List<List<String>> rows = Spreadsheet.cells(text, commas);
        rows.forEach(row -> row.replaceAll(cell -> cell.startsWith("'") ? cell.substring(1) : cell));
        return new ClipboardBlock(rows, unused -> false);
    }

    /** Some rows and columns of a sheet, exactly, with tabs between them and this locale's decimal sign. */
    public static String write(
            Pomdp model, ModelMatrix sheet, List<Integer> rows, List<Integer> columns, boolean headers, Locale locale) {
        List<String> all = sheet.columns(model);
        char point = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
        StringBuilder text = new StringBuilder();
        if (headers) {
            text.append(columns.stream()
                    .map(column -> Escape.cell(all.get(column)))
                    .collect(joining("\t", CORNER + "\t", "\n")));
        }
        for (int index : rows) {
            State state = model.states().get(index);

            Map<String, Amount> row = sheet.row(state);
            text.append(columns.stream()
                    .map(column -> cell(row.get(all.get(column)), point))
                    .collect(joining("\t", headers ? Escape.cell(state.name()) + "\t" : "", "\n")));
        }
        return text.toString();
    }

    private static String cell(@Nullable Amount amount, char point) {
        if (amount == null || !amount.isPlain()) {
            return amount == null ? "" : Escape.cell(amount.expression());
        }
        String exact = Rationals.exact(amount.value());
        // A spreadsheet would take a bare 1/3 for a date.
        return exact.contains("/") ? "=" + exact : exact.replace('.', point);
    }

    /**
     * Headers say where their cells go, and make the states and observations that are new. Where there are none, the block starts at this
     * row and column. All or nothing.
     */
    public Pomdp pasteInto(Pomdp given, ModelMatrix sheet, int firstRow, int firstColumn) {
        Set<String> known = new HashSet<>(given.stateNames());
        known.addAll(sheet.columns(given));
        ClipboardBlock block = new ClipboardBlock(cells, text -> !known.contains(text) && isOverConstants(text, given))
                .withoutMargins();
        boolean both = block.hasCorner(given.stateNames(), sheet.columns(given), firstRow, firstColumn);
        List<List<String>> lines = block.cells;
        boolean top = both || block.hasTopHeaders(sheet.columns(given));
        boolean left = both || block.hasLeftHeaders(top, given.stateNames());
        Pomdp model = block.withNewNames(given, sheet, top, left);
        List<String> states = model.stateNames();
        List<String> outcomes = sheet.columns(model);
        List<State> changed = new ArrayList<>(model.states());
        for (int y = top ? 1 : 0; y < lines.size(); y++) {
            int state = block.index(left, y, 0, firstRow + y - (top ? 1 : 0), states, "state");
            Map<String, Amount> row = sheet.row(changed.get(state));
            for (int x = left ? 1 : 0; x < lines.get(y).size(); x++) {
                String outcome =
                        outcomes.get(block.index(top, 0, x, firstColumn + x - (left ? 1 : 0), outcomes, "column"));
                row = Rows.set(row, outcome, block.probability(y, x, model));
            }
            Map<String, Amount> pasted = row;
            changed.set(state, sheet.change(changed.get(state), unused -> pasted));
        }
        return model.withStates(changed);
    }

    private boolean hasTopHeaders(List<String> columns) {
        List<String> first = cells.get(0);
        return first.stream().skip(1).anyMatch(this::isName)
                || (first.size() == 1 && isName(first.get(0)) && columns.contains(first.get(0)));
    }

    private boolean hasLeftHeaders(boolean top, List<String> states) {
        List<String> heads = leftColumn(top);
        return (cells.get(0).size() > 1 && heads.stream().allMatch(this::isName))
                || heads.stream().anyMatch(head -> isName(head) && states.contains(head));
    }

    private static boolean isOverConstants(String text, Pomdp model) {
        Set<String> names = Names.bare(text);
        return text.matches("=?[\\d.]+\\s*[-+*/].*")
                || (!names.isEmpty() && model.constants().keySet().containsAll(names));
    }

    private Pomdp withNewNames(Pomdp model, ModelMatrix sheet, boolean top, boolean left) {
        List<String> across = new ArrayList<>(top ? topRow(left) : List.of());
        across.removeIf(String::isEmpty);
        boolean moves = sheet.isOfTransitions();
        Set<String> states = new LinkedHashSet<>(left ? leftColumn(top) : List.of());
        states.remove("");
        states.addAll(moves ? across : List.of());
        model.stateNames().forEach(states::remove);
        Pomdp grown = states.isEmpty() ? model : StateEdits.addAll(model, List.copyOf(states));
        return moves ? grown : NameEdits.OBSERVATIONS.declare(grown, across);
    }

    /** Where there are headers, wholly empty lines and columns say nothing. Where there are none, they are zeros. */
    private ClipboardBlock withoutMargins() {
        if (cells.stream().flatMap(List::stream).noneMatch(this::isName)) {
            return this;
        }
        int end = cells.size();
        while (String.join("", cells.get(end - 1)).isEmpty()) {
            end--;
        }
        boolean named = cells.stream().skip(1).anyMatch(line -> isName(line.get(0)));
        List<List<String>> lines = cells.stream()
                .limit(named ? end : cells.size())
                .dropWhile(line -> String.join("", line).isEmpty())
                .filter(line -> !named || !String.join("", line).isEmpty())
                .toList();
        int width = lines.get(0).size();
        while (lines.get(0).stream().skip(1).anyMatch(this::isName) && isEmptyColumn(lines, width - 1)) {
            width--;
        }
        int kept = width;
        return new ClipboardBlock(
                lines.stream().map(line -> line.subList(0, kept)).toList(), isExpression);
    }

    private static boolean isEmptyColumn(List<List<String>> lines, int column) {
        return lines.stream().allMatch(line -> line.get(column).isEmpty());
    }

    /** Whether the first cell stands between two headers. Names may be numbers, and then only that cell can tell. */
    private boolean hasCorner(List<String> states, List<String> outcomes, int firstRow, int firstColumn) {
        List<String> top = topRow(true);
        List<String> left = leftColumn(true);
        String corner = cells.get(0).get(0);
        if (top.isEmpty() || left.isEmpty()) {
            return false;
        }
        if (isName(corner)) {
            return (!states.contains(corner)
                            && !outcomes.contains(corner)
                            && (states.containsAll(left) || corner.equalsIgnoreCase(CORNER)))
                    || (top.stream().anyMatch(this::isName) && left.stream().anyMatch(this::isName));
        }
        boolean headed = corner.isEmpty()
                && ((outcomes.containsAll(top) && states.containsAll(left))
                        || (top.stream().allMatch(this::isName) && left.stream().allMatch(this::isName)));
        if (headed
                && Stream.concat(top.stream(), left.stream()).noneMatch(this::isName)
                && fits(states.size() - firstRow, outcomes.size() - firstColumn)) {
            throw new IllegalArgumentException(
                    "the first row and column could be headers or probabilities; write \"state\" or 0 in the corner to say which");
        }
        return headed;
    }

    private boolean fits(int rows, int columns) {
        return cells.size() <= rows && cells.get(0).size() <= columns;
    }

    private List<String> topRow(boolean withoutCorner) {
        return cells.get(0).stream().skip(withoutCorner ? 1 : 0).toList();
    }

    private List<String> leftColumn(boolean withoutCorner) {
        Stream<String> heads = cells.stream().map(line -> line.get(0));
        return heads.skip(withoutCorner ? 1 : 0).toList();
    }

    private boolean isName(String cell) {
        return !cell.isEmpty() && !Rows.isNumeral(cell.replaceFirst("^=", "")) && !isExpression.test(cell);
    }

    private int index(boolean byHeader, int y, int x, int counted, List<String> names, String kind) {
        if (!byHeader) {
            if (counted >= names.size()) {
                throw new IllegalArgumentException(
                        "the block does not fit: it runs past the last " + kind + " of the matrix");
            }
            return counted;
        }
        String name = cells.get(y).get(x);
        Stream<String> earlier = y == 0 && x > 0
                ? cells.get(0).stream().limit(x)
                : cells.stream().limit(y).map(line -> line.get(0));
        if (earlier.skip(isName(name) && names.contains(cells.get(0).get(0)) ? 0 : 1)
                .anyMatch(name::equals)) {
            throw refusal(y, x, "the " + kind + " \"" + name + "\" comes twice");
        }
        if (!names.contains(name)) {
            throw refusal(y, x, "there is no " + kind + " \"" + name + "\"" + Spelling.hint(name, names));
        }
        return names.indexOf(name);
    }

    private Amount probability(int y, int x, Pomdp model) {
        try {
            return Rows.typed(cells.get(y).get(x).replaceFirst("^=", ""), model);
        } catch (UnknownConstantException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw refusal(y, x, String.valueOf(e.getMessage()));
        }
    }

    private static IllegalArgumentException refusal(int y, int x, String cause) {
        return new IllegalArgumentException("row " + (y + 1) + ", column " + (x + 1) + " of the block: " + cause);
    }
}

package belay.io.report;

import belay.io.Diagnostic;
import belay.io.Spreadsheet;
import belay.io.TextFile;
import belay.io.practice.Assignment;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The students of a class, from a table as a spreadsheet saves it.
 *
 * @param columns the heading of each column, or its number if it has none
 * @param source the columns that the names were taken from, in words
 * @param warnings what was assumed or left out, as clauses
 */
public record Roster(List<String> names, List<String> columns, String source, List<String> warnings) {
    /** A title and notes may stand above the headings. */
    private static final int MOST_ROWS_ABOVE = 10;

    private static final String OWNER = "(students?|pupils?|participants?|learners?|full|display|preferred|legal)?";
    private static final String WHOLE =
            OWNER + "names?(ofstudent)?|students?|pupils?|participants?|learners?|vollstandigername|teilnehmer(in)?"
                    + "|studierender?|nomcomplet|nomprenom|etudiante?|eleve|nombrecompleto|alumn[oa]|estudiante|naam|nome|nom|nombre|姓名|氏名|名前|이름|фио";
    private static final String GIVEN =
            OWNER + "((first|given|fore)(names?)?)|vorname|prenom|voornaam|fornamn|imie|имя";
    private static final String FAMILY =
            OWNER + "((last|family|sur)(names?)?)|nachname|familienname|nomdefamille|apellidos?|achternaam|cognome"
                    + "|sobrenome|efternamn|nazwisko|фамилия";
    private static final String OTHER =
            "(student|user)?(id|no|nr|number|idnumber)|e?mail(address)?|username|login|group|section|matrikel(nummer|nr)?";

    /**
     * {@code column} is the heading or the number of the column of names, where that is not to be guessed.
     *
     * @throws FileException if it cannot be read, or names nobody
     */
    public static Roster read(Path path, Optional<String> column) {
        if (path.toString().matches("(?i).*\\.(xlsx?|ods|numbers)")) {
            throw TextFile.of(path.toString(), "").error("a roster is read as text; save this sheet as CSV");
        }
        return read(TextFile.read(path), column);
    }

    static Roster read(TextFile file, Optional<String> column) {
        List<List<String>> rows = rowsOf(file.text());
        int heading = headingRow(rows);
        List<String> heads = heading < 0 ? Collections.nCopies(rows.get(0).size(), "") : rows.get(heading);
        List<String> columns = IntStream.range(0, heads.size())
                .mapToObj(index -> heads.get(index).isEmpty() ? String.valueOf(index + 1) : heads.get(index))
                .toList();
        List<Integer> used = column.map(wanted -> List.of(find(file, columns, wanted)))
                .or(() -> byHeadings(heads))
                .orElseGet(() -> byContent(rows.subList(heading + 1, rows.size())));
        String source = (used.size() > 1 ? "the columns " : "the column ")
                + used.stream()
                        .map(index -> heads.get(index).isEmpty() ? columns.get(index) : "“" + heads.get(index) + "”")
                        .collect(Collectors.joining(" and "));
        List<String> warnings = new ArrayList<>(
                file.warnings().stream().map(Diagnostic::message).toList());
        if (column.isEmpty() && byHeadings(heads).isEmpty() && columns.size() > 1) {
            warnings.add("no heading says where the names are, so they are taken from " + source);
        }
        if (rows.stream().limit(Math.max(0, heading)).anyMatch(row -> !isEmpty(row))) {
            warnings.add("what stands above the headings in row " + (heading + 1) + " is left out");
        }
        List<String> names = names(rows, heading + 1, used, warnings);
        if (names.isEmpty() || names.size() > Worksheets.MOST) {
            throw file.error(
                    names.isEmpty()
                            ? "this roster names nobody"
                            : "this roster has " + names.size() + " names, and the limit is " + Worksheets.MOST);
        }
        return new Roster(names, columns, source, warnings);
    }

    /** A sheet of one column has no separator, and where that would be a semicolon, "Lovelace, Ada" is saved with no quotes. */
    private static List<List<String>> rowsOf(String text) {
        List<List<String>> rows = Spreadsheet.cells(text, true);
        List<List<String>> lines = Spreadsheet.column(text);
        int heading = headingRow(rows);
        boolean oneColumn = heading >= 0
                ? heading < lines.size()
                        && lines.get(heading).get(0).equals(rows.get(heading).get(0))
                : text.lines().allMatch(line -> line.matches("[^,;\\t\\d@]*(, [^,;\\t\\d@]*)?"));
        return oneColumn ? lines : rows;
    }

    private static List<String> names(List<List<String>> rows, int from, List<Integer> used, List<String> warnings) {
        List<String> names = new ArrayList<>();
        Map<String, Integer> firstRows = new HashMap<>();
        for (int index = from; index < rows.size(); index++) {
            List<String> row = rows.get(index);
            // The apostrophe that keeps a cell from being a formula is no part of the name.
            String joined = used.stream()
                    .map(column -> row.get(column).replaceFirst("^'(?=[-=+@'])", ""))
                    .collect(Collectors.joining(" "));
            String name = new Assignment(joined, "").student();
            if (from > 0 && row.equals(rows.get(from - 1))) {
                warnings.add("row " + (index + 1) + " repeats the headings, and is left out");
            } else if (!name.isEmpty()) {
                Integer earlier = firstRows.putIfAbsent(name.toLowerCase(Locale.ROOT), index + 1);
                if (earlier != null) {
                    warnings.add("rows " + earlier + " and " + (index + 1) + " both name " + name
                            + "; each gets an exercise, in that order");
                }
                names.add(name);
            } else if (!isEmpty(row)) {
                warnings.add("row " + (index + 1) + " has no name, and gets no exercise");
            }
        }
        return names;
    }

    private static boolean isEmpty(List<String> row) {
        return row.stream().allMatch(String::isEmpty);
    }

    /** The row with the most headings that are known; or a first row of words above numbers or addresses; or else −1. */
    private static int headingRow(List<List<String>> rows) {
        int best = -1;
        long most = 0;
        for (int index = 0; index < Math.min(rows.size(), MOST_ROWS_ABOVE); index++) {
            long known = rows.get(index).stream()
                    .filter(cell -> says(cell, String.join("|", WHOLE, GIVEN, FAMILY, OTHER)))
                    .count();
            // A title such as "Students" yields to a wider row below it.
            boolean wider = known == most
                    && best >= 0
                    && rows.get(best).stream().skip(1).allMatch(String::isEmpty)
                    && !rows.get(index).stream().skip(1).allMatch(String::isEmpty);
            best = known > most || wider ? index : best;
            most = Math.max(most, known);
        }
        List<List<String>> filled = rows.stream().filter(row -> !isEmpty(row)).toList();
        if (best >= 0 || filled.size() < 2) {
            return best;
        }
        boolean wordsAboveData = IntStream.range(0, filled.get(0).size())
                .anyMatch(column -> isWords(filled.get(0).get(column))
                        && filled.stream()
                                .skip(1)
                                .allMatch(row -> row.get(column).matches("[\\d.,/ -]+|\\S+@\\S+")));
        return wordsAboveData ? rows.indexOf(filled.get(0)) : -1;
    }

    private static boolean says(String heading, String pattern) {
        String bare = Normalizer.normalize(heading, Normalizer.Form.NFD).replaceAll("[^\\p{L}\\p{N}]", "");
        return Normalizer.normalize(bare, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .matches(pattern);
    }

    private static Optional<Integer> headed(List<String> heads, String pattern) {
        return IntStream.range(0, heads.size())
                .filter(index -> says(heads.get(index), pattern))
                .boxed()
                .findFirst();
    }

    /** Beside "Vorname", "Name" is the family name; and beside "Apellidos", "Nombre" is the given one. */
    private static Optional<List<Integer>> byHeadings(List<String> heads) {
        Optional<Integer> whole = headed(heads, "(full|student)name").or(() -> headed(heads, WHOLE));
        Optional<Integer> given = headed(heads, GIVEN);
        Optional<Integer> family = headed(heads, FAMILY);
        Optional<Integer> half = headed(heads, "name|nom|nombre|nome|naam");
        if (given.isPresent() && family.isPresent()) {
            return Optional.of(List.of(given.get(), family.get()));
        }
        if (half.isPresent() && (given.isPresent() || family.isPresent())) {
            return Optional.of(List.of(given.orElse(half.get()), family.orElse(half.get())));
        }
        return headed(heads, "(full|student)?name")
                .or(() -> whole)
                .or(() -> family)
                .or(() -> given)
                .map(List::of);
    }

    /** The first column of words, with the next one if each holds half a name. With no words, the first that holds anything. */
    private static List<Integer> byContent(List<List<String>> rows) {
        List<List<String>> filled = rows.stream().filter(row -> !isEmpty(row)).toList();
        int width = filled.isEmpty() ? 0 : filled.get(0).size();
        BiPredicate<Integer, Predicate<String>> mostly = (column, test) -> column < width
                && 2 * filled.stream().map(row -> row.get(column)).filter(test).count() > filled.size();
        int first = Stream.<Predicate<String>>of(Roster::isWords, cell -> !cell.isEmpty())
                .flatMap(test -> IntStream.range(0, width).boxed().filter(column -> mostly.test(column, test)))
                .findFirst()
                .orElse(0);
        boolean halves = mostly.test(first, cell -> isWords(cell) && !cell.contains(" "))
                && mostly.test(first + 1, cell -> isWords(cell) && cell.length() > 1);
        return halves ? List.of(first, first + 1) : List.of(first);
    }

    private static boolean isWords(String cell) {
        return cell.matches("[^\\d@]*") && cell.codePoints().anyMatch(Character::isLetter);
    }

    private static int find(TextFile file, List<String> columns, String wanted) {
        IntPredicate headed = index -> columns.get(index).equalsIgnoreCase(wanted.strip());
        IntPredicate numbered = index -> String.valueOf(index + 1).equals(wanted.strip());
        return IntStream.range(0, columns.size())
                .filter(headed.or(numbered))
                .findFirst()
                .orElseThrow(() -> file.error(
                        "there is no column \"" + wanted + "\"; the columns are " + String.join(", ", columns)));
    }
}

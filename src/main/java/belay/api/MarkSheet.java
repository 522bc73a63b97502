package belay.api;

import belay.io.json.JsonObject;
import belay.io.json.JsonOutput;
import belay.io.practice.Marks;
import belay.io.report.ClassMarks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The practices in a folder, each marked afresh from its answers. */
public final class MarkSheet implements Result {
    private final Path folder;
    private final ClassMarks marks;

    /**
     * One file, named from the folder. If it has an {@code error}, its numbers are 0.
     *
     * @param student empty if the file does not say, as is {@code exercise}
     * @param right the questions that were right at the first try
     * @param skipped those that were shown, passed over or not reached
     * @param score from 0 to 1
     */
    public record Row(
            String file,
            String student,
            String exercise,
            int right,
            int wrong,
            int skipped,
            double score,
            Optional<String> error) {}

    /** How many of those who answered a question got it wrong at the first try. */
    public record Difficulty(String question, int wrong, int answered) {}

    private MarkSheet(Path folder, ClassMarks marks) {
        this.folder = folder;
        this.marks = marks;
    }

    /** Marks the files in a folder and its subfolders. A damaged file gets a row with its error. */
    public static MarkSheet of(Path folder) {
        return new MarkSheet(folder, Worker.call(() -> ClassMarks.of(folder)));
    }

    public List<Row> rows() {
        return marks.rows().stream()
                .map(row -> new Row(
                        row.file(),
                        row.assignment().student(),
                        row.assignment().exercise(),
                        row.marks().map(Marks::right).orElse(0),
                        row.marks().map(Marks::wrong).orElse(0),
                        row.marks().map(Marks::skipped).orElse(0),
                        row.marks().map(Marks::score).orElse(0.0),
                        row.error()))
                .toList();
    }

    /** The five questions that most students got wrong, the hardest first. */
    public List<Difficulty> hardestQuestions() {
        return marks.hardestQuestions().stream()
                .map(each -> new Difficulty(each.question(), each.wrong(), each.answered()))
                .toList();
    }

    /** Writes the rows for a spreadsheet. */
    public void saveCsv(Path file) {
        Worker.waiting(() -> {
            marks.save(file, folder);
            return file;
        });
    }

    @Override
    public List<String> warnings() {
        return marks.warnings().stream()
                .map(warning -> folder + ": warning: " + warning)
                .toList();
    }

    @Override
    public String toJson() {
        return new JsonObject()
                .put("rows", JsonOutput.lines(marks.rows(), MarkSheet::json))
                .put("hardest", JsonOutput.lines(marks.hardestQuestions(), MarkSheet::json))
                .put("topics", JsonOutput.lines(marks.hardestTopics(), MarkSheet::json))
                .block();
    }

    private static JsonObject json(ClassMarks.Row row) {
        JsonObject json = Replay.whose(new JsonObject().text("file", row.file()), row.assignment());
        return Replay.counts(json, row.marks()).putOrNull("error", row.error(), JsonOutput::string);
    }

    private static JsonObject json(ClassMarks.Difficulty each) {
        return new JsonObject()
                .text("question", each.question())
                .put("wrong", each.wrong())
                .put("answered", each.answered())
                .putOrNull("mistake", each.mistake(), JsonOutput::string);
    }

    @Override
    public String toString() {
        List<List<String>> lines =
                new ArrayList<>(List.of(List.of("student", "exercise", "right  hinted  wrong  skipped  score")));
        for (ClassMarks.Row row : marks.rows()) {
            String result = row.marks()
                    .map(own -> String.format(
                            Locale.ROOT,
                            "%5d  %6d  %5d  %7d  %5s",
                            own.right(),
                            own.count(Marks.Verdict.HINTED),
                            own.wrong(),
                            own.skipped(),
                            Marks.percent(own.score())))
                    .orElseGet(
                            () -> "not marked: " + (row.assignment().student().isEmpty() ? "" : row.file() + ": ")
                                    + row.error().orElseThrow());
            lines.add(List.of(
                    row.assignment().student().isEmpty()
                            ? row.file()
                            : row.assignment().student(),
                    row.assignment().exercise(),
                    result));
        }
        return Stream.of(
                        marks.summary(),
                        aligned(lines),
                        listed("Most often wrong", marks.hardestQuestions()),
                        listed("By topic", marks.hardestTopics()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    private static String listed(String title, List<ClassMarks.Difficulty> all) {
        return all.isEmpty()
                ? ""
                : title + ":\n"
                        + aligned(all.stream()
                                .map(each -> List.of("", each.question(), each.tally()))
                                .toList());
    }

    /** Lines of three cells, of which the first two are padded. */
    private static String aligned(List<List<String>> lines) {
        IntUnaryOperator width = column -> 2
                + lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0);
        String format = "%-" + width.applyAsInt(0) + "s%-" + width.applyAsInt(1) + "s%s";
        return lines.stream().map(line -> String.format(format, line.toArray())).collect(Collectors.joining("\n"));
    }
}

package belay.io.report;

import belay.check.StoppedException;
import belay.check.Work;
import belay.io.FileException;
import belay.io.TextFile;
import belay.io.figure.TextTable;
import belay.io.json.ExerciseJson;
import belay.io.json.TranscriptJson;
import belay.io.practice.Assignment;
import belay.io.practice.Marks;
import belay.io.practice.Question;
import belay.io.practice.Transcript;
import belay.io.text.Prose;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The practices in a folder, marked.
 *
 * @param rows by student, with the files that could not be marked last
 * @param warnings as clauses
 */
public record ClassMarks(List<Row> rows, List<String> warnings) {
    /** A learning platform may put each student's file in a folder of its own. */
    private static final int DEPTH = 4;

    private static final int MOST_FILES = 5_000;
    private static final int MOST_LISTED = 5;
    /** In checkpoints, so that one file cannot hold up the class. An exercise takes a few thousand. */
    private static final long FILE_WORK_LIMIT = 50_000_000;

    /** One file, named from the folder. It has either marks or an error. */
    public record Row(String file, Assignment assignment, Optional<Marks> marks, Optional<String> error) {}

    /**
     * How many of those who answered a question got it wrong at the first try.
     *
     * @param iteration nothing where all the questions of a topic are taken together
     * @param mistake the commonest wrong answer, if they all had the same problem
     */
    public record Difficulty(
            OptionalInt iteration, Question.Topic topic, int wrong, int answered, Optional<String> mistake) {
        public String question() {
            return (iteration.isPresent() ? "Iteration " + iteration.getAsInt() + ": " : "") + topic.title();
        }

        /** "7 of 20 wrong, most often “OracleP”". */
        public String tally() {
            return wrong + " of " + answered + " wrong"
                    + mistake.map(text -> ", most often “" + text + "”").orElse("");
        }
    }

    /** It can be slow, and throws a {@link FileException} if the folder cannot be read or holds nothing to mark. */
    public static ClassMarks of(Path folder) {
        List<Row> rows = new ArrayList<>();
        List<String> others = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Path file : filesIn(folder, warnings)) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
            if (name.toLowerCase(Locale.ROOT).endsWith(".json") || isPractice(file)) {
                rows.add(mark(file, name));
            } else {
                others.add(name);
            }
        }
        if (rows.isEmpty()) {
            throw error(folder, "there is no practice in this folder");
        }
        if (!others.isEmpty()) {
            String listed = String.join(", ", others.subList(0, Math.min(others.size(), MOST_LISTED)));
            warnings.add("left out, as neither JSON nor a practice: " + listed
                    + (others.size() > MOST_LISTED ? " and " + (others.size() - MOST_LISTED) + " more" : ""));
        }
        Collator alphabet = Collator.getInstance(Locale.ROOT);
        rows.sort(Comparator.comparing((Row row) -> row.error().isPresent())
                .thenComparing(row -> row.assignment().student().isEmpty())
                .thenComparing(row -> row.assignment().student(), alphabet));
        warnings.addAll(repeats(rows));
        return new ClassMarks(List.copyOf(rows), List.copyOf(warnings));
    }

    private static FileException error(Path file, String cause) {
        return TextFile.of(file.toString(), "").error(cause);
    }

    private static List<Path> filesIn(Path folder, List<String> warnings) {
        if (!Files.isDirectory(folder)) {
            throw error(
                    folder,
                    Files.exists(folder)
                            ? "this is a file; give the folder that holds the practices"
                            : "there is no such folder");
        }
        List<Path> files = new ArrayList<>();
        gather(folder, DEPTH, files, warnings);
        if (files.size() > MOST_FILES) {
            throw error(folder, "this folder holds more than " + MOST_FILES + " files");
        }
        return files;
    }

    /** Hidden files, and those that macOS adds to an archive, are nobody's work. */
    private static void gather(Path folder, int depth, List<Path> files, List<String> warnings) {
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path entry : listed.sorted().toList()) {
                Work.checkpoint();
                if (String.valueOf(entry.getFileName()).matches("\\..*|__MACOSX") || files.size() > MOST_FILES) {
                    continue;
                }
                if (Files.isDirectory(entry) && depth > 1) {
                    gather(entry, depth - 1, files, warnings);
                } else if (Files.isRegularFile(entry) || !Files.exists(entry)) {
                    files.add(entry);
                } else {
                    warnings.add(entry + " is left out: it lies too deep, or is not a file");
                }
            }
        } catch (IOException | UncheckedIOException e) {
            if (depth == DEPTH) {
                throw error(folder, "this folder cannot be read");
            }
            warnings.add("the folder " + folder + " cannot be read");
        }
    }

    private static boolean isPractice(Path file) {
        try {
            return TranscriptJson.isPractice(TextFile.read(file).text());
        } catch (FileException e) {
            return false;
        }
    }

    private static Row mark(Path path, String name) {
        Assignment whose = Assignment.NONE;
        String error;
        try {
            TextFile file = TextFile.read(path);
            whose = ExerciseJson.assignmentIn(file);
            Optional<Marks> marks = Work.within(FILE_WORK_LIMIT, () -> TranscriptJson.replay(file));
            if (marks.isPresent()) {
                return new Row(name, whose, marks, Optional.empty());
            }
            error = "its problem is too large to mark with a class; replay it alone";
        } catch (FileException e) {
            error = e.diagnostic()
                            .place()
                            .map(place -> "line " + place.line() + ": ")
                            .orElse("")
                    + e.diagnostic().message();
        } catch (StoppedException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            error = "marking it would run out of memory";
        }
        return new Row(name, whose, Optional.empty(), Optional.of(error));
    }

    private static List<String> repeats(List<Row> rows) {
        Map<Assignment, List<String>> files = new LinkedHashMap<>();
        rows.stream()
                .filter(row ->
                        row.marks().isPresent() && !row.assignment().student().isEmpty())
                .forEach(row -> files.computeIfAbsent(row.assignment(), unused -> new ArrayList<>())
                        .add(row.file()));
        return files.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .map(entry ->
                        entry.getKey().title() + " is there more than once: " + String.join(", ", entry.getValue()))
                .toList();
    }

    /** The questions that most students got wrong. Those of one topic in one iteration are taken as one, on which each student counts once. */
    public List<Difficulty> hardestQuestions() {
        List<Marks> marked = marked();
        boolean oneProblem = marked.stream()
                .allMatch(marks ->
                        Transcript.isSameProblem(marks.run(), marked.get(0).run()));
        Map<List<?>, List<Marks.Outcome>> groups = new LinkedHashMap<>();
        for (Marks marks : marked) {
            Map<List<?>, Marks.Outcome> own = new LinkedHashMap<>();
            answered(marks)
                    .forEach(outcome -> own.merge(
                            List.of(outcome.iteration(), outcome.topic()),
                            outcome,
                            (earlier, later) -> isWrong(earlier) ? earlier : later));
            own.forEach((key, outcome) ->
                    groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(outcome));
        }
        return ranked(groups.values().stream()
                        .map(group -> difficulty(OptionalInt.of(group.get(0).iteration()), group, oneProblem)))
                .limit(MOST_LISTED)
                .toList();
    }

    /** Each topic in which there was a wrong answer, over all its questions. */
    public List<Difficulty> hardestTopics() {
        Map<Question.Topic, List<Marks.Outcome>> groups =
                marked().stream().flatMap(ClassMarks::answered).collect(Collectors.groupingBy(Marks.Outcome::topic));
        return ranked(groups.values().stream().map(group -> difficulty(OptionalInt.empty(), group, false)))
                .toList();
    }

    private List<Marks> marked() {
        return rows.stream().flatMap(row -> row.marks().stream()).toList();
    }

    private static Stream<Marks.Outcome> answered(Marks marks) {
        return marks.questions().stream().filter(outcome -> outcome.verdict().isAnswered());
    }

    private static boolean isWrong(Marks.Outcome outcome) {
        return outcome.verdict() == Marks.Verdict.WRONG;
    }

    private static Difficulty difficulty(OptionalInt iteration, List<Marks.Outcome> group, boolean comparable) {
        List<String> mistakes = group.stream()
                .filter(ClassMarks::isWrong)
                .map(outcome -> outcome.first().orElseThrow().given())
                .toList();
        Optional<String> commonest = mistakes.stream()
                .max(Comparator.comparingInt(text -> Collections.frequency(mistakes, text)))
                .filter(text -> comparable && Collections.frequency(mistakes, text) > 1);
        return new Difficulty(iteration, group.get(0).topic(), mistakes.size(), group.size(), commonest);
    }

    private static Stream<Difficulty> ranked(Stream<Difficulty> all) {
        return all.filter(each -> each.wrong() > 0)
                .sorted(Comparator.comparingInt((Difficulty each) -> -each.wrong())
                        .thenComparingInt(Difficulty::answered)
                        .thenComparingInt(each -> each.iteration().orElse(0))
                        .thenComparing(Difficulty::topic));
    }

    /** "38 practices, with a mean score of 71%. 2 files could not be marked." */
    public String summary() {
        List<Marks> marked = marked();
        double mean = marked.stream().mapToDouble(Marks::score).average().orElse(0);
        int failed = rows.size() - marked.size();
        return (Prose.count(marked.size(), "practice")
                        + (marked.isEmpty() ? "" : ", with a mean score of " + Marks.percent(mean)) + ". "
                        + (failed > 0 ? Prose.count(failed, "file") + " could not be marked." : ""))
                .strip();
    }

    /** With a byte-order mark, without which Excel misreads accented names. */
    public String csv() {
        List<List<String>> lines = new ArrayList<>(List.of(List.of(
                "file", "student", "exercise", "right", "wrong", "skipped", "score", "error", "hinted", "shown")));
        for (Row row : rows) {
            Function<Function<Marks, ?>, String> cell =
                    value -> row.marks().map(value).map(String::valueOf).orElse("");
            lines.add(List.of(
                    row.file(),
                    row.assignment().student(),
                    row.assignment().exercise(),
                    cell.apply(Marks::right),
                    cell.apply(Marks::wrong),
                    cell.apply(Marks::skipped),
                    cell.apply(marks -> String.format(Locale.ROOT, "%.4f", marks.score())),
                    row.error().orElse(""),
                    cell.apply(marks -> marks.count(Marks.Verdict.HINTED)),
                    cell.apply(marks -> marks.count(Marks.Verdict.SHOWN))));
        }
        return "\uFEFF" + new TextTable(lines, 1, 0).csv();
    }

    /** Writes the {@link #csv}, unless that would replace one of the files in the folder that was marked. Throws a {@link FileException}. */
    public void save(Path file, Path folder) {
        if (rows.stream()
                .anyMatch(row -> row.marks().isPresent()
                        && row.file().endsWith(String.valueOf(file.getFileName()))
                        && TextFile.isSame(folder.resolve(row.file()), file))) {
            throw error(file, "this is a student’s practice; give another name for the marks");
        }
        TextFile.write(file, csv());
    }
}

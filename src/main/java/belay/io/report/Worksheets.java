package belay.io.report;

import belay.analysis.exercise.Exercise;
import belay.analysis.exercise.Exercises;
import belay.automaton.Dfa;
import belay.io.TextFile;
import belay.io.json.ExerciseJson;
import belay.io.practice.Assignment;
import belay.synthesis.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** An exercise for each student, as files. */
public final class Worksheets {
    public static final int MOST = 500;

    private Worksheets() {}

    /** So many students with no names. Throws an {@link IllegalArgumentException} for the user. */
    public static List<String> unnamed(int count) {
        if (count < 1 || count > MOST) {
            throw new IllegalArgumentException("the count is from 1 to " + MOST);
        }
        return Collections.nCopies(count, "");
    }

    /**
     * The name and the text of each file: for every student an exercise, a worksheet and a key. Each takes the next seed, which is in the
     * names, so two students never share a file. It can be slow.
     *
     * @throws IllegalArgumentException for the user
     */
    public static Map<String, String> of(
            Exercises exercises, long firstSeed, List<String> students, Handout.Format format) {
        Map<String, String> files = new LinkedHashMap<>();
        String extension = format == Handout.Format.HTML ? ".html" : ".tex";
        Set<Dfa> taken = new HashSet<>();
        for (int index = 0; index < students.size(); index++) {
            long seed = firstSeed + index;
            Exercise exercise = exercises.make(seed, taken);
            Assignment whose =
                    new Assignment(students.get(index), exercise.model().name());
            String stem = new Assignment(whose.student(), "").fileName("exercise-" + seed);
            Run run = exercise.run();
            files.put(stem + ".json", ExerciseJson.write(exercise, whose));
            files.put(stem + "-worksheet" + extension, Handout.questionsOf(run, whose.title(), format));
            files.put(stem + "-key" + extension, Handout.keyOf(run, whose.title(), format));
        }
        return files;
    }

    /**
     * Makes the folder if need be. A file that is there with other content is kept under another name, and {@code warnings} is told.
     *
     * @throws belay.io.FileException if it cannot write
     */
    public static List<Path> write(Map<String, String> files, Path folder, Consumer<String> warnings) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw TextFile.of(folder.toString(), "").error("this folder cannot be made");
        }
        files.forEach((name, text) -> {
            String warning = "the " + name + " that was there differs from the new one, and is kept as ";
            TextFile.writeKeeping(folder.resolve(name), text, kept -> warnings.accept(warning + kept.getFileName()));
        });
        return files.keySet().stream().map(folder::resolve).toList();
    }
}

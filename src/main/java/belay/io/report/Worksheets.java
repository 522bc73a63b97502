package belay.io.report;

import belay.analysis.exercise.Exercises;
import belay.io.TextFile;
import belay.io.json.ModelJson;
import belay.io.text.Notation;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** An exercise for each student, as files. */
public final class Worksheets {
    public static final int MOST = 500;

    private Worksheets() {}

    /**
     * The name and the text of each file: for every seed from the first, a model, a worksheet and a key. It can be slow.
     *
     * @throws IllegalArgumentException for the user
     */
    public static Map<String, String> of(Exercises exercises, long firstSeed, int count, Handout.Format format) {
        if (count < 1 || count > MOST) {
            throw new IllegalArgumentException("the count is from 1 to " + MOST);
        }
        Map<String, String> files = new LinkedHashMap<>();
        String extension = format == Handout.Format.HTML ? ".html" : ".tex";
        for (int index = 0; index < count; index++) {
            long seed = firstSeed + index;
            Formula formula = exercises.make(seed).orElseThrow(() -> new IllegalArgumentException(exercises.failure()));
            Run run = new Run(formula, BanStrategy.TWINS);
            files.put("exercise-" + seed + ".json", ModelJson.write(formula.model()));
            files.put(
                    "exercise-" + seed + "-worksheet" + extension, Handout.questionsOf(run, Notation.of(run), format));
            files.put("exercise-" + seed + "-key" + extension, Handout.of(run, Notation.of(run), format, false));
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

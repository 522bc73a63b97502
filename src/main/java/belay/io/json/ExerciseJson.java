package belay.io.json;

import belay.analysis.exercise.Exercise;
import belay.io.FileException;
import belay.io.ModelFile;
import belay.io.TextFile;
import belay.io.practice.Assignment;
import belay.pctl.FormulaException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A student's exercise: a model whose {@code exercise} key says whose it is. */
public final class ExerciseJson {
    static final String KEY = "exercise";

    private ExerciseJson() {}

    /** An exercise that has been read. */
    public record Opened(Assignment assignment, Exercise exercise) {}

    public static String write(Exercise exercise, Assignment assignment) {
        JsonObject own = new JsonObject()
                .text("name", assignment.exercise())
                .putUnlessEmpty("student", JsonOutput.string(assignment.student()))
                .putUnlessEmpty("plain", exercise.plain());
        return JsonOutput.extended(
                        List.of(),
                        ModelJson.write(exercise.model()).strip(),
                        List.of(JsonOutput.member(KEY, own.toString())))
                + "\n";
    }

    /** Nothing if the model is no exercise. Throws a {@link FileException}. */
    public static Optional<Opened> read(ModelFile model) {
        TextFile file = model.source();
        if (model.hasErrors()
                || !file.text().stripLeading().startsWith("{")
                || !file.text().contains('"' + KEY + '"')) {
            return Optional.empty();
        }
        return JsonReader.parse(file).optional(KEY).map(json -> {
            Exercise exercise = new Exercise(
                    model.model(), json.optional("plain").map(Json::truth).orElse(false));
            try {
                json.locating(exercise::run);
            } catch (FormulaException e) {
                throw json.error("its formula cannot be learnt: " + e.getMessage());
            }
            return new Opened(assignment(json), exercise);
        });
    }

    static Assignment assignment(Json json) {
        json.allowOnly("name", "student", "plain");
        return new Assignment(json.optional("student").map(Json::string).orElse(""), json.string("name"));
    }

    /** Whose practice or exercise a file is. Of a damaged one, as much as its first lines tell. */
    public static Assignment assignmentIn(TextFile file) {
        try {
            return assignmentAt(JsonReader.parse(file));
        } catch (FileException damaged) {
            Matcher head = Pattern.compile("\\A\\s*\\{(\\s*\"(format|student|exercise)\": *\"[^\n]*\",\n){1,3}")
                    .matcher(file.text());
            return head.find()
                    ? assignmentIn(TextFile.of(file.name(), head.group().replace('\n', ' ') + "\"rest\": null}"))
                    : Assignment.NONE;
        }
    }

    static Assignment assignmentAt(Json root) {
        return root.optional(KEY)
                .filter(json -> json.is(Json.Kind.OBJECT))
                .map(ExerciseJson::assignment)
                .orElseGet(() -> new Assignment(
                        root.optional("student").map(Json::string).orElse(""),
                        root.optional(KEY).map(Json::string).orElse("")));
    }
}

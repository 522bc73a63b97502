package belay.io.json;

import belay.io.ModelFile;
import belay.io.TextFile;
import belay.io.practice.Marks;
import belay.io.practice.Question;
import belay.io.practice.Transcript;
import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.learn.language.Target;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads and writes {@code belay-practice/1}. */
public final class TranscriptJson {
    private static final String FORMAT = "belay-practice/1";

    private TranscriptJson() {}

    public static String write(Transcript transcript) {
        Run run = transcript.problem();
        JsonObject json = new JsonObject()
                .text("format", FORMAT)
                .putUnlessEmpty(
                        "student", JsonOutput.string(transcript.assignment().student()))
                .putUnlessEmpty(
                        "exercise", JsonOutput.string(transcript.assignment().exercise()))
                .text("handler", run.handler().name());
        if (run.teacher().orElse(null) instanceof Target target) {
            json.text("description", target.description());
            json.put("target", TargetJson.write(target.dfa(), target.letters()));
        } else {
            json.text("ban", lower(run.strategy()))
                    .text("formula", run.formula().text());
            json.put("model", ModelJson.write(run.formula().dynamics().model()).strip());
        }
        transcript.reached().ifPresent(step -> json.put("reached", step));
        return json.put("answers", JsonOutput.lines(transcript.answers(), TranscriptJson::write))
                        .block() + "\n";
    }

    private static JsonObject write(Transcript.Answer answer) {
        return new JsonObject()
                .put("step", answer.step())
                .text("topic", lower(answer.topic()))
                .putOrNull("answer", answer.text(), JsonOutput::string)
                .put("followed", answer.followed())
                .putUnlessEmpty("hinted", answer.hinted())
                .putUnlessEmpty("seen", answer.seen());
    }

    /** Whether a text claims to be a practice. */
    public static boolean isPractice(String text) {
        return Pattern.compile("\"format\"\\s*:\\s*\"belay-practice/")
                .matcher(text)
                .find();
    }

    /** Reads a practice and marks it. It can be slow, and throws a {@link FileException}. */
    public static Marks replay(TextFile file) {
        Json root = JsonReader.parse(file);
        root.require(
                root.optional(ExerciseJson.KEY)
                        .filter(json -> json.is(Json.Kind.OBJECT))
                        .isEmpty(),
                "this is the exercise as it was set, with no answers; a practice is saved with Save for the Teacher");
        root.requireFormat(FORMAT);
        root.allowOnly(
                "format",
                "handler",
                "description",
                "target",
                "ban",
                "formula",
                "model",
                "answers",
                "student",
                "exercise",
                "reached");
        CounterexampleHandler handler = root.get("handler").locating(() -> Handlers.named(root.string("handler")));
        Run run = root.optional("target")
                .map(target -> new Run(TargetJson.read(target, root.string("description")), handler))
                .orElseGet(() -> supervising(file, root, handler));
        List<Transcript.Answer> answers = root.get("answers").list(TranscriptJson::answer);
        OptionalInt reached =
                root.optional("reached").stream().mapToInt(TranscriptJson::step).findFirst();
        Transcript transcript = new Transcript(run, ExerciseJson.assignmentAt(root), answers, reached);
        try {
            return root.get("answers").locating(transcript::replay);
        } catch (FormulaException e) {
            throw root.error("formula", String.valueOf(e.getMessage()));
        }
    }

    private static Run supervising(TextFile file, Json root, CounterexampleHandler handler) {
        Json model = root.get("model");
        ModelFile read = ModelJson.read(TextFile.of(file.name() + ", its model", model.written(2)));
        if (read.hasErrors()) {
            throw model.error("the model has errors: " + read.diagnostics().get(0));
        }
        Json formula = root.get("formula");
        try {
            Formula parsed = Formula.parse(formula.string(), new Dynamics(read.model()));
            return new Run(parsed, named(root.get("ban"), BanStrategy.values()), Optional.empty(), handler);
        } catch (FormulaException e) {
            throw formula.error(String.valueOf(e.getMessage()));
        }
    }

    private static Transcript.Answer answer(Json json) {
        json.allowOnly("step", "topic", "answer", "followed", "hinted", "seen");
        return new Transcript.Answer(
                step(json.get("step")),
                named(json.get("topic"), Question.Topic.values()),
                json.optional("answer").map(Json::string),
                json.get("followed").truth(),
                json.optional("hinted").map(Json::truth).orElse(false),
                json.optional("seen").map(Json::truth).orElse(false));
    }

    private static int step(Json json) {
        return json.natural(Transcript.LAST_STEP, "a step is a whole number from 0 to " + Transcript.LAST_STEP);
    }

    private static <E extends Enum<E>> E named(Json json, E[] values) {
        List<String> names = Stream.of(values).map(TranscriptJson::lower).toList();
        json.require(names.contains(json.string()), "\"%s\" is none of %s", json.string(), String.join(", ", names));
        return values[names.indexOf(json.string())];
    }

    private static String lower(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}

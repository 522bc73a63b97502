package belay.io.json;

import belay.io.ModelFile;
import belay.io.TextFile;
import belay.io.practice.Question;
import belay.io.practice.Transcript;
import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.learn.language.Target;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads and writes {@code belay-practice/1}. */
public final class TranscriptJson {
    private static final String FORMAT = "belay-practice/1";
    private static final int LAST_STEP = 100_000;

    private TranscriptJson() {}

    public static String write(Transcript transcript) {
        Run run = transcript.problem();
        List<String> members = new ArrayList<>(
                List.of(text("format", FORMAT), text("handler", run.handler().name())));
        if (run.teacher().orElse(null) instanceof Target target) {
            members.add(text("description", target.description()));
            members.add(JsonOutput.member("target", TargetJson.write(target.dfa(), target.letters())));
        } else {
            members.add(text("ban", lower(run.strategy())));
            members.add(text("formula", run.formula().text()));
            members.add(JsonOutput.member(
                    "model", ModelJson.write(run.formula().dynamics().model()).strip()));
        }
        members.add(JsonOutput.member(
                "answers",
                JsonOutput.block(
                        '[',
                        transcript.answers().stream()
                                .map(answer -> JsonOutput.object(List.of(
                                        JsonOutput.member("step", String.valueOf(answer.step())),
                                        text("topic", lower(answer.topic())),
                                        JsonOutput.member(
                                                "answer",
                                                answer.text()
                                                        .map(JsonOutput::string)
                                                        .orElse("null")),
                                        JsonOutput.member("followed", String.valueOf(answer.followed())))))
                                .toList(),
                        ']')));
        return JsonOutput.block('{', members, '}') + "\n";
    }

    /** Reads a practice and marks it. It can be slow, and throws a {@link FileException}. */
    public static List<Transcript.Marked> replay(TextFile file) {
        Json root = JsonReader.parse(file);
        root.requireFormat(FORMAT);
        root.allowOnly("format", "handler", "description", "target", "ban", "formula", "model", "answers");
        CounterexampleHandler handler = located(
                root.get("handler"), () -> Handlers.named(root.get("handler").string()));
        Run run = root.optional("target")
                .map(target ->
                        new Run(TargetJson.read(target, root.get("description").string()), handler))
                .orElseGet(() -> supervising(file, root, handler));
        List<Transcript.Answer> answers = root.get("answers").list(TranscriptJson::answer);
        return located(root.get("answers"), () -> new Transcript(run, answers).replay());
    }

    private static Run supervising(TextFile file, Json root, CounterexampleHandler handler) {
        Json model = root.get("model");
        ModelFile read = ModelJson.read(TextFile.of(file.name() + ", its model", model.written(2)));
        if (read.hasErrors()) {
            throw model.error("the model has errors: " + read.diagnostics().get(0));
        }
        Json formula = root.get("formula");
        try {
            return new Run(
                    Formula.parse(formula.string(), new Dynamics(read.model())),
                    named(root.get("ban"), BanStrategy.values()),
                    Optional.empty(),
                    handler);
        } catch (FormulaException e) {
            throw formula.error(String.valueOf(e.getMessage()));
        }
    }

    private static Transcript.Answer answer(Json json) {
        json.allowOnly("step", "topic", "answer", "followed");
        BigFraction step = json.get("step").number();
        if (!Rationals.isWhole(step) || step.signum() < 0 || step.doubleValue() > LAST_STEP) {
            throw json.get("step").error("a step is a whole number from 0 to " + LAST_STEP);
        }
        return new Transcript.Answer(
                step.intValue(),
                named(json.get("topic"), Question.Topic.values()),
                json.optional("answer").map(Json::string),
                json.get("followed").truth());
    }

    private static <T> T located(Json place, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw place.error(String.valueOf(e.getMessage()));
        }
    }

    private static <E extends Enum<E>> E named(Json json, E[] values) {
        return Stream.of(values)
                .filter(value -> lower(value).equals(json.string()))
                .findFirst()
                .orElseThrow(() -> json.error("\"" + json.string() + "\" is none of "
                        + Stream.of(values).map(TranscriptJson::lower).collect(Collectors.joining(", "))));
    }

    private static String lower(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static String text(String key, String value) {
        return JsonOutput.member(key, JsonOutput.string(value));
    }
}

package belay.api;

import belay.io.TextFile;
import belay.io.json.JsonObject;
import belay.io.json.JsonOutput;
import belay.io.json.TranscriptJson;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A practice that a student saved, with every answer marked afresh. */
public final class Replay implements Result {
    private final List<Answer> answers;

    /** One try at a question. Its {@code verdict} is {@code right}, {@code wrong} or {@code was shown}. */
    public record Answer(int iteration, String question, String answer, String verdict, String reason) {}

    private Replay(List<Answer> answers) {
        this.answers = answers;
    }

    public static Replay load(Path file) {
        return new Replay(Worker.call(() -> TranscriptJson.replay(TextFile.read(file))).stream()
                .map(marked -> new Answer(
                        marked.run().step(marked.answer().step()).iteration(),
                        marked.question().text().toString(),
                        marked.given(),
                        marked.verdict(),
                        marked.mark().map(mark -> mark.reason().toString()).orElse("")))
                .toList());
    }

    public List<Answer> answers() {
        return answers;
    }

    @Override
    public String toJson() {
        return new JsonObject()
                .put("answers", JsonOutput.lines(answers, Replay::json))
                .block();
    }

    private static JsonObject json(Answer each) {
        return new JsonObject()
                .put("iteration", each.iteration())
                .text("question", each.question())
                .text("answer", each.answer())
                .text("verdict", each.verdict())
                .text("reason", each.reason());
    }

    @Override
    public String toString() {
        return answers.stream()
                .map(each -> "Iteration " + each.iteration() + ". " + each.question() + "\n  "
                        + (each.answer() + " (" + each.verdict() + ") " + each.reason()).strip())
                .collect(Collectors.joining("\n"));
    }
}

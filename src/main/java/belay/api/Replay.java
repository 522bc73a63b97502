package belay.api;

import belay.io.TextFile;
import belay.io.json.JsonObject;
import belay.io.json.JsonOutput;
import belay.io.json.TranscriptJson;
import belay.io.practice.Assignment;
import belay.io.practice.Marks;
import belay.io.practice.Transcript;
import belay.io.text.Prose;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A practice that a student saved, with every answer marked afresh. */
public final class Replay implements Result {
    private final Marks marks;

    /** One try at a question. Its {@code verdict} is {@code right}, {@code wrong} or {@code was shown}. */
    public record Answer(int iteration, String question, String answer, String verdict, String reason) {}

    private Replay(Marks marks) {
        this.marks = marks;
    }

    public static Replay load(Path file) {
        return new Replay(Worker.call(() -> TranscriptJson.replay(TextFile.read(file))));
    }

    /** Every try, whether it counts or not. */
    public List<Answer> answers() {
        return marks.answers().stream().map(Replay::answer).toList();
    }

    private static Answer answer(Transcript.Marked marked) {
        return new Answer(
                marked.iteration(),
                marked.question().text().toString(),
                marked.given(),
                marked.verdict(),
                marked.mark().map(mark -> mark.reason().toString()).orElse(""));
    }

    /** Empty if the file does not say. */
    public String student() {
        return marks.transcript().assignment().student();
    }

    /** Empty if the file does not say. */
    public String exercise() {
        return marks.transcript().assignment().exercise();
    }

    /** From 0 to 1: the share of the run's questions that were right at the first try, where one that took a hint counts half. */
    public double score() {
        return marks.score();
    }

    private List<Marks.Outcome> passedOver() {
        return marks.questions().stream()
                .filter(question -> question.verdict() == Marks.Verdict.SKIPPED)
                .toList();
    }

    @Override
    public String toJson() {
        return counts(whose(new JsonObject(), marks.transcript().assignment()), Optional.of(marks))
                .put("answers", JsonOutput.lines(marks.answers(), this::json))
                .put(
                        "passedOver",
                        JsonOutput.lines(
                                passedOver(),
                                each -> new JsonObject()
                                        .put("iteration", each.iteration())
                                        .text("question", each.topic().title())))
                .block();
    }

    static JsonObject whose(JsonObject json, Assignment assignment) {
        return json.putOrNull(
                        "student",
                        Optional.of(assignment.student()).filter(name -> !name.isEmpty()),
                        JsonOutput::string)
                .putOrNull(
                        "exercise",
                        Optional.of(assignment.exercise()).filter(name -> !name.isEmpty()),
                        JsonOutput::string);
    }

    static JsonObject counts(JsonObject json, Optional<Marks> marks) {
        return json.putOrNull("right", marks, Marks::right)
                .putOrNull("wrong", marks, Marks::wrong)
                .putOrNull("skipped", marks, Marks::skipped)
                .putOrNull("score", marks, Marks::score)
                .putOrNull("hinted", marks, own -> own.count(Marks.Verdict.HINTED))
                .putOrNull("shown", marks, own -> own.count(Marks.Verdict.SHOWN));
    }

    private JsonObject json(Transcript.Marked marked) {
        Answer each = answer(marked);
        return new JsonObject()
                .put("iteration", each.iteration())
                .text("question", each.question())
                .text("answer", each.answer())
                .text("verdict", each.verdict())
                .text("reason", each.reason())
                .put("counts", marks.counts(marked))
                .put("hinted", marked.answer().hinted());
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        for (Transcript.Marked marked : marks.answers()) {
            Answer each = answer(marked);
            lines.add("Iteration " + each.iteration() + ". " + each.question() + "\n  "
                    + (each.answer() + " (" + marks.verdict(marked) + ") " + each.reason()).strip());
        }
        passedOver().stream()
                .collect(Collectors.groupingBy(Marks.Outcome::iteration, TreeMap::new, Collectors.counting()))
                .forEach((iteration, count) ->
                        lines.add("Iteration " + iteration + ". " + Prose.count(count, "question") + " skipped."));
        String title = marks.transcript().assignment().title();
        lines.add((title.isEmpty() ? "" : title + ". ") + marks.summary());
        return String.join("\n", lines);
    }
}

package belay.io.text;

import belay.automaton.Word;
import belay.pctl.ProbabilityOperator;
import belay.pctl.monitor.TaskProgress;
import java.util.Optional;

/** How a task stands, in words. */
public final class TaskNarration {
    private TaskNarration() {}

    /** A clause with no subject: {@code failed at step 3, when it had to reach “home”}. */
    public static String of(TaskProgress.Stage stage) {
        String when = stage.firstStep() != stage.lastStep()
                ? "by step " + stage.lastStep()
                : stage.lastStep() == 0 ? "at the start" : "at step " + stage.lastStep();
        String part = stage.part();
        return switch (stage.status()) {
            case UNDER_WAY -> "has to " + part;
            case MET -> "met " + when;
            case FAILED ->
                "failed " + when
                        + (part.isEmpty() ? ", when its parts could no longer all be met" : ", when it had to " + part);
            case OUT_OF_TIME -> "ran out of time " + when + ", when it still had to " + part;
        };
    }

    /** What becomes of the task on a string of evidence, as a clause. Nothing for a plain formula. */
    public static Optional<String> cause(ProbabilityOperator operator, Word evidence) {
        return operator.cause(evidence).map(TaskNarration::clause);
    }

    /** With the task as its subject. */
    public static String clause(TaskProgress.Stage stage) {
        return "the task " + (stage.status() == TaskProgress.Status.MET ? "is " : "") + of(stage);
    }

    /** The same as a sentence with a space before it, or else nothing. */
    public static String sentence(ProbabilityOperator operator, Word evidence) {
        return cause(operator, evidence).map(clause -> " There " + clause + ".").orElse("");
    }
}

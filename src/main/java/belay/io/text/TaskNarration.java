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

    /** What a path does to satisfy an operator, as a phrase that can follow "to". That of a task is too long to be repeated. */
    public static String event(ProbabilityOperator operator) {
        return operator.isTask() ? "meet the task" : operator.event();
    }
}

package belay.api;

import belay.io.text.TaskNarration;
import belay.pctl.monitor.TaskProgress;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One way in which a task can stand after a history.
 *
 * @param part what is still to do, or what has failed, as a phrase that can follow "to"; it may be empty
 * @param step the latest at which it was decided so, counted in actions; 0 while it is under way
 * @param probability given the history
 * @param text all but the probability, in words
 */
public record TaskStage(Status status, String part, int step, BigFraction probability, String text) {
    /** {@code OUT_OF_TIME} is a failure that only the horizon brings. */
    public enum Status {
        UNDER_WAY,
        MET,
        FAILED,
        OUT_OF_TIME
    }

    static TaskStage of(TaskProgress.Stage stage) {
        return new TaskStage(
                Status.valueOf(stage.status().name()),
                stage.part(),
                stage.lastStep(),
                stage.probability(),
                TaskNarration.clause(stage));
    }
}

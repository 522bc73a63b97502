package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.Supervisor;
import java.util.List;

/** What L* is to keep, which is one bound or several, and the steps of a run that depend on which. */
interface LearningObjective {
    List<Budget> budgets();

    /** Of the bound whose horizon is the supervisor's. */
    ExactChecker longest();

    Event.Preprocessed preprocess();

    Event.Finished withoutLearning(Result.Outcome outcome);

    /** The end of a run in which OracleS has approved this supervisor. */
    Event.Finished found(Supervisor supervisor, Event.JudgedByS approval);
}

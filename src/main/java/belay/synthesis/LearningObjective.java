package belay.synthesis;

import belay.check.Supervisor;

/** What L* is to keep, which is one bound or several, and the steps of a run that depend on which. */
interface LearningObjective {
    Solutions solutions();

    Event.Preprocessed preprocess();

    Event.Finished withoutLearning(Result.Outcome outcome);

    /** The end of a run in which OracleS has approved this supervisor. */
    Event.Finished found(Supervisor supervisor, Event.JudgedByS approval);
}

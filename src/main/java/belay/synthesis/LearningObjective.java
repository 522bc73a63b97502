package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.PolicyFinder;
import belay.check.Supervisor;
import belay.pctl.Bound;
import java.util.List;

/** What L* is to keep, which is one bound or several, and the steps of a run that depend on which. */
interface LearningObjective {
    /** One bound of a run, with what checks it. */
    record Budget(ExactChecker checker, PolicyFinder finder, Bound bound) {}

    List<Budget> budgets();

    /** Of the bound whose horizon is the supervisor's. */
    ExactChecker longest();

    Event.Preprocessed preprocess();

    Event.Finished withoutLearning(Result.Outcome outcome);

    /** The end of a run in which OracleS has approved this supervisor. */
    Event.Finished found(Supervisor supervisor, Event.JudgedByS approval);
}

package belay.ui.supervisor;

import belay.analysis.Audit;
import belay.analysis.AutomatonReport;
import belay.check.Supervisor;
import belay.pctl.Formula;
import java.util.Set;

/**
 * A draft that fits the model, and all that is true of it.
 *
 * @param live the transitions that some run can take
 */
record CheckedAutomaton(OpenSupervisor.OfAutomaton held, AutomatonReport report, Set<Draft.Transition> live) {
    static CheckedAutomaton of(OpenSupervisor given, Formula formula) {
        OpenSupervisor.OfAutomaton held = given.automatonFor(formula.dynamics());
        AutomatonReport report = AutomatonReport.of(formula, held.draft().supervisor());
        return new CheckedAutomaton(held, report, held.draft().takenBy(report.strings()));
    }

    /** The {@linkplain AutomatonReport#part bound that is shown}. */
    Formula formula() {
        return report.part();
    }

    Supervisor supervisor() {
        return report.supervisor();
    }

    Audit audit() {
        return report.audit();
    }
}

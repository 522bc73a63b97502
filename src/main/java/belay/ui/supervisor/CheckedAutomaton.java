package belay.ui.supervisor;

import belay.analysis.Audit;
import belay.analysis.AutomatonReport;
import belay.check.Supervisor;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import java.util.List;
import java.util.Set;

/**
 * A draft that fits the model, and all that is true of it.
 *
 * @param whole the formula with all its bounds
 * @param live the transitions that some run can take
 */
record CheckedAutomaton(
        OpenSupervisor.OfAutomaton held, Formula whole, AutomatonReport report, Set<Draft.Transition> live)
        implements CheckedSupervisor {
    static CheckedAutomaton of(OpenSupervisor given, Formula formula) {
        OpenSupervisor.OfAutomaton held = given.automatonFor(formula.dynamics());
        AutomatonReport report = AutomatonReport.of(formula, held.draft().supervisor());
        return new CheckedAutomaton(held, formula, report, held.draft().takenBy(report.strings()));
    }

    /** The {@linkplain AutomatonReport#part bound that is shown}. */
    @Override
    public Formula formula() {
        return report.part();
    }

    Supervisor supervisor() {
        return report.supervisor();
    }

    @Override
    public Supervision supervision() {
        return new Supervision.ByAutomaton(supervisor());
    }

    @Override
    public Audit audit() {
        return report.audit();
    }

    /** Those of these symbols that some run can take in a state. */
    List<Integer> live(int state, List<Integer> symbols) {
        return symbols.stream()
                .filter(symbol -> live.contains(new Draft.Transition(state, symbol)))
                .toList();
    }
}

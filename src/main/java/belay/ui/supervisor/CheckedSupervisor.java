package belay.ui.supervisor;

import belay.analysis.Audit;
import belay.analysis.ShieldReport;
import belay.check.simulation.Freedom;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import java.util.Optional;

/** A supervisor that has been checked against the current model and formula. */
sealed interface CheckedSupervisor permits CheckedAutomaton, CheckedSupervisor.OfShield {
    static CheckedSupervisor of(OpenSupervisor held, Formula formula) {
        if (!held.isShield()) {
            return CheckedAutomaton.of(held, formula);
        }
        Optional<Freedom> freedom = held instanceof OpenSupervisor.OfShield made ? made.freedom() : Optional.empty();
        return new OfShield(
                ShieldReport.of(formula, ((Supervision.ByShield) held.fittedTo(formula)).shield(), freedom));
    }

    Supervision supervision();

    Audit audit();

    /** The one bound whose belief is shown. */
    Formula formula();

    /** The formula with all its bounds. */
    Formula whole();

    /** A shield, which shows its longest bound. */
    record OfShield(ShieldReport report) implements CheckedSupervisor {
        @Override
        public Supervision supervision() {
            return new Supervision.ByShield(report.shield());
        }

        @Override
        public Audit audit() {
            return report.audit();
        }

        @Override
        public Formula formula() {
            return report.longest().formula();
        }

        @Override
        public Formula whole() {
            return report.shield().formula();
        }
    }
}

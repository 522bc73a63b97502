package belay.ui.supervisor;

import belay.analysis.Audit;
import belay.analysis.ShieldReport;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.synthesis.Supervision;

/** A supervisor that has been checked against the current model and formula. */
sealed interface CheckedSupervisor permits CheckedAutomaton, CheckedSupervisor.OfShield {
    Supervision supervision();

    Audit audit();

    /** The one bound whose belief is shown. */
    Formula formula();

    /** The formula with all its bounds. */
    Formula whole();

    /** That of {@link #formula}. */
    Objective objective();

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

        @Override
        public Objective objective() {
            return report.longest().objective();
        }
    }
}

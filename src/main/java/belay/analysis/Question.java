package belay.analysis;

import belay.check.Sampling;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import java.util.Optional;

/**
 * A formula to be checked on its model.
 *
 * @param supervision only the controllers that obey it count
 * @param sampling the settings of POMCP, if that is to estimate in place of the exact checker
 * @param precision with no step bound, the relative width at which an interval is narrow enough
 */
public record Question(
        Formula formula,
        Optional<Supervision> supervision,
        Optional<Sampling> sampling,
        double precision,
        Detail detail) {
    /** The precision unless the user says otherwise. */
    public static final double USUAL_PRECISION = 1e-4;

    /** What is wanted besides the verdict. Each costs time, so none comes unasked. */
    public enum Detail {
        NONE,
        /** A history on which a violated bound fails. */
        COUNTEREXAMPLE,
        /** Whether a supervisor is needed, and whether one exists. */
        STANDING
    }

    /** With no supervisor. */
    public static Question of(Formula formula, Detail detail) {
        return new Question(formula, Optional.empty(), Optional.empty(), USUAL_PRECISION, detail);
    }

    public Question under(Supervision given) {
        return new Question(formula, Optional.of(given), sampling, precision, detail);
    }

    public Question sampledBy(Sampling settings) {
        return new Question(formula, supervision, Optional.of(settings), precision, detail);
    }

    /** Whether further work could only add digits to an answer. */
    public boolean isSettledBy(Answer answer) {
        if (detail == Detail.STANDING && formula.hasRequirements()) {
            return answer.standing().isPresent();
        }
        return formula.asksForAValue() ? answer.isComplete() : answer.holds().isPresent();
    }
}

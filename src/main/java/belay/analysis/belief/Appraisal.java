package belay.analysis.belief;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** What a supervisor's actions risk at one decision, and at the other beliefs of its slice. Risks are bad masses to come. */
interface Appraisal {
    /** Nothing if there is nothing left to guard. */
    OptionalDouble budget();

    /** At the present belief. */
    double risk(int action);

    double risk(int action, List<Double> point);

    boolean fits(int action, List<Double> point);

    /** The part of the budget that this step may use; nothing if that is all of it. */
    default OptionalDouble allowance(List<Double> point) {
        return OptionalDouble.empty();
    }

    /** What the supervisor really decides at this step after other histories, where that is known. */
    default Set<Simplex.Decided> elsewhere(int action) {
        return Set.of();
    }
}

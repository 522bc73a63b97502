package belay.check.pointbased;

import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Objective;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One objective of a {@link ReducedModel}, with its own copy of the states.
 *
 * @param offset what is added to the number of a state to tell it from those of the other components
 */
public record Component(Dynamics dynamics, Objective objective, int offset) {
    /** The mass that is bad before any decision. */
    public BigFraction badAtStart() {
        return Rationals.sum(
                atStart(Objective.Fate.BAD).stream().map(Chance::probability).toList());
    }

    /** The undecided mass at the start, exactly. */
    public List<Chance> undecidedAtStart() {
        return atStart(Objective.Fate.UNDECIDED);
    }

    private List<Chance> atStart(Objective.Fate fate) {
        return dynamics.origin().states().stream()
                .filter(first -> objective.fateAtStart(first.index()) == fate)
                .toList();
    }

    public int horizon() {
        return objective.horizon();
    }

    /** The first number past its states. */
    int end() {
        return offset + dynamics.stateCount();
    }

    /** The bad mass of a path that is still undecided at the horizon. */
    double atHorizon() {
        return objective.undecidedIsBad() ? 1 : 0;
    }
}

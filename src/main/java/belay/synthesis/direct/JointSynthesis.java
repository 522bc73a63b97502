package belay.synthesis.direct;

import belay.check.Outlook;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.pctl.Formula;
import belay.synthesis.Result;
import belay.synthesis.Solution;
import belay.synthesis.Solutions;
import java.util.Optional;

/** Synthesis with no table, for several bounds at once. It can take long, and is stopped as {@link Work} says. */
public final class JointSynthesis {
    /** In checkpoints. Past it, the supervisor is the one policy that keeps every bound. */
    private static final long WIDENING_WORK_LIMIT = 20_000_000;

    private JointSynthesis() {}

    public static Solution direct(Formula formula) {
        Conjunction bounds = new Conjunction(formula);
        Outlook.Standing standing = bounds.standing();
        if (standing != Outlook.Standing.NEEDS_SUPERVISOR) {
            return Solutions.trivial(bounds, standing);
        }
        Optional<Supervisor> maximal = Work.within(WIDENING_WORK_LIMIT, () -> bounds.widen(Optional.empty()));
        return Solutions.proved(
                bounds, Result.Outcome.FOUND, maximal.orElseGet(bounds::policy), maximal.map(unused -> true));
    }

    /** A maximal supervisor that allows all that a sound one does. */
    public static Solution widen(Formula formula, Supervisor sound) {
        Conjunction bounds = new Conjunction(formula);
        return Solutions.proved(bounds, Result.Outcome.FOUND, bounds.widen(Optional.of(sound)), Optional.of(true));
    }
}

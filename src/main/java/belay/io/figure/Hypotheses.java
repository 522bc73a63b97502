package belay.io.figure;

import belay.diagram.Placement;
import belay.learn.Hypothesis;
import belay.learn.Move;
import belay.learn.language.Target;
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Places the hypotheses of a run, each after the one before it, so that a step looks the same however it was reached. For one thread. */
public final class Hypotheses {
    private final Run run;
    private final List<Placement> placed = new ArrayList<>();
    private int stepsRead;

    public Hypotheses(Run run) {
        this.run = run;
    }

    /** Of the latest hypothesis at a step that has one. */
    public Placement at(int index) {
        for (; stepsRead <= index; stepsRead++) {
            if (run.step(stepsRead).move().orElse(null) instanceof Move.Conjectured conjectured) {
                placed.add(place(conjectured.hypothesis()));
            }
        }
        Step step = run.step(index);
        return placed.get(step.iteration() - (step.hasOwnHypothesis() ? 1 : 2));
    }

    private Placement place(Hypothesis next) {
        Optional<Placement> before = placed.isEmpty() ? Optional.empty() : Optional.of(placed.get(placed.size() - 1));
        return run.isPlain()
                ? Placement.ofLanguage(next.dfa(), next.representatives(), before)
                : before.map(old -> old.next(next.dfa(), next.representatives()))
                        .orElseGet(() -> Placement.first(next.dfa(), next.representatives(), run.horizon()));
    }

    public static Placement of(Target target) {
        return Placement.ofLanguage(target.dfa(), target.dfa().accessWords(), Optional.empty());
    }
}

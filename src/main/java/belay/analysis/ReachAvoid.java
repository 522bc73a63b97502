package belay.analysis;

import belay.check.FormulaChecker;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.pctl.Objective.Fate;
import belay.pctl.ProbabilityOperator;
import belay.pctl.monitor.TaskMonitor;
import java.util.HashSet;
import java.util.Set;

/** The states that a formula's bounds want avoided, and those that they want reached. No state is both. */
public record ReachAvoid(Set<Integer> hazards, Set<Integer> goals) {
    public static final ReachAvoid NONE = new ReachAvoid(Set.of(), Set.of());

    /**
     * A goal of one bound stays a goal if another only wants it reached later, as {@code !"goal" U "key"} does. A state that an
     * upper bound limits and a lower one demands is neither. A query wants nothing. Nested operators make this slow.
     */
    public static ReachAvoid of(Formula formula) {
        Formula bounded = formula.boundedBy(1);
        if (!bounded.hasRequirements()) {
            return NONE;
        }
        Set<Integer> hazards = new HashSet<>();
        Set<Integer> goals = new HashSet<>();
        Set<Integer> badBeforeGoal = new HashSet<>();
        FormulaChecker checker = new FormulaChecker(bounded);
        int count = formula.dynamics().stateCount();
        for (ProbabilityOperator bound : bounded.operators()) {
            Objective objective = checker.objective(bound);
            if (objective.task().isPresent()) {
                TaskMonitor.Marks marks = objective.task().get().marks();
                (objective.badMeansFalse() ? goals : hazards).addAll(marks.goals());
                badBeforeGoal.addAll(objective.badMeansFalse() ? marks.hazards() : Set.of());
                continue;
            }
            // The product's last copy of the states is the one in which the path formula is judged.
            int last = objective.stateCount() - count;
            Set<Integer> bad = new HashSet<>();
            Set<Integer> fine = new HashSet<>();
            for (int state = 0; state < count; state++) {
                Fate fate = objective.fate(last + state);
                if (fate != Fate.UNDECIDED) {
                    (fate == Fate.BAD ? bad : fine).add(state);
                }
            }

            if (objective.fateAtStart(last) != objective.fate(last)) {
                // Under X every state is bad or fine, so only the smaller of the two sets is marked.
                (bad.size() < fine.size() ? badBeforeGoal : goals).addAll(bad.size() < fine.size() ? bad : fine);
            } else if (objective.undecidedIsBad() || objective.hasCosts()) {
                goals.addAll(fine);
                badBeforeGoal.addAll(bad);
            } else {
                hazards.addAll(bad);
            }
        }
        badBeforeGoal.removeAll(goals);
        Set<Integer> disputed = new HashSet<>(hazards);
        disputed.retainAll(goals);
        hazards.addAll(badBeforeGoal);
        hazards.removeAll(disputed);
        goals.removeAll(disputed);
        return new ReachAvoid(hazards, goals);
    }
}

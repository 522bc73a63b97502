package belay.check.pointbased;

import java.util.List;

/**
 * One choice at a belief, followed by plans of the next step.
 *
 * @param value Q: at least the bad mass that this leads to
 * @param plans the plan after each branch of the transition
 */
public record Backup(int choice, double value, BeliefUpdate transition, List<Best> plans) {
    /** A plan's number, and its value V at a belief. */
    public record Best(int number, double value) {}

    /** As a plan, which takes plan 0 after an observation that this belief rules out. */
    public Plan plan() {
        List<BeliefUpdate.Branch> branches = transition.branches();
        int[] next = new int
                [branches.isEmpty() ? 0 : branches.get(branches.size() - 1).position() + 1];
        for (int index = 0; index < branches.size(); index++) {
            next[branches.get(index).position()] = plans.get(index).number();
        }
        return new Plan(choice, next);
    }
}

package belay.check;

/** A point at which the controller must act. Histories that lead to equal decisions have the same future. */
record Decision(int stepsLeft, int observation, Belief belief, Rules rules) {
    /** The decision that follows an enabled symbol and the observation after it. */
    Decision after(int symbol, Branch branch) {
        return new Decision(stepsLeft - 1, branch.observation(), branch.belief(), rules.after(symbol));
    }

    Decision on(Belief other) {
        return new Decision(stepsLeft, observation, other, rules);
    }
}

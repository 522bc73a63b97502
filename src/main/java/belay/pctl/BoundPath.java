package belay.pctl;

/** A path formula whose names are resolved for one model. */
sealed interface BoundPath permits PlainPath, TaskPath {
    /** The horizon of one that has none. */
    int UNBOUNDED = -1;

    /** With any step at the start that the model does not count. */
    int horizon();

    /** The least horizon that its step bound could be changed to. */
    int firstStep();

    /** With no horizon: whether a path that nothing ever decides satisfies it. */
    boolean isWeak();

    /** The paths that get {@code badVerdict} are bad. {@code nested} answers the P operators inside it. */
    Objective objective(boolean badVerdict, Solver nested);

    /** See {@link ProbabilityOperator#reachability}. */
    Objective reachability(Solver nested);

    ProbabilityOperator.Sides sides(Solver nested);

    /** What to say if it has no horizon and needs one. */
    FormulaException lackOfHorizon(String why);
}

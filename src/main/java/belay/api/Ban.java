package belay.api;

/** What OracleS bans along with its counterexample. */
public enum Ban {
    /** The strings that take the same action on the same belief at the same step. This is the default. */
    TWINS,
    /** Nothing, as in the paper. */
    SINGLE,
    /** All the strings that are at least as risky at that step. */
    RISKIER
}

package belay.synthesis;

/** What OracleS bans along with its counterexample. */
public enum BanStrategy {
    /** Also every unsafe string that ends at the same step, with the same action on the same belief. */
    TWINS,

    /** Nothing more, as in the paper's text. */
    SINGLE,
    /**
     * Also every unsafe string that ends at the same step with an action at least as likely to turn bad there. It cuts
     * off more at once, so the run is shorter and may forbid more.
     */
    RISKIER
}

package belay.synthesis;

/** What OracleS bans along with its counterexample. */
public enum BanStrategy {
    /** Also every unsafe string that ends at the same step, with the same action on the same belief. */
    TWINS,

    /** Nothing more, as in the paper's text. */
    SINGLE,
/**
 * Not the evidence but its earliest unsafe prefix by which the worst policy has lost the bound for good, with that
 * prefix's twins. It cuts off more at once, so the run is shorter and may forbid more.
 */
EARLIEST }

package belay.api;

/** The ways to a supervisor. */
public enum Method {
    /** Learns an automaton with L* and three oracles. It needs a step bound. */
    LSTAR,
    /** The same, and then makes the automaton maximal. */
    LSTAR_WIDENED,
    /** Builds an automaton with no table. With no step bound, it is the greatest supervisor. */
    DIRECT,
    /** Makes a shield, which works at any size. */
    SHIELD,
    /** The best that can be had in seconds. */
    AUTO
}

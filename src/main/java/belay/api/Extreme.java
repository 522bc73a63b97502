package belay.api;

/** One end of the range of a formula's value. */
public enum Extreme {
    MIN,
    MAX,
    /** The one that breaks a bound first, or that a query asks for. */
    WORST
}

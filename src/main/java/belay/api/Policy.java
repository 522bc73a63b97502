package belay.api;

/** Who picks among the enabled actions in a simulation. */
public enum Policy {
    RANDOM,
    WORST,
    SAFEST
}

package belay.pctl.monitor;

/** When a path that stops counts as satisfying its task. */
public enum Ending {
    /** By LTL on finite traces (De Giacomo and Vardi, 2013). */
    FINITE,

    /** For a safe task on a path that goes on for ever: unless it has failed. */
    SAFE,

    /** For a co-safe task on such a path: once it is met. */
    CO_SAFE;

    boolean accepts(Remainder remainder) {
        return switch (this) {
            case FINITE ->
                remainder.alternatives().stream()
                        .anyMatch(all ->
                                all.stream().noneMatch(own -> own.operator().isUntil()));
            case SAFE -> !remainder.equals(Remainder.FAILED);
            case CO_SAFE -> remainder.equals(Remainder.MET);
        };
    }
}

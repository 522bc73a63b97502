package belay.analysis;

/** What ended work before it was done. */
public enum Limit {
    TIME,
    /** The heap is full, or the growth of a search shows that it would be. */
    MEMORY
}

package belay.learn;

/** A place in an {@link ObservationTable}, by the indices of its row and its column. */
public record Cell(int row, int column) {}

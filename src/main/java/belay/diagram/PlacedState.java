package belay.diagram;

import java.util.Optional;

/**
 * A state with its caption in place.
 *
 * @param captionAngle from the centre, or NaN if the caption has no place
 * @param captionGap from the ring
 */
public record PlacedState(Vertex vertex, double captionAngle, double captionGap) {
    /** With the caption against the ring. */
    public PlacedState(Vertex vertex, double captionAngle) {
        this(vertex, captionAngle, 0);
    }

    public PlacedState at(Point place) {
        return new PlacedState(vertex.at(place), captionAngle, captionGap);
    }

    public Optional<Box> captionBox() {
        return vertex.caption().isEmpty() || isUnplaced()
                ? Optional.empty()
                : Optional.of(Lettering.beside(
                        vertex.caption(), vertex.rim(captionAngle, captionGap), Point.direction(captionAngle), 4));
    }

    public boolean isUnplaced() {
        return !vertex.caption().isEmpty() && Double.isNaN(captionAngle);
    }
}

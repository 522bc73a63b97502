package belay.diagram;

import java.util.Optional;

/** A state with its caption in place, at this angle from its centre. */
public record PlacedState(Vertex vertex, double captionAngle) {
    public Optional<Box> captionBox() {
        return vertex.caption().isEmpty()
                ? Optional.empty()
                : Optional.of(Lettering.beside(
                        vertex.caption(), vertex.rim(captionAngle, 0), Point.direction(captionAngle), 4));
    }
}

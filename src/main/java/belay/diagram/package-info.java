/**
 * The geometry of diagrams, with no toolkit. A {@link belay.diagram.Sketch} says what is to be drawn and where the
 * states stand; a {@link belay.diagram.Drawing} has every curve, arrowhead and label in its place.
 */
@NullMarked
package belay.diagram;

import org.jspecify.annotations.NullMarked;

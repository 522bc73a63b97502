/** Shows a {@link belay.diagram.Drawing} with JavaFX nodes, to be zoomed, panned and marked. */
@NullMarked
package belay.ui.graph;

import org.jspecify.annotations.NullMarked;

/** The Model view: the POMDP as a graph, with its problems. */
@NullMarked
package belay.ui.model;

import org.jspecify.annotations.NullMarked;

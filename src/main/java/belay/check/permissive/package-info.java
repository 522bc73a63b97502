/**
 * Widening a sound supervisor for one bound so that it enables more actions, on the tree of histories or on the graph
 * of beliefs, and testing whether it is maximal. {@link belay.check.Widener} chooses between them.
 */
@NullMarked
package belay.check.permissive;

import org.jspecify.annotations.NullMarked;

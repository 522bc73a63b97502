/** The Model view: the graph editor, the matrix, the inspector and the list of problems. */
@NullMarked
package belay.ui.model;

import org.jspecify.annotations.NullMarked;

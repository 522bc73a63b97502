/** The product of a model and a supervisor, as a graph. */
@NullMarked
package belay.ui.product;

import org.jspecify.annotations.NullMarked;

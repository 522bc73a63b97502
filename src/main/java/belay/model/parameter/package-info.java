/** Probabilities and rewards that are expressions over constants, and the models that grids generate. */
@NullMarked
package belay.model.parameter;

import org.jspecify.annotations.NullMarked;

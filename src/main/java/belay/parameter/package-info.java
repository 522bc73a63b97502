/** Probabilities and rewards that are expressions over constants, and the models that grids generate. */
@NullMarked
package belay.parameter;

import org.jspecify.annotations.NullMarked;

/** The formula panel: the field, its reading in plain words, and the gauge. */
@NullMarked
package belay.ui.formula;

import org.jspecify.annotations.NullMarked;

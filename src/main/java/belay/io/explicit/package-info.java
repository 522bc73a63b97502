/** The shape of model that PRISM and Storm share: one initial state, and in each state one observation and a list of choices. */
@NullMarked
package belay.io.explicit;

import org.jspecify.annotations.NullMarked;

/** Belay learns supervisors for POMDPs. This package only chooses between the command line and the window. */
@NullMarked
package belay;

import org.jspecify.annotations.NullMarked;

/** Checking a formula, exactly or with POMCP, with or without a supervisor. It drives the packages belief, solver, permissive and pomcp. */
@NullMarked
package belay.check;

import org.jspecify.annotations.NullMarked;

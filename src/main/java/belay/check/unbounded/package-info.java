/**
 * Checking with no step bound, by {@link belay.check.unbounded.Approximation}. Beliefs are explored in exact
 * arithmetic. If they are too many, a relaxation bounds the optimum on one side and a finite-state controller on the
 * other. Both are solved by optimistic value iteration, which proves its error.
 */
@NullMarked
package belay.check.unbounded;

import org.jspecify.annotations.NullMarked;

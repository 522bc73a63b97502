/** Checking with no step bound. Beliefs are explored in exact arithmetic. Where they do not close, a relaxation bounds the
 * optimum on one side and a real finite-state controller on the other, and each is solved with a proof of its error. */
@NullMarked
package belay.check.unbounded;

import org.jspecify.annotations.NullMarked;

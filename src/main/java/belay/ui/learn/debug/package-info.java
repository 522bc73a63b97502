/** Questioning a run: running to a condition, asking about a string, and forking at a counterexample. */
@NullMarked
package belay.ui.learn.debug;

import org.jspecify.annotations.NullMarked;

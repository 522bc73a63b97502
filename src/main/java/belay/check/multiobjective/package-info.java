/** Several bounds at once: exact Pareto sets of bad masses, the policy that keeps every bound, and widening it. */
@NullMarked
package belay.check.multiobjective;

import org.jspecify.annotations.NullMarked;

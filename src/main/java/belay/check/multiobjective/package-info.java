/**
 * Several bounds at once, exactly: Pareto sets of bad masses, a deterministic policy that keeps every bound, and its
 * widening to a maximal supervisor. The entry point is {@link belay.check.multiobjective.Conjunction}.
 */
@NullMarked
package belay.check.multiobjective;

import org.jspecify.annotations.NullMarked;

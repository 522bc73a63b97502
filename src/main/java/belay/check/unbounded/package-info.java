/**
 * Checking with no step bound, by {@link belay.check.unbounded.Approximation}. Probabilities, totals and discounted sums all become one
 * {@code GoalPomdp}. A {@code Relaxation} bounds its optimum from the optimistic side, and {@code AlphaVectors} and controllers from the
 * achievable side. Guesses only guide: each bound is proved in doubles that are rounded outward.
 */
@NullMarked
package belay.check.unbounded;

import org.jspecify.annotations.NullMarked;

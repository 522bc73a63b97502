/**
 * Why a supervisor decides as it does: the belief as a point of a line or a triangle, and the region of it in which each action
 * fits the budget.
 */
@NullMarked
package belay.analysis.belief;

import org.jspecify.annotations.NullMarked;

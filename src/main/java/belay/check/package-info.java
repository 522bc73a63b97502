/**
 * Model checking with a step bound, with or without a supervisor. {@link belay.check.FormulaChecker} answers a formula,
 * with an {@link belay.check.ExactChecker} for each operator, and {@link belay.check.ClosedLoop} simulates. Each solver
 * has a subpackage, and all read the product in {@code product}. {@link belay.check.Work} limits and stops them.
 */
@NullMarked
package belay.check;

import org.jspecify.annotations.NullMarked;

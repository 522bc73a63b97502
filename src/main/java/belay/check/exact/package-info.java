/**
 * Exact optimal values at a finite horizon, by {@link belay.check.exact.BranchAndBound} over the belief MDP. It prunes
 * with a lazy fast informed bound and a floating-point search, and takes values from alpha vectors where those are
 * cheaper.
 */
@NullMarked
package belay.check.exact;

import org.jspecify.annotations.NullMarked;

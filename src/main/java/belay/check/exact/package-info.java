/** The exact solvers over a belief MDP: branch and bound, helped by the fast informed bound, a floating-point search and alpha vectors. */
@NullMarked
package belay.check.exact;

import org.jspecify.annotations.NullMarked;

/** What the solvers know of a model: its undecided part as kernels, the belief MDP over that, and belief supports. */
@NullMarked
package belay.check.product;

import org.jspecify.annotations.NullMarked;

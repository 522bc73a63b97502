/** Monte Carlo tree search for policies, where exact checking is out of reach. */
@NullMarked
package belay.check.pomcp;

import org.jspecify.annotations.NullMarked;

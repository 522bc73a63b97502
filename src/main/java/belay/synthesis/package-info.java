/**
 * Learning a supervisor with L* and three oracles, after Zhang, Wu and Lin, "Supervisor Synthesis of POMDP based on
 * Automata Learning". A {@link belay.synthesis.Run} records it as immutable steps.
 */
@NullMarked
package belay.synthesis;

import org.jspecify.annotations.NullMarked;

/**
 * POMCP (Silver and Veness 2010): Monte Carlo tree search for a good or a bad policy where exact checking is too slow.
 * It proves nothing of other policies.
 */
@NullMarked
package belay.check.pomcp;

import org.jspecify.annotations.NullMarked;

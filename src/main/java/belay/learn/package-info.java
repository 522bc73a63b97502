/**
 * Angluin's L*, one teachable step at a time, with cells that can be corrected when the teacher changes an answer. It
 * knows nothing of POMDPs.
 */
@NullMarked
package belay.learn;

import org.jspecify.annotations.NullMarked;

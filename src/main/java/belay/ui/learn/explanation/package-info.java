/**
 * Why a step is as it is: the reasons for the learner's moves, for membership answers and for the oracles' verdicts,
 * and the place in the algorithm.
 */
@NullMarked
package belay.ui.learn.explanation;

import org.jspecify.annotations.NullMarked;

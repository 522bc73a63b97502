/**
 * The Learn view. A {@link belay.ui.learn.LearnSession} moves through a run; each step is turned into a frame in the
 * background, and the panes show that frame.
 */
@NullMarked
package belay.ui.learn;

import org.jspecify.annotations.NullMarked;

/**
 * The Learn view, put together from its subpackages. A {@link belay.ui.session.LearnSession} moves through a run,
 * {@code frame} works out each step in the background, and the other subpackages show it.
 */
@NullMarked
package belay.ui.learn;

import org.jspecify.annotations.NullMarked;

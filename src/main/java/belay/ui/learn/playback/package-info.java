/** Moving through a run: stepping, playing, the timeline, and a warning when the end is out of reach. */
@NullMarked
package belay.ui.learn.playback;

import org.jspecify.annotations.NullMarked;

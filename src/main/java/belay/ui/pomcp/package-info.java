/** POMCP in the window: its settings, and a check with it that shows how it converges. */
@NullMarked
package belay.ui.pomcp;

import org.jspecify.annotations.NullMarked;

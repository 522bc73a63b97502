/** What the Learn view is to show of one step and one selection, worked out in the background. It has no controls. */
@NullMarked
package belay.ui.learn.frame;

import org.jspecify.annotations.NullMarked;

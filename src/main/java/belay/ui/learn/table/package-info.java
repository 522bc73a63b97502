/** The observation table on the screen, and its legend. */
@NullMarked
package belay.ui.learn.table;

import org.jspecify.annotations.NullMarked;

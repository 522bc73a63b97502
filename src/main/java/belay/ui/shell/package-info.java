/** The window round the features: its menus, its theme and scale, and the way from one view to another. */
@NullMarked
package belay.ui.shell;

import org.jspecify.annotations.NullMarked;

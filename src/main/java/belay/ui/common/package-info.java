/** What every feature of the window is built from: commands, background work, settings, cards and dialogs. */
@NullMarked
package belay.ui.common;

import org.jspecify.annotations.NullMarked;

/** Figures, tables and handouts, to a file or the clipboard. */
@NullMarked
package belay.ui.export;

import org.jspecify.annotations.NullMarked;

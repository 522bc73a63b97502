/** The dialog that plots a formula over ranges of its constants, its horizon or its bound. */
@NullMarked
package belay.ui.sweep;

import org.jspecify.annotations.NullMarked;

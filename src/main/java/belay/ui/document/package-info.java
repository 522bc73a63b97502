/** The model that is open: its edits, its file, and what is known about it and its formula. */
@NullMarked
package belay.ui.document;

import org.jspecify.annotations.NullMarked;

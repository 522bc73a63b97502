/** A run in words. The window and {@code --trace} both tell it from here, so they always agree. */
@NullMarked
package belay.io.text;

import org.jspecify.annotations.NullMarked;

/** Belay's own two formats, {@code belay-model/1} and {@code belay-supervisor/1}. */
@NullMarked
package belay.io.json;

import org.jspecify.annotations.NullMarked;

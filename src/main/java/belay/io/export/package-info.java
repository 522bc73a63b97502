/** A supervisor in every form in which it can leave Belay. */
@NullMarked
package belay.io.export;

import org.jspecify.annotations.NullMarked;

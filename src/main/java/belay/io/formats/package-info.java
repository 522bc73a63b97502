/** The one way in and out for models, whatever their format. */
@NullMarked
package belay.io.formats;

import org.jspecify.annotations.NullMarked;

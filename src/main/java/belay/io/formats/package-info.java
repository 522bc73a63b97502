/** The one way in and out for models, whatever their format: {@link belay.io.formats.ModelFormat}. */
@NullMarked
package belay.io.formats;

import org.jspecify.annotations.NullMarked;

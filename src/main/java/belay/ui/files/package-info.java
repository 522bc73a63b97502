/** Opening and saving, the samples, and all that keeps work from being lost. */
@NullMarked
package belay.ui.files;

import org.jspecify.annotations.NullMarked;

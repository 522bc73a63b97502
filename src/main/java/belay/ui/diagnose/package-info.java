/** The Diagnose view: why a bound cannot be kept, or how narrowly it can, and what would change that. */
@NullMarked
package belay.ui.diagnose;

import org.jspecify.annotations.NullMarked;

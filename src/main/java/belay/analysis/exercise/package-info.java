/** Small random problems that are worth working by hand. */
@NullMarked
package belay.analysis.exercise;

import org.jspecify.annotations.NullMarked;

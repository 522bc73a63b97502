/** A whole run as a handout or a worksheet, in HTML or LaTeX. */
@NullMarked
package belay.io.report;

import org.jspecify.annotations.NullMarked;

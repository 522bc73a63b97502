/** One formula at many values of constants, of its horizon or of its bound. */
@NullMarked
package belay.analysis.sweep;

import org.jspecify.annotations.NullMarked;

/** Supervisors as source code that needs no library: Python, C and Java. */
@NullMarked
package belay.io.code;

import org.jspecify.annotations.NullMarked;

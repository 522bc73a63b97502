/** Text files as people really save them, and messages that say where in one a fault is. Formats are in subpackages. */
@NullMarked
package belay.io;

import org.jspecify.annotations.NullMarked;

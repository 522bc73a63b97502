/** The command line. Results go to standard output; warnings and errors go to standard error. */
@NullMarked
package belay.cli;

import org.jspecify.annotations.NullMarked;

/** The Supervisor view: a supervisor with its proof, to be edited by hand, played against and simulated. */
@NullMarked
package belay.ui.supervisor;

import org.jspecify.annotations.NullMarked;

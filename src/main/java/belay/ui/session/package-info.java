/**
 * The state of a run of L*: the place in it, its forks, and whether an edit has outdated it. It has no controls, and
 * the Learn and Supervisor views share it.
 */
@NullMarked
package belay.ui.session;

import org.jspecify.annotations.NullMarked;

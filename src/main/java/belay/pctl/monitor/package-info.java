/**
 * Monitors, which run beside a model and remember what a path formula needs of the past. That of a task is made by progression over the
 * letters that the model can produce, and minimised.
 */
@NullMarked
package belay.pctl.monitor;

import org.jspecify.annotations.NullMarked;

/** Questions about a model and their answers: the only place that picks an engine, and decides what is proved. */
@NullMarked
package belay.analysis;

import org.jspecify.annotations.NullMarked;

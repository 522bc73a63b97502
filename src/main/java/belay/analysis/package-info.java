/**
 * Questions about a model and their answers: the only place that picks an engine, and decides what is proved. Start
 * from {@link belay.analysis.Check}, {@link belay.analysis.Synthesis}, {@link belay.analysis.Audit} or
 * {@link belay.analysis.Findings}.
 */
@NullMarked
package belay.analysis;

import org.jspecify.annotations.NullMarked;

/**
 * The immutable POMDP. A {@link belay.model.Pomdp} is the model as its author wrote it, faults included;
 * {@link belay.model.Dynamics} is a valid one, numbered for computing.
 */
@NullMarked
package belay.model;

import org.jspecify.annotations.NullMarked;

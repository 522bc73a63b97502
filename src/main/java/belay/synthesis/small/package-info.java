/**
 * Supervisors with few states, by simulated {@link belay.synthesis.small.Annealing} over transition tables. The search
 * works in doubles, so the caller must prove what it finds.
 */
@NullMarked
package belay.synthesis.small;

import org.jspecify.annotations.NullMarked;

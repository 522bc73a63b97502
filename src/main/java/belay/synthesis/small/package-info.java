/** Supervisors with few states: simulated annealing over transition tables. The search works in doubles, and what it finds must be proved apart. */
@NullMarked
package belay.synthesis.small;

import org.jspecify.annotations.NullMarked;

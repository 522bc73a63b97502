/**
 * Running any supervisor, automaton or shield: {@link belay.check.simulation.Monitor} steps it beside a real system,
 * and {@link belay.check.simulation.Freedom} measures how much it forbids.
 */
@NullMarked
package belay.check.simulation;

import org.jspecify.annotations.NullMarked;

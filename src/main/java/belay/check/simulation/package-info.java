/**
 * Any supervisor as it runs, be it an automaton or a shield: one decision at a time, in simulation, and measured for freedom.
 */
@NullMarked
package belay.check.simulation;

import org.jspecify.annotations.NullMarked;

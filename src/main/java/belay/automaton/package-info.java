/** Words and deterministic finite automata over the symbols 0 to n − 1. */
@NullMarked
package belay.automaton;

import org.jspecify.annotations.NullMarked;

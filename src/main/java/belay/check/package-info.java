/**
 * The exact checker, over policies that see only the history, with or without a supervisor. Everything works on graphs
 * of (step, belief, automaton state), never on lists of strings.
 */
@NullMarked
package belay.check;

import org.jspecify.annotations.NullMarked;

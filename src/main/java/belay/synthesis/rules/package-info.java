/**
 * Explains a supervisor as a {@link belay.synthesis.rules.RuleSet} of a few rules that say when an action is forbidden:
 * by rule induction for an automaton, and from simulated runs for a shield.
 */
@NullMarked
package belay.synthesis.rules;

import org.jspecify.annotations.NullMarked;

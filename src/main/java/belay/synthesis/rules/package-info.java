/** What a supervisor forbids, as a few rules that a person can read. */
@NullMarked
package belay.synthesis.rules;

import org.jspecify.annotations.NullMarked;

/** Supervisors as automata, made with no observation table: by widening the safest policy, or from the winning region. */
@NullMarked
package belay.synthesis.direct;

import org.jspecify.annotations.NullMarked;

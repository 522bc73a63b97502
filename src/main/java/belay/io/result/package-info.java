/** What a check, a synthesis or a simulation came to, as text for people and as JSON for scripts. */
@NullMarked
package belay.io.result;

import org.jspecify.annotations.NullMarked;

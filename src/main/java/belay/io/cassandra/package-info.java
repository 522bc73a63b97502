/** Cassandra's {@code .pomdp} format, as pomdp-solve reads it and as real files bend it. */
@NullMarked
package belay.io.cassandra;

import org.jspecify.annotations.NullMarked;

/** What a sweep has found: in words, as JSON, as a table and as charts. */
@NullMarked
package belay.io.sweep;

import org.jspecify.annotations.NullMarked;

/**
 * Belay's own formats: {@code belay-model/1}, {@code belay-supervisor/1}, {@code belay-shield/1} and
 * {@code belay-practice/1}. Also the reader and writer of JSON that they share.
 */
@NullMarked
package belay.io.json;

import org.jspecify.annotations.NullMarked;

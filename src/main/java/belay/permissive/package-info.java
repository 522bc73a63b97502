/** Making a sound supervisor more permissive, and telling whether it is maximal. */
@NullMarked
package belay.permissive;

import org.jspecify.annotations.NullMarked;

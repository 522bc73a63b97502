/** Making a sound supervisor more permissive, and telling whether it is maximal. */
@NullMarked
package belay.check.permissive;

import org.jspecify.annotations.NullMarked;

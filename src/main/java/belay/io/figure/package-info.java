/** Diagrams and tables as text for other programs. Users' names stay text in every one of them. */
@NullMarked
package belay.io.figure;

import org.jspecify.annotations.NullMarked;

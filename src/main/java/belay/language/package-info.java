/** Regular languages as targets of plain L*: expressions, automata, and a person who answers. */
@NullMarked
package belay.language;

import org.jspecify.annotations.NullMarked;

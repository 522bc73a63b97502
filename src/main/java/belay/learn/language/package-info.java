/** Regular languages as targets of plain L*: expressions, automata, and a person who answers. */
@NullMarked
package belay.learn.language;

import org.jspecify.annotations.NullMarked;

/** The questions of practice, their marking, and the record of a student's answers. */
@NullMarked
package belay.io.practice;

import org.jspecify.annotations.NullMarked;

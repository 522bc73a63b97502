/** The questions of practice mode, and how answers are judged. Any right answer counts, not only the learner's own. */
@NullMarked
package belay.ui.practice;

import org.jspecify.annotations.NullMarked;

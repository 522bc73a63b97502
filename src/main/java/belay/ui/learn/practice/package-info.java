/**
 * Practice mode: its pane, its questions, and how answers are judged. Any right answer counts, not only the learner's
 * own.
 */
@NullMarked
package belay.ui.learn.practice;

import org.jspecify.annotations.NullMarked;

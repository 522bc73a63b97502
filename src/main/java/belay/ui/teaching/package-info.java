/** What a course needs around the Learn view: targets for plain L*, handlers, exercises and replays. */
@NullMarked
package belay.ui.teaching;

import org.jspecify.annotations.NullMarked;

/** Help for someone who has read no manual: the tour, the terms and the shortcuts. */
@NullMarked
package belay.ui.help;

import org.jspecify.annotations.NullMarked;

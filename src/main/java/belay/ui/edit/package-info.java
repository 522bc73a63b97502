/**
 * Every edit of a model, as a function from one model to the next, with no window. An edit that cannot be made throws
 * an {@link IllegalArgumentException} with a message for the user. None repairs what it breaks: the problem list says so.
 */
@NullMarked
package belay.ui.edit;

import org.jspecify.annotations.NullMarked;

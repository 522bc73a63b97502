/** The workbench. Each feature has a subpackage, in which thin views stand beside view models that need no window. */
@NullMarked
package belay.ui;

import org.jspecify.annotations.NullMarked;

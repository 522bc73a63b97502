/** Charts and maps as plain shapes, which the window, SVG and TikZ all draw alike. */
@NullMarked
package belay.diagram.chart;

import org.jspecify.annotations.NullMarked;

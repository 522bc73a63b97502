/**
 * PCTL formulas in PRISM's syntax: their parser, their meaning in a model, and the reduction to a budget of bad mass.
 * Start from {@link belay.pctl.Formula}.
 */
@NullMarked
package belay.pctl;

import org.jspecify.annotations.NullMarked;

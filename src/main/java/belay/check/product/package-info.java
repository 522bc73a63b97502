/**
 * What every engine reads: the product of a model and a formula's monitor ({@link belay.check.product.ProductPomdp}),
 * in exact and in rounded rows. Also what is built directly on it: its product with a supervisor, its beliefs, its
 * belief supports and its occupancy. Nothing here solves anything. A new kind of path formula changes nothing here: its
 * memory comes as a {@link belay.pctl.monitor.PathMonitor}. This package lies below {@code belay.check}, so it is handed the
 * checkpoint that stops long work.
 */
@NullMarked
package belay.check.product;

import org.jspecify.annotations.NullMarked;

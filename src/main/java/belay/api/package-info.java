/**
 * Belay as a library. Start from {@link belay.api.Model}, which gives a {@link belay.api.Specification} to check or to
 * synthesise a {@link belay.api.Supervisor} for.
 *
 * <p>Bad input throws a {@link belay.api.BadInputException}. Every call can be made on any thread, whatever its stack; it
 * is cancelled by interrupting that thread, and limited by a {@link belay.api.TimeLimit}. Nothing here loads JavaFX.
 */
@NullMarked
package belay.api;

import org.jspecify.annotations.NullMarked;

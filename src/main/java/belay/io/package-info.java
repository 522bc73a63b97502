/**
 * Formats, figures and text. It writes verdicts, and decides none. This package has what all formats share: decoding and saving files,
 * and messages with a line and a column. A format of models has its own subpackage, and a constant in {@code formats.ModelFormat}.
 */
@NullMarked
package belay.io;

import org.jspecify.annotations.NullMarked;

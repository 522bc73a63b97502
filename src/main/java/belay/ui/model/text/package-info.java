/** The editor for a model whose source is a text in the PRISM language. */
@NullMarked
package belay.ui.model.text;

import org.jspecify.annotations.NullMarked;

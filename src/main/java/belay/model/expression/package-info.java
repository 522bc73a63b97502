/** The one language of expressions, for models in the PRISM language and for formulas: tokens, grammar, types and values. */
@NullMarked
package belay.model.expression;

import org.jspecify.annotations.NullMarked;

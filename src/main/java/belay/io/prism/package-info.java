/**
 * The PRISM language, for DTMCs, MDPs and POMDPs. A file is parsed into a {@code Program}, its expressions are compiled,
 * and its states are explored from the initial one.
 */
@NullMarked
package belay.io.prism;

import org.jspecify.annotations.NullMarked;

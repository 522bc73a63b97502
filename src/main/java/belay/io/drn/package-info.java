/** Storm's explicit DRN format, for Markov chains, MDPs and POMDPs. */
@NullMarked
package belay.io.drn;

import org.jspecify.annotations.NullMarked;

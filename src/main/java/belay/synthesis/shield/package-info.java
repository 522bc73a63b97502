/**
 * A supervisor that is computed as the run goes. It holds the belief and the bad mass that it may still let happen, and
 * passes that down the tree of histories as Chatterjee, Elgyütt, Novotný and Rouillé (2018) do. Its proof is a set of plans.
 */
@NullMarked
package belay.synthesis.shield;

import org.jspecify.annotations.NullMarked;

/**
 * Shields: supervisors that are computed as the run goes. A {@link belay.synthesis.shield.Shield} holds the belief and
 * a risk budget, which it passes down the tree of histories as Chatterjee, Elgyütt, Novotný and Rouillé (2018) do. The
 * budget beyond what the safest plan needs is its <em>slack</em>. Its proof is a set of conditional plans, which {@link
 * belay.synthesis.shield.ShieldSearch} finds.
 */
@NullMarked
package belay.synthesis.shield;

import org.jspecify.annotations.NullMarked;

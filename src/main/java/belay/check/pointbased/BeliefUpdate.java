package belay.check.pointbased;

import java.util.List;

/**
 * What an action does to a belief.
 *
 * @param risk at least the mass that turns bad at once
 * @param branches one for each observation that can follow while the formula is undecided, in order
 */
public record BeliefUpdate(double risk, List<Branch> branches) {
    /**
     * One next observation. The belief times the probability is at least the true mass behind it.
     *
     * @param position of the observation in {@link SparsePomdp#successors}
     */
    public record Branch(int position, double probability, SparseBelief belief) {}
}

package belay.synthesis.small;

import belay.automaton.Dfa;

/** The worst controller that sees only the history. */
final class BeliefAdversary extends Adversary {
    private final BeliefDag dag;
    private final int states;

    /** By node and state. A value is of the present table if its stamp is. */
    private final double[] values;

    private final int[] stamps;
    private int stamp;

    BeliefAdversary(BeliefDag dag, int states) {
        this.dag = dag;
        this.states = states;
        values = new double[dag.size() * states];
        stamps = new int[values.length];
    }

    @Override
    double badMass(TransitionTable table) {
        stamp++;
        double worst = 0;
        for (BeliefDag.Node root : dag.roots()) {
            worst = Math.max(worst, value(table, root, Dfa.INITIAL));
        }
        return worst;
    }

    private double value(TransitionTable table, BeliefDag.Node node, int state) {
        int index = node.number() * states + state;
        if (stamps[index] != stamp) {
            double worst = 0;
            for (int choice = 0; choice < node.risks().length; choice++) {
                int target = table.target(state, node.firstSymbol() + choice);
                if (target != TransitionTable.DISABLED) {
                    double value = node.risks()[choice];
                    BeliefDag.Node[] children = node.children()[choice];
                    for (int child = 0; child < children.length; child++) {
                        value += node.chances()[choice][child] * value(table, children[child], target);
                    }
                    worst = value > worst ? value : worst;
                    work += 5 + 5L * children.length;
                }
            }
            values[index] = worst;
            stamps[index] = stamp;
        }
        return values[index];
    }
}

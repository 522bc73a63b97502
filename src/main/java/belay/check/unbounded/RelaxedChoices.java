package belay.check.unbounded;

import java.util.List;

/** Makes the choices of a {@link Relaxation} from the mixtures of their successors. All that makes its bound a proof is here. */
final class RelaxedChoices {
    private final Optimisation target;
    private final double error;
    private final Choice.Builder edges = new Choice.Builder();
    private double[] rest = {};

    /** {@code error} is that of the model's rows. */
    RelaxedChoices(Optimisation target, double error) {
        this.target = target;
        this.error = error;
    }

    /** The share by which a mass that follows a point may be off. */
    double errorAfter(BeliefPoint point) {
        return point.error + error + (point.belief.size() + 4) * Math.ulp(1.0);
    }

    Choice choice(BeliefPoint point, int choice, List<Transition.Successor> successors) {
        Transition transition = point.belief.block().transitions[choice];
        BeliefPoint.Mixture[] mixtures = point.mixtures[choice];
        double off = errorAfter(point);
        double spill = 0;
        edges.add(Mdp.GOAL, point.belief.expected(transition.goals));
        edges.add(Mdp.MISS, point.belief.expected(transition.misses));
        for (Transition.Successor successor : successors) {
            BeliefPoint.Mixture mixture = mixtures == null ? BeliefPoint.Mixture.CORNERS : mixtures[successor.branch()];
            SparseBelief belief = successor.belief();
            if (mixture.isExact()) {
                edges.add(mixture.parts()[0].number, successor.mass());
            } else if (mixture.parts().length > 0) {
                spill += successor.mass() * writeMixed(successor, mixture, 2 * off);
            } else {
                for (int index = 0; index < belief.size(); index++) {
                    edges.add(belief.state(index), successor.mass() * belief.weights()[index]);
                }
            }
        }
        return edges.build(
                point.belief.expected(transition.rewards), 2 * off + successors.size() * Math.ulp(1.0), spill);
    }

    /**
     * The parts are scaled to fit into the successor with a margin that exceeds every error, so that what is left for each corner is truly
     * positive. That rest is rounded towards the optimistic side. Returns by what share of the successor's mass the edges may then be off.
     */
    private double writeMixed(Transition.Successor successor, BeliefPoint.Mixture mixture, double off) {
        SparseBelief belief = successor.belief();
        rest = rest.length < belief.block().size() ? new double[belief.block().size()] : rest;
        double margin = off + (mixture.parts().length + 4) * Math.ulp(1.0);
        double worst = 0;
        for (int part = 0; part < mixture.parts().length; part++) {
            SparseBelief own = mixture.parts()[part].belief;
            worst = Math.max(worst, mixture.parts()[part].error);
            for (int index = 0; index < own.size(); index++) {
                rest[own.positions()[index]] += mixture.weights()[part] * own.weights()[index];
            }
        }
        margin += worst;
        double fullest = 1;
        for (int index = 0; index < belief.size(); index++) {
            fullest = Math.max(fullest, rest[belief.positions()[index]] / belief.weights()[index]);
        }
        double scale = (1 - 3 * margin) / fullest;
        for (int part = 0; part < mixture.parts().length; part++) {
            edges.add(mixture.parts()[part].number, successor.mass() * mixture.weights()[part] * scale);
        }
        for (int index = 0; index < belief.size(); index++) {
            int position = belief.positions()[index];
            edges.add(
                    belief.state(index),
                    successor.mass()
                            * (belief.weights()[index] * (1 + target.sign() * 2 * margin) - scale * rest[position]));
            rest[position] = 0;
        }
        return 4 * margin;
    }
}

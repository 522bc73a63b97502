package belay.check.pointbased;

import belay.model.Chance;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What one action does in one undecided state, with its flows in order of observation. Its arrays are shared: not to be changed. */
public final class Row {
    final double bad;
    final int[] observations;

    /** States at first, and once the model is built, their positions among those of the observation. */
    final int[] targets;

    final double[] shares;

    /** One that settles up, and leads nowhere. */
    Row(double bad) {
        this.bad = bad;
        observations = new int[0];
        targets = new int[0];
        shares = new double[0];
    }

    /** {@code number} counts the states of all components. */
    Row(Component component, int number, int action) {
        Dynamics dynamics = component.dynamics();
        Objective objective = component.objective();
        int state = number - component.offset();
        record Flow(int observation, int target, double share) {}
        List<Flow> flows = new ArrayList<>();
        double lost = Rounding.of(objective.cost(state, action));
        for (Chance step : dynamics.next(state, action)) {
            Objective.Fate fate = objective.fate(step.index());
            if (fate == Objective.Fate.BAD) {
                lost += Rounding.of(step.probability());
            } else if (fate == Objective.Fate.UNDECIDED) {
                double moved = Rounding.of(step.probability());
                for (Chance seen : dynamics.observations(action, step.index())) {
                    flows.add(new Flow(
                            seen.index(),
                            component.offset() + step.index(),
                            Math.max(Rounding.TINY, moved * Rounding.of(seen.probability()))));
                }
            }
        }
        flows.sort(Comparator.comparingInt(Flow::observation));
        bad = lost;
        observations = new int[flows.size()];
        targets = new int[flows.size()];
        shares = new double[flows.size()];
        for (int flow = 0; flow < shares.length; flow++) {
            observations[flow] = flows.get(flow).observation();
            targets[flow] = flows.get(flow).target();
            shares[flow] = flows.get(flow).share();
        }
    }

    /** The mass that turns bad at once. */
    public double bad() {
        return bad;
    }

    public int[] observations() {
        return observations;
    }

    public int[] targets() {
        return targets;
    }

    public double[] shares() {
        return shares;
    }
}

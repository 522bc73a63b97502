package belay.pctl;

import belay.pctl.monitor.PathMonitor;
import java.util.Set;

/** Remembers whether a path has met its goal. State 1 says that it has. */
record GoalMonitor(Set<Integer> goals) implements PathMonitor {
    @Override
    public int stateCount() {
        return 2;
    }

    @Override
    public int start(int modelState, int observation) {
        return goals.contains(modelState) ? 1 : 0;
    }

    @Override
    public int next(int state, int from, int action, int entered, int observation) {
        return goals.contains(entered) ? 1 : state;
    }
}

package belay.pctl;

import belay.model.Dynamics;
import belay.model.Origin;

/** The state in which a term is evaluated, and the solver for its P and R operators. */
record Context(int state, Origin origin, Solver solver) {
    /** For what has no P operator in it. */
    static final Solver NO_SOLVER = (operator, origin) -> {
        throw new IllegalStateException("No P operator was expected in " + operator.text());
    };

    /** For a condition in a path formula, whose P operators start in its state. */
    static Context at(int state, Dynamics dynamics, Solver solver) {
        return new Context(state, dynamics.originAt(state), solver);
    }
}

package belay.pctl;

import belay.model.Origin;

/** The state in which a term is evaluated, and the solver for its P and R operators. */
record Context(int state, Origin origin, Solver solver) {}

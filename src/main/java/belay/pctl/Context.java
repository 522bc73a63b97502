package belay.pctl;

import belay.model.Origin;

/** Where a formula's term is evaluated, and who answers its P operators. */
record Context(int state, Origin origin, Solver solver) {}

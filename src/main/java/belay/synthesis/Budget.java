package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.PolicyFinder;
import belay.pctl.Bound;

/** One bound of a run, with what checks it. */
record Budget(ExactChecker checker, PolicyFinder finder, Bound bound) {}

package belay.synthesis.small;

import belay.check.pointbased.SparsePomdp;
import java.util.function.IntFunction;

/** Estimates from above the worst-case bad mass under a table. For one thread. */
abstract sealed class Adversary permits BeliefAdversary, InformedAdversary {
    /** All that it has spent, in about nanoseconds. It is a count, so that a search ends alike on every machine. */
    long work;

    abstract double badMass(TransitionTable table);

    /** Makes one for tables of a given number of states: on beliefs if those are few enough, or else an informed one. */
    static IntFunction<Adversary> on(SparsePomdp model) {
        return BeliefDag.of(model)
                .<IntFunction<Adversary>>map(dag -> states -> new BeliefAdversary(dag, states))
                .orElse(states -> new InformedAdversary(model, states));
    }
}

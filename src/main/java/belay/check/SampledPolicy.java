package belay.check;

import belay.check.pomcp.Pomcp;
import belay.check.product.ProductPomdp;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.List;

/** A policy that POMCP found, as an automaton that enables one action on each observation, and how the search went. */
record SampledPolicy(Supervisor policy, List<Sampling.Sample> convergence) {
    private static final int SAMPLES = 50;

    static SampledPolicy search(
            ProductPomdp product, Supervisor supervisor, OptimisationDirection direction, Sampling sampling) {
        Pomcp search = new Pomcp(
                product,
                supervisor.dfa(),
                (step, state, observation) -> supervisor.enabled(product.alphabet(), step, state, observation),
                direction,
                sampling.seed());
        List<Integer> firsts = product.dynamics().origin().observations();
        List<Sampling.Sample> samples = new ArrayList<>();
        for (int done = 1; done <= sampling.simulations() && product.horizon() > 0; done++) {
            Work.checkpoint();
            search.simulate(firsts.get(done % firsts.size()));
            if (done % Math.max(1, sampling.simulations() / SAMPLES) == 0) {
                samples.add(new Sampling.Sample(direction == OptimisationDirection.MAXIMISE, done, search.estimate()));
                sampling.progress().accept(samples.get(samples.size() - 1));
            }
        }
        return new SampledPolicy(new Supervisor(search.policy(), product.horizon()), samples);
    }
}

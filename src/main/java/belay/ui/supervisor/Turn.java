package belay.ui.supervisor;

import belay.automaton.Word;
import belay.check.Posterior;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Sampler;
import belay.ui.graph.Trace;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;

/**
 * A player's history and the current observation, under any supervisor.
 *
 * @param observations those that can come now, with their probabilities; none once the horizon is reached
 */
record Turn(Word history, List<Chance> observations, OptionalInt seen) {
    private static final int MOST_OBSERVATIONS = 12;

    /** With no observation given, one is drawn. */
    static Turn of(Dynamics dynamics, int horizon, Trace wanted, Random random) {
        if (wanted.word().length() >= horizon) {
            return new Turn(wanted.word(), List.of(), OptionalInt.empty());
        }
        List<Chance> observations = Posterior.nextObservations(dynamics, wanted.word());
        int seen = wanted.observation().orElseGet(() -> new Sampler.Row(observations).draw(random));
        return new Turn(wanted.word(), observations, OptionalInt.of(seen));
    }

    Trace trace() {
        return new Trace(history, seen);
    }

    /** The likeliest few in the model's order, and always the one that is seen. */
    List<Chance> offered() {
        List<Chance> likeliest = observations.stream()
                .sorted(Comparator.comparing(Chance::probability).reversed())
                .limit(MOST_OBSERVATIONS)
                .toList();
        return observations.stream()
                .filter(chance -> chance.index() == seen.getAsInt() || likeliest.contains(chance))
                .toList();
    }
}

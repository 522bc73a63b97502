package belay.ui.supervisor;

import belay.automaton.Word;
import belay.check.ExactChecker;
import belay.check.Posterior;
import belay.check.Supervisor;
import belay.model.Chance;
import belay.model.Dynamics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Where a player stands: what has happened, what is seen now, and what may be done.
 *
 * @param observations those that can come now, with their probabilities; none once the horizon is reached
 * @param options the actions on the observation that is seen
 */
record Situation(Word history, List<Chance> observations, OptionalInt seen, List<Option> options) {
    /**
     * One action.
     *
     * @param widened for a disabled one, the supervisor that would allow it here, with the safest policy after it
     * @param worstCase that supervisor's, or for an enabled one the present supervisor's
     */
    record Option(int symbol, Optional<Supervisor> widened, BigFraction worstCase) {}

    /** With no observation given, one is drawn. */
    static Situation of(SupervisorViewModel.Checked checked, Word history, OptionalInt given, Random random) {
        Dynamics dynamics = checked.formula().dynamics();
        if (history.length() >= checked.objective().horizon()) {
            return new Situation(history, List.of(), OptionalInt.empty(), List.of());
        }
        List<Chance> observations = Posterior.nextObservations(dynamics, history);
        int seen = given.orElseGet(() -> draw(observations, random));
        ExactChecker checker = checked.newChecker();
        Supervisor supervisor =
                checked.supervisor().governing(checked.objective().horizon());
        List<Option> options = new ArrayList<>();
        for (int symbol : dynamics.alphabet().choices(seen)) {
            if (supervisor.dfa().accepts(history.append(symbol))) {
                options.add(new Option(
                        symbol, Optional.empty(), checked.assessment().worstCase()));
            } else {
                Supervisor widened = checker.allowing(supervisor, history.append(symbol));
                options.add(new Option(
                        symbol,
                        Optional.of(widened),
                        checked.objective()
                                .probability(checker.check(widened).worst().badMass())));
            }
        }
        return new Situation(history, observations, OptionalInt.of(seen), options);
    }

    private static int draw(List<Chance> chances, Random random) {
        double left = random.nextDouble();
        for (Chance chance : chances) {
            left -= chance.probability().doubleValue();
            if (left < 0) {
                return chance.index();
            }
        }
        return chances.get(chances.size() - 1).index();
    }
}

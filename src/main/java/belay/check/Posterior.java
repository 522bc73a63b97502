package belay.check;

import belay.automaton.Word;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Bayesian filtering on the model alone: the belief after a string, whether or not a formula is decided. */
public final class Posterior {
    private Posterior() {}

    /** The belief before the first observation. */
    public static List<Chance> atStart(Dynamics dynamics) {
        return dynamics.origin().states();
    }

    /** The belief just after an action, before the next observation. */
    public static List<Chance> afterAction(Dynamics dynamics, List<Chance> belief, int action) {
        return pushed(belief, state -> dynamics.next(state, action));
    }

    /** The belief on seeing the observation that follows a history. It is empty if that observation cannot occur. */
    public static List<Chance> afterObservation(Dynamics dynamics, List<Chance> belief, Word history, int observation) {
        if (history.isEmpty()) {
            return dynamics.origin().observations().contains(observation) ? belief : List.of();
        }
        int action = dynamics.alphabet().action(history.last());
        return pushed(
                belief,
                state -> dynamics.observations(action, state).stream()
                        .filter(seen -> seen.index() == observation)
                        .map(seen -> new Chance(state, seen.probability()))
                        .toList());
    }

    /** The observations that can follow a history that can occur, each with its probability. */
    public static List<Chance> nextObservations(Dynamics dynamics, Word history) {
        if (history.isEmpty()) {
            return dynamics.firstObservations();
        }
        Alphabet alphabet = dynamics.alphabet();
        List<Chance> belief = atStart(dynamics);
        for (int index = 0; index < history.length(); index++) {
            List<Chance> seen =
                    afterObservation(dynamics, belief, history.prefix(index), alphabet.observation(history.at(index)));
            belief = afterAction(dynamics, seen, alphabet.action(history.at(index)));
        }
        return pushed(belief, state -> dynamics.observations(alphabet.action(history.last()), state));
    }

    /** The distribution of an outcome, given that of the state and the outcomes of each, and that there is one. */
    private static List<Chance> pushed(List<Chance> belief, IntFunction<List<Chance>> outcomes) {
        SortedMap<Integer, BigFraction> masses = new TreeMap<>();
        for (Chance from : belief) {
            for (Chance to : outcomes.apply(from.index())) {
                masses.merge(to.index(), from.probability().multiply(to.probability()), BigFraction::add);
            }
        }

        BigFraction total = Rationals.sum(masses.values());
        return masses.entrySet().stream()
                .map(entry -> new Chance(entry.getKey(), entry.getValue().divide(total)))
                .toList();
    }
}

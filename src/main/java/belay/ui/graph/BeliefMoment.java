package belay.ui.graph;

import belay.automaton.Word;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Sampler;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The belief at one moment of a trace. It is followed in doubles, since a large model's fractions would be too slow to watch.
 *
 * @param forbidden the names of the actions that are disabled there
 */
record BeliefMoment(Map<Integer, Double> belief, List<String> forbidden, String caption) {
    static BeliefMoment of(Dynamics dynamics, Trace trace, int moment, List<Integer> forbidden) {
        Sampler rows = new Sampler(dynamics);
        Alphabet alphabet = dynamics.alphabet().brief();
        Word word = trace.word();
        Map<Integer, Double> belief = new TreeMap<>();
        dynamics.origin()
                .states()
                .forEach(start -> belief.put(start.index(), start.probability().doubleValue()));
        String caption = "The belief at the start";
        for (int index = 0; index < moment && !belief.isEmpty(); index++) {
            int seen = index < word.length()
                    ? alphabet.observation(word.at(index))
                    : trace.observation().orElseThrow();
            int last = index == 0 ? -1 : alphabet.action(word.at(index - 1));
            belief.replaceAll((state, mass) -> mass
                    * (last >= 0
                            ? rows.observations(last, state).probabilityOf(seen)
                            : dynamics.origin().observations().contains(seen) ? 1 : 0));
            belief.values().removeIf(mass -> mass == 0);
            double total = belief.values().stream().reduce(0.0, Double::sum);
            Map<Integer, Double> before = new TreeMap<>(belief);
            before.replaceAll((state, mass) -> mass / total);
            belief.clear();
            caption = before.isEmpty()
                    ? alphabet.inWords(seen) + " cannot be seen at step " + (index + 1)
                    : "The belief after seeing " + alphabet.inWords(seen);
            if (index < word.length() && !before.isEmpty()) {
                int action = alphabet.action(word.at(index));
                before.forEach((state, mass) -> rows.next(state, action)
                        .forEach((target, moved) -> belief.merge(target, mass * moved, Double::sum)));
                caption += " and doing " + alphabet.actions().get(action);
            } else {
                belief.putAll(before);
            }
        }
        List<String> names = forbidden.stream().map(alphabet.actions()::get).toList();
        return new BeliefMoment(
                belief, names, caption + (names.isEmpty() ? "" : ". Disabled: " + String.join(", ", names)));
    }

    static BeliefMoment of(Dynamics dynamics, BeliefView.Ban ban) {
        String action = dynamics.alphabet().actions().get(ban.action());
        return new BeliefMoment(
                ban.belief(), List.of(action), "Where the system is when this rule applies. Disabled: " + action);
    }
}

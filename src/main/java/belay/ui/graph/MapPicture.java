package belay.ui.graph;

import belay.automaton.Word;
import belay.diagram.chart.MapOverlay;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Sampler;
import belay.model.parameter.GridWorld;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** A map at one moment of a trace. The belief is followed in doubles, since a large map's fractions would be too slow to watch. */
record MapPicture(MapOverlay overlay, String caption) {
    /** Whether a model has a map on which each of its states has a place. */
    static boolean fits(Pomdp model) {
        return model.map().isPresent()
                && model.states().stream()
                        .allMatch(state -> GridWorld.Cell.of(state).isPresent());
    }

    /** {@code trail} holds true states, and {@code forbidden} actions. */
    static MapPicture of(Dynamics dynamics, Trace trace, int moment, List<Integer> trail, List<Integer> forbidden) {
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
        return of(dynamics, belief, trail, forbidden, caption);
    }

    static MapPicture of(Dynamics dynamics, BeliefView.Ban ban) {
        return of(
                dynamics, ban.belief(), List.of(), List.of(ban.action()), "Where the system is when this rule applies");
    }

    private static MapPicture of(
            Dynamics dynamics,
            Map<Integer, Double> belief,
            List<Integer> trail,
            List<Integer> forbidden,
            String caption) {
        IntFunction<GridWorld.Cell> cell =
                state -> GridWorld.Cell.of(dynamics.model().states().get(state)).orElseThrow();
        Map<GridWorld.Cell, Double> shares = new LinkedHashMap<>();
        belief.forEach((state, mass) -> shares.merge(cell.apply(state), mass, Double::sum));
        shares.values().removeIf(mass -> mass < 1e-4);
        List<String> names =
                forbidden.stream().map(dynamics.alphabet().actions()::get).toList();
        Set<GridWorld.Move> barred = EnumSet.allOf(GridWorld.Move.class);
        barred.removeIf(move -> !names.contains(move.action()));
        return new MapPicture(
                new MapOverlay(shares, trail.stream().map(cell::apply).toList(), barred, Optional.empty()),
                caption + (names.isEmpty() ? "" : ". Disabled: " + String.join(", ", names)));
    }
}

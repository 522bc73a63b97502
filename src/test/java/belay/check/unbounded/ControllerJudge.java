package belay.check.unbounded;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Dfa;
import belay.model.Chance;
import belay.model.Dynamics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Sums the first reward along the chain of a model and a controller, by pushing its distribution forward. It shares no code with the solver. */
record ControllerJudge(Dynamics model, double discount, boolean countsReward, boolean endsAtB) {
    private record Place(int state, int observation, int memory) {}

    private record Edge(int from, int to, double chance) {}

    /** After so many steps: the reward, or the probability of having reached "b". */
    double value(Dfa controller, int firstObservation, int steps) {
        List<Place> places = new ArrayList<>();
        Map<Place, Integer> numbers = new HashMap<>();
        ToIntFunction<Place> number = place -> numbers.computeIfAbsent(place, unused -> {
            places.add(place);
            return places.size() - 1;
        });
        model.origin()
                .states()
                .forEach(first -> number.applyAsInt(new Place(first.index(), firstObservation, Dfa.INITIAL)));
        List<Edge> edges = new ArrayList<>();
        List<Double> gains = new ArrayList<>();
        for (int index = 0; index < places.size(); index++) {
            int from = index;
            Place place = places.get(from);
            if (endsAtB && model.model().states().get(place.state()).hasLabel("b")) {
                gains.add(countsReward ? 0.0 : 1.0);
                continue;
            }
            int action = model.alphabet().action(symbol(controller, place));
            gains.add(
                    countsReward
                            ? model.reward(model.model().rewards().get(0), place.state(), action)
                                    .doubleValue()
                            : 0);
            row(controller, place)
                    .forEach((next, chance) -> edges.add(new Edge(from, number.applyAsInt(next), chance)));
        }
        double[] masses = Arrays.copyOf(
                model.origin().states().stream()
                        .mapToDouble(first -> first.probability().doubleValue())
                        .toArray(),
                places.size());
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            double[] later = new double[masses.length];
            for (Edge edge : edges) {
                later[edge.to()] += masses[edge.from()]
                        * edge.chance()
                        * (step < model.model().uncountedSteps() ? 1 : discount);
            }
            for (int place = 0; place < masses.length; place++) {
                sum += masses[place] * gains.get(place);
            }
            masses = later;
        }
        return sum;
    }

    private int symbol(Dfa controller, Place place) {
        List<Integer> enabled = model.alphabet().choices(place.observation()).stream()
                .filter(symbol -> controller.enables(place.memory(), symbol))
                .toList();
        assertThat(enabled).hasSize(1);
        return enabled.get(0);
    }

    private Map<Place, Double> row(Dfa controller, Place place) {
        int symbol = symbol(controller, place);
        int action = model.alphabet().action(symbol);
        Map<Place, Double> row = new HashMap<>();
        for (Chance to : model.next(place.state(), action)) {
            model.observations(action, to.index())
                    .forEach(seen -> row.put(
                            new Place(to.index(), seen.index(), controller.next(place.memory(), symbol)),
                            to.probability().multiply(seen.probability()).doubleValue()));
        }
        return row;
    }
}

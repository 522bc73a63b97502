package belay.synthesis;

import belay.automaton.Dfa;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.Policy;
import belay.check.Work;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Sampler;
import belay.pctl.Objective;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How the worst controller fails, with no supervisor.
 *
 * @param policy its strings
 * @param evidence the heaviest of those on which it fails
 * @param sources where its bad mass comes from, the greatest first
 */
public record FailureAttribution(Dfa policy, BigFraction badMass, List<Evidence> evidence, List<Source> sources) {
    /**
     * A share of the bad mass, and the state of the model in which it is lost.
     *
     * @param action by which it is lost; nothing for mass that is bad at the start, or still undecided at the horizon
     */
    public record Source(int state, OptionalInt action, boolean atTheStart, double share) {}

    private record Place(int state, OptionalInt action, boolean atTheStart) {}

    private record Node(int policyState, int observation, int state) {}

    static FailureAttribution of(ExactChecker checker, int evidenceKept) {
        Policy worst = checker.check().worst();
        Dfa policy = worst.strings().minimal();
        Map<Place, Double> losses = losses(
                checker.beliefs().dynamics(), checker.beliefs().objective(), policy, worst.worstFirstObservation());
        double total = losses.values().stream().reduce(0.0, Double::sum);
        return new FailureAttribution(
                policy,
                worst.badMass(),
                worst.evidence(Optional.empty()).limit(evidenceKept).toList(),
                losses.entrySet().stream()
                        .filter(loss -> loss.getValue() > 0)
                        .map(loss -> new Source(
                                loss.getKey().state(),
                                loss.getKey().action(),
                                loss.getKey().atTheStart(),
                                loss.getValue() / total))
                        .sorted(Comparator.comparingDouble(Source::share).reversed())
                        .toList());
    }

    private static Map<Place, Double> losses(Dynamics dynamics, Objective objective, Dfa policy, int firstObservation) {
        Sampler rows = new Sampler(dynamics);
        Map<Place, Double> losses = new LinkedHashMap<>();
        Map<Node, Double> layer = new LinkedHashMap<>();
        for (Chance start : dynamics.origin().states()) {
            if (objective.fateAtStart(start.index()) == Objective.Fate.BAD) {
                losses.put(
                        new Place(start.index(), OptionalInt.empty(), true),
                        start.probability().doubleValue());
            } else if (objective.fateAtStart(start.index()) == Objective.Fate.UNDECIDED) {
                layer.put(
                        new Node(Dfa.INITIAL, firstObservation, start.index()),
                        start.probability().doubleValue());
            }
        }
        for (int step = 0; step < objective.horizon(); step++) {
            Work.checkpoint();
            Map<Node, Double> earlier = new LinkedHashMap<>(layer);
            layer.clear();
            earlier.forEach((node, mass) -> {
                int symbol = dynamics.alphabet().choices(node.observation()).stream()
                        .filter(own -> policy.enables(node.policyState(), own))
                        .findFirst()
                        .orElseThrow();
                int action = dynamics.alphabet().action(symbol);
                Place place = new Place(dynamics.modelState(node.state()), OptionalInt.of(action), false);
                losses.merge(place, mass * objective.cost(node.state(), action).doubleValue(), Double::sum);
                rows.next(node.state(), action).forEach((target, moved) -> {
                    if (objective.fate(target) == Objective.Fate.BAD) {
                        losses.merge(place, mass * moved, Double::sum);
                    } else if (objective.fate(target) == Objective.Fate.UNDECIDED) {
                        rows.observations(action, target)
                                .forEach((seen, shown) -> layer.merge(
                                        new Node(policy.next(node.policyState(), symbol), seen, target),
                                        mass * moved * shown,
                                        Double::sum));
                    }
                });
            });
        }
        if (objective.undecidedIsBad()) {
            layer.forEach((node, mass) -> losses.merge(
                    new Place(dynamics.modelState(node.state()), OptionalInt.empty(), false), mass, Double::sum));
        }
        return losses;
    }
}

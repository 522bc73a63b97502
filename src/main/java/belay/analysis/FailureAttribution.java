package belay.analysis;

import belay.automaton.Dfa;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.Policy;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.Occupancy;
import belay.check.product.ProductPomdp;
import belay.check.product.SupervisorState;
import belay.pctl.Objective;
import java.util.ArrayList;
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

    static FailureAttribution of(ExactChecker checker, int evidenceKept) {
        Policy worst = checker.check().worst();
        Dfa policy = worst.strings().minimal();
        Map<Place, Double> losses = losses(checker.pomdp(), policy, worst.worstFirstObservation());
        double total = losses.values().stream().reduce(0.0, Double::sum);
        List<Source> sources = new ArrayList<>();
        losses.forEach((place, loss) -> {
            if (loss > 0) {
                sources.add(new Source(place.state(), place.action(), place.atTheStart(), loss / total));
            }
        });
        sources.sort(Comparator.comparingDouble(Source::share).reversed());
        List<Evidence> evidence =
                worst.evidence(Optional.empty()).limit(evidenceKept).toList();
        return new FailureAttribution(policy, worst.badMass(), evidence, List.copyOf(sources));
    }

    private static Map<Place, Double> losses(ProductPomdp product, Dfa policy, int firstObservation) {
        Objective objective = product.objective();
        Map<Place, Double> losses = new LinkedHashMap<>();
        product.initial(Objective.Fate.BAD, firstObservation)
                .forEach(start -> losses.put(
                        new Place(objective.modelState(start.index()), OptionalInt.empty(), true),
                        start.probability().doubleValue()));
        Occupancy<SupervisorState, Double> occupancy = Occupancy.rounded(
                product, new Supervisor(policy, product.horizon()).start(product.alphabet()), firstObservation);
        for (int step = 0; step < product.horizon(); step++) {
            Work.checkpoint();
            for (Occupancy.Node<SupervisorState, Double> node : occupancy.advance()) {
                SupervisorState.Decision decision = node.memory().observe(node.observation());
                int action = decision.enabled().get(0);
                node.masses().forEach((state, mass) -> {
                    Place place = new Place(objective.modelState(state), OptionalInt.of(action), false);
                    losses.merge(place, mass * product.rounded(state, action).cost, Double::sum);
                });
                occupancy.spread(node, List.of(action), decision::take);
            }
        }
        occupancy
                .advance()
                .forEach(node -> node.masses().forEach((state, mass) -> {
                    Place place = new Place(objective.modelState(state), OptionalInt.empty(), false);
                    losses.merge(place, mass * product.terminalCost(state), Double::sum);
                }));
        return losses;
    }
}

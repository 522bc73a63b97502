package belay.check.unbounded;

import belay.automaton.Dfa;
import belay.check.Work;
import belay.check.product.Kernel;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A model under a supervisor, with each state split by what the controller knows on entering it: its observation, and the
 * supervisor's state. Decided states are the two sinks of an {@link Mdp}. States that look alike list the same actions.
 */
final class GoalPomdp {
    private final Dynamics dynamics;
    private final Objective objective;
    private final Optional<String> reward;
    private final Dfa supervisor;
    private final Map<Sight, Integer> numbers = new HashMap<>();
    private final List<Sight> sights = new ArrayList<>();
    private final List<List<Row>> rows = new ArrayList<>(List.of(List.of(), List.of()));

    private record Sight(int state, int observation, int supervisorState) {}

    /** One action in one state, in whole numbers over a common denominator. */
    record Row(BigInteger denominator, BigInteger reward, Map<Integer, BigInteger> weights) {
        static Row of(BigFraction reward, Map<Integer, BigFraction> probabilities) {
            BigInteger denominator =
                    Kernel.commonDenominator(Stream.concat(Stream.of(reward), probabilities.values().stream()));
            Map<Integer, BigInteger> weights = new TreeMap<>();
            probabilities.forEach((target, probability) -> weights.put(target, Kernel.whole(probability, denominator)));
            return new Row(denominator, Kernel.whole(reward, denominator), weights);
        }

        Move move() {
            return Move.of(Move.ratio(reward, denominator), weights, denominator);
        }

        Row redirected(Function<Integer, Integer> target) {
            Map<Integer, BigInteger> merged = new TreeMap<>();
            weights.forEach((old, weight) -> merged.merge(target.apply(old), weight, BigInteger::add));
            return new Row(denominator, reward, merged);
        }
    }

    /** The bad states of {@code objective} are the goal. The start has a row for each observation that can come first. */
    GoalPomdp(Dynamics dynamics, Objective objective, Optional<String> reward, Dfa supervisor) {
        this.dynamics = dynamics;
        this.objective = objective;
        this.reward = reward;
        this.supervisor = supervisor;
        sights.addAll(Collections.nCopies(Mdp.START + 1, new Sight(-1, -1, -1)));
        rows.add(dynamics.origin().observations().stream().map(this::start).toList());
        while (rows.size() < sights.size()) {
            Work.checkpoint();
            Sight sight = sights.get(rows.size());
            List<Row> own = dynamics.alphabet().choices(sight.observation()).stream()
                    .filter(symbol -> supervisor.enables(sight.supervisorState(), symbol))
                    .map(symbol -> row(sight, symbol))
                    .toList();
            // A blocked system halts, short of its goal.
            rows.add(own.isEmpty() ? List.of(Row.of(BigFraction.ZERO, Map.of(Mdp.MISS, BigFraction.ONE))) : own);
        }
        settle();
    }

    private Row start(int observation) {
        Map<Integer, BigFraction> row = new HashMap<>();
        dynamics.origin()
                .states()
                .forEach(first -> row.merge(
                        number(new Sight(first.index(), observation, Dfa.INITIAL)),
                        first.probability(),
                        BigFraction::add));
        return Row.of(BigFraction.ZERO, row);
    }

    private Row row(Sight from, int symbol) {
        int action = dynamics.alphabet().action(symbol);
        int supervisorState = supervisor.next(from.supervisorState(), symbol);
        Map<Integer, BigFraction> row = new HashMap<>();
        for (Chance step : dynamics.next(from.state(), action)) {
            dynamics.observations(action, step.index())
                    .forEach(seen -> row.merge(
                            number(new Sight(step.index(), seen.index(), supervisorState)),
                            step.probability().multiply(seen.probability()),
                            BigFraction::add));
        }
        return Row.of(
                reward.map(name -> dynamics.reward(name, from.state(), action)).orElse(BigFraction.ZERO), row);
    }

    private int number(Sight sight) {
        return switch (objective.fate(sight.state())) {
            case BAD -> Mdp.GOAL;
            case FINE -> Mdp.MISS;
            case UNDECIDED ->
                numbers.computeIfAbsent(sight, added -> {
                    sights.add(added);
                    return sights.size() - 1;
                });
        };
    }

    /** A state from which every policy ends alike is as good as a sink, and leaving it out makes more beliefs equal. */
    private void settle() {
        GraphAnalysis graph = new GraphAnalysis(new Mdp(rows.stream()
                .map(own -> own.stream().map(Row::move).toArray(Move[]::new))
                .toList()));
        BitSet hopeful = graph.canReach(GraphAnalysis.only(Mdp.GOAL));
        BitSet fallible = graph.canReach(graph.canAvoidGoal());
        Function<Integer, Integer> settled =
                state -> !hopeful.get(state) ? Mdp.MISS : reward.isEmpty() && !fallible.get(state) ? Mdp.GOAL : state;
        rows.replaceAll(own -> own.stream().map(row -> row.redirected(settled)).toList());
    }

    List<Row> rows(int state) {
        return rows.get(state);
    }

    /** Equal for two states exactly if the controller cannot tell them apart on entering them. Not for a sink. */
    long appearance(int state) {
        return (long) sights.get(state).supervisorState() << Integer.SIZE
                | sights.get(state).observation();
    }

    /** Whether there is nothing to choose anywhere. */
    boolean isChain() {
        return rows.stream().allMatch(own -> own.size() <= 1);
    }
}

package belay.check.unbounded;

import belay.model.Pomdp;
import belay.model.State;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The values of every policy that picks by the state alone, each from its linear equations in fractions. On an MDP the extremes
 * are among them, and on a POMDP no controller does better. The goal is the label "b".
 */
final class MemorylessJudge {
    private final Pomdp model;
    private final List<State> states;

    MemorylessJudge(Pomdp model) {
        this.model = model;
        states = model.states();
    }

    /** Sorted. Infinity is empty, and comes last. */
    List<Optional<BigFraction>> values(boolean ofReward) {
        int actions = model.actions().size();
        return IntStream.range(0, (int) Math.pow(actions, states.size()))
                .mapToObj(code -> value(
                        IntStream.range(0, states.size())
                                .mapToObj(state -> model.actions().get(code / (int) Math.pow(actions, state) % actions))
                                .toList(),
                        ofReward))
                .sorted(Comparator.comparingDouble(
                        value -> value.map(BigFraction::doubleValue).orElse(Double.POSITIVE_INFINITY)))
                .toList();
    }

    private Optional<BigFraction> value(List<String> policy, boolean ofReward) {
        BigFraction reach = solve(policy, false);
        return !ofReward
                ? Optional.of(reach)
                : reach.equals(BigFraction.ONE) ? Optional.of(solve(policy, true)) : Optional.empty();
    }

    private Map<String, BigFraction> row(int state, List<String> policy) {
        return states.get(state)
                .next()
                .getOrDefault(policy.get(state), Map.of(states.get(state).name(), BigFraction.ONE));
    }

    /** By Gauss and Jordan. A state that cannot reach the goal counts as 0, which makes the solution unique. */
    private BigFraction solve(List<String> policy, boolean ofReward) {
        int size = states.size();
        Set<String> canReachGoal = new HashSet<>();
        for (int round = 0; round < size * size; round++) {
            State state = states.get(round % size);
            if (state.hasLabel("b")
                    || row(round % size, policy).keySet().stream().anyMatch(canReachGoal::contains)) {
                canReachGoal.add(state.name());
            }
        }
        BigFraction[][] matrix = new BigFraction[size][size + 1];
        for (int index = 0; index < size; index++) {
            BigFraction[] line = matrix[index];
            State state = states.get(index);
            Arrays.fill(line, BigFraction.ZERO);
            line[index] = BigFraction.ONE;
            if (state.hasLabel("b")) {
                line[size] = ofReward ? BigFraction.ZERO : BigFraction.ONE;
            } else if (canReachGoal.contains(state.name())) {
                line[size] = ofReward ? state.rewards().get("r").byAction().get(policy.get(index)) : BigFraction.ZERO;
                row(index, policy)
                        .forEach((target, chance) -> line[model.stateNames().indexOf(target)] =
                                line[model.stateNames().indexOf(target)].subtract(chance));
            }
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int other = 0; other < size; other++) {
                BigFraction factor =
                        other == pivot ? BigFraction.ZERO : matrix[other][pivot].divide(matrix[pivot][pivot]);
                for (int column = 0; column <= size; column++) {
                    matrix[other][column] = matrix[other][column].subtract(factor.multiply(matrix[pivot][column]));
                }
            }
        }
        return matrix[0][size].divide(matrix[0][0]);
    }
}

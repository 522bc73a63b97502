package belay.check.multiobjective;

import belay.check.Work;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What deterministic controllers could guarantee for several bounds at once if they saw the model's state too. */
final class VisibleState {
    /** In place of a state of a bound's product, once that bound is settled. */
    private static final int SETTLED = -1;

    private final Dynamics dynamics;
    private final List<Objective> objectives;
    private final CostVector zero;
    private final Map<Node, List<CostVector>> sets = new HashMap<>();

    private record Node(int step, int modelState, int observation, List<Integer> states) {}

    VisibleState(Dynamics dynamics, List<Objective> objectives) {
        this.dynamics = dynamics;
        this.objectives = objectives;
        zero = CostVector.of(objectives.size(), bound -> BigFraction.ZERO);
    }

    /** As {@link ParetoSets#front}. */
    List<CostVector> front() {
        List<CostVector> front = List.of(zero);
        for (int seen : dynamics.origin().observations()) {
            List<CostVector> sums = List.of(zero);
            for (Chance first : dynamics.origin().states()) {
                Node node = new Node(
                        0,
                        first.index(),
                        seen,
                        objectives.stream()
                                .map(own -> own.start(first.index(), seen))
                                .toList());
                sums = plus(sums, entering(node), first.probability());
            }
            front = combined(front, sums, CostVector::max);
        }
        return front;
    }

    /** With what entering the node settles. */
    private List<CostVector> entering(Node node) {
        List<Integer> open = new ArrayList<>(node.states());
        BigFraction[] bad = new BigFraction[open.size()];
        Arrays.fill(bad, BigFraction.ZERO);
        for (int bound = 0; bound < bad.length; bound++) {
            Objective objective = objectives.get(bound);
            int state = open.get(bound);
            if (state != SETTLED) {
                Objective.Fate fate = node.step() == 0 ? objective.fateAtStart(state) : objective.fate(state);
                if (fate != Objective.Fate.UNDECIDED || node.step() == objective.horizon()) {
                    bad[bound] = BigFraction.of(objective.badMass(fate, state));
                    open.set(bound, SETTLED);
                }
            }
        }
        List<CostVector> onward = open.stream().allMatch(state -> state == SETTLED)
                ? List.of(zero)
                : deciding(new Node(node.step(), node.modelState(), node.observation(), open));
        return onward.stream()
                .map(CostVector.of(bad.length, bound -> bad[bound])::plus)
                .toList();
    }

    private List<CostVector> deciding(Node node) {
        List<CostVector> known = sets.get(node);
        if (known == null) {
            List<CostVector> all = new ArrayList<>();
            dynamics.alphabet()
                    .choices(node.observation())
                    .forEach(symbol ->
                            all.addAll(taking(node, dynamics.alphabet().action(symbol))));
            known = CostVector.undominated(all, Function.identity());
            sets.put(node, known);
        }
        return known;
    }

    private List<CostVector> taking(Node node, int action) {
        List<Integer> from = node.states();
        List<CostVector> sums = List.of(CostVector.of(
                from.size(),
                bound -> from.get(bound) == SETTLED
                        ? BigFraction.ZERO
                        : objectives.get(bound).cost(from.get(bound), action)));
        for (Chance to : dynamics.next(node.modelState(), action)) {
            for (Chance seen : dynamics.observations(action, to.index())) {
                List<Integer> states = IntStream.range(0, from.size())
                        .mapToObj(bound -> from.get(bound) == SETTLED
                                ? SETTLED
                                : objectives.get(bound).successor(from.get(bound), action, to.index(), seen.index()))
                        .toList();
                sums = plus(
                        sums,
                        entering(new Node(node.step() + 1, to.index(), seen.index(), states)),
                        to.probability().multiply(seen.probability()));
            }
        }
        return sums;
    }

    private List<CostVector> plus(List<CostVector> sums, List<CostVector> branch, BigFraction chance) {
        CostVector share = CostVector.of(zero.size(), bound -> chance);
        return combined(sums, branch.stream().map(share::times).toList(), CostVector::plus);
    }

    private static List<CostVector> combined(
            List<CostVector> firsts, List<CostVector> seconds, BinaryOperator<CostVector> operation) {
        List<CostVector> all = new ArrayList<>();
        for (CostVector second : seconds) {
            Work.checkpoint(firsts.size());
            firsts.forEach(first -> all.add(operation.apply(first, second)));
        }
        return CostVector.undominated(all, Function.identity());
    }
}

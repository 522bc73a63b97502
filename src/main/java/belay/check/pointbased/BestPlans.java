package belay.check.pointbased;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.check.Work;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The best plans so far for one extreme of an objective.
 *
 * @param badMass from what these plans are proved to achieve to what no policy can better, after the first observation that suits them best
 */
public record BestPlans(Plans plans, Interval badMass) {
    /** Improves the plans for as long as that is worth the time, and tells each stage. It ends early at one that fails the test. */
    public static void search(
            Dynamics dynamics, Objective objective, OptimisationDirection direction, Predicate<BestPlans> wantsMore) {
        FastInformedBound informed =
                new FastInformedBound(new SparsePomdp(dynamics, objective), direction, Lookahead.MAX_DEPTH);
        AnytimeBound bound = new AnytimeBound(informed, null);
        do {
            bound.refine();
        } while (wantsMore.test(bound.best()) && bound.isPromising());
    }

    /** As a controller. Plans of one step share a state where they go on alike. Once the formula is decided, it takes the first action. */
    public Supervisor controller() {
        SparsePomdp model = plans.model();
        List<List<Map<Integer, Integer>>> states = new ArrayList<>();
        List<Map<List<Integer>, Integer>> targets = new ArrayList<>();
        Map<Integer, Integer> first = new HashMap<>();
        model.starts()
                .forEach(start ->
                        first.put(start.observation(), plans.best(0, start).number()));
        states.add(List.of(first));
        for (int step = 0; step < model.horizon(); step++) {
            List<Map<Integer, Integer>> later = new ArrayList<>();
            Map<List<Integer>, Integer> placed = new HashMap<>();
            int now = step;
            for (Map<Integer, Integer> state : states.get(step)) {
                state.forEach((seen, number) -> placed.computeIfAbsent(
                        List.of(seen, number), unused -> place(onward(now, seen, number), later)));
            }
            states.add(later);
            targets.add(placed);
        }
        record Node(int step, int state) {}
        Node decided = new Node(model.horizon(), 0);
        Alphabet alphabet = model.alphabet();
        Dfa.Edges<Node> edges = (node, symbol) -> {
            int seen = alphabet.observation(symbol);
            Integer number = node.step() == model.horizon()
                    ? null
                    : states.get(node.step()).get(node.state()).get(seen);
            if (number == null) {
                return symbol == model.symbol(seen, 0) ? decided : null;
            }
            Work.checkpoint();
            return symbol
                            == model.symbol(
                                    seen,
                                    plans.at(node.step(), seen).get(number).choice())
                    ? new Node(
                            node.step() + 1,
                            requireNonNull(targets.get(node.step()).get(List.of(seen, number))))
                    : null;
        };
        return new Supervisor(Dfa.unfold(alphabet.size(), new Node(0, 0), edges, node -> true), model.horizon());
    }

    /** The number of the next plan, for each observation that can follow a plan. */
    private Map<Integer, Integer> onward(int step, int observation, int number) {
        Plan plan = plans.at(step, observation).get(number);
        int[] successors = plans.model().successors(observation, plan.choice());
        Map<Integer, Integer> onward = new HashMap<>();
        for (int position = 0; position < successors.length; position++) {
            onward.put(successors[position], plan.next(position));
        }
        return onward;
    }

    /** Adds it to the first state that does not contradict it, and gives that state's index. */
    private static int place(Map<Integer, Integer> onward, List<Map<Integer, Integer>> states) {
        Work.checkpoint();
        for (int index = 0; index < states.size(); index++) {
            Map<Integer, Integer> state = states.get(index);
            if (onward.entrySet().stream()
                    .allMatch(next ->
                            state.getOrDefault(next.getKey(), next.getValue()).equals(next.getValue()))) {
                state.putAll(onward);
                return index;
            }
        }
        states.add(onward);
        return states.size() - 1;
    }
}

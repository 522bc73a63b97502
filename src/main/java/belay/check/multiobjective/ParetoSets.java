package belay.check.multiobjective;

import belay.automaton.Dfa;
import belay.automaton.StateTable;
import belay.check.Work;
import belay.check.product.BeliefMdp;
import belay.check.product.ExactBelief;
import belay.model.Alphabet;
import belay.model.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * For each decision, what deterministic policies can achieve from there on all bounds at once. Each bound has its own belief,
 * and its masses are shares of its own undecided mass. Scaling a bound changes no domination, so equal decisions share a set.
 */
final class ParetoSets {
    private final List<BeliefMdp> graphs;
    private final Alphabet alphabet;
    private final CostVector zero;
    private final Map<Decision, List<Plan>> sets = new HashMap<>();
    private final Map<ActionKey, List<Plan>> actionSets = new HashMap<>();

    /** A bound whose horizon has passed, or whose every path is decided, has an empty belief. */
    record Decision(int step, int observation, List<ExactBelief> beliefs) {}

    /** A decision that can follow, and the share of each bound's undecided mass that comes to it. */
    record Successor(Decision decision, CostVector shares) {}

    /** A policy from a decision on: its symbol, and a plan for each of that symbol's {@link #successors}. */
    record Plan(CostVector bad, int symbol, List<Plan> next) {}

    private record ActionKey(Decision decision, int symbol) {}

    ParetoSets(List<BeliefMdp> graphs) {
        this.graphs = graphs;
        alphabet = graphs.get(0).product().alphabet();
        zero = CostVector.of(graphs.size(), bound -> BigFraction.ZERO);
    }

    Alphabet alphabet() {
        return alphabet;
    }

    CostVector zero() {
        return zero;
    }

    CostVector badAtStart() {
        return CostVector.of(
                graphs.size(), bound -> graphs.get(bound).roots().get(0).bad());
    }

    /** One for each observation that can come first, with the mass that is undecided then. */
    List<Successor> starts() {
        Origin origin = graphs.get(0).product().dynamics().origin();
        List<Successor> starts = new ArrayList<>();
        for (int seen : origin.observations()) {
            Stream<BeliefMdp.Initial> roots = graphs.stream().map(graph -> graph.root(origin, seen));
            starts.add(successor(
                    0,
                    roots.map(root -> new BeliefMdp.Successor(seen, root.undecided(), root.belief()))
                            .toList()));
        }
        return starts;
    }

    private int stepsLeft(int bound, Decision decision) {
        return graphs.get(bound).product().horizon() - decision.step();
    }

    /** The share that turns bad on a symbol. */
    CostVector risk(Decision decision, int symbol) {
        return CostVector.of(graphs.size(), bound -> {
            int stepsLeft = stepsLeft(bound, decision);
            ExactBelief belief = decision.beliefs().get(bound);
            return stepsLeft <= 0
                    ? BigFraction.ZERO
                    : graphs.get(bound).risk(belief, alphabet.action(symbol), stepsLeft);
        });
    }

    /** Those at which some bound still has something undecided. */
    List<Successor> successors(Decision decision, int symbol) {
        Map<Integer, List<BeliefMdp.Successor>> byObservation = new TreeMap<>();
        Function<Integer, List<BeliefMdp.Successor>> impossible =
                seen -> new ArrayList<>(Collections.nCopies(graphs.size(), BeliefMdp.Successor.impossible(seen)));
        for (int bound = 0; bound < graphs.size(); bound++) {
            if (stepsLeft(bound, decision) > 1) {
                for (var branch : graphs.get(bound).branches(decision.beliefs().get(bound), alphabet.action(symbol))) {
                    var branches = byObservation.computeIfAbsent(branch.observation(), impossible);
                    branches.set(bound, branch);
                }
            }
        }
        return byObservation.values().stream()
                .map(own -> successor(decision.step() + 1, own))
                .toList();
    }

    /** From each bound's branch on one observation. */
    private static Successor successor(int step, List<BeliefMdp.Successor> branches) {
        List<ExactBelief> beliefs =
                branches.stream().map(BeliefMdp.Successor::belief).toList();
        CostVector shares =
                CostVector.of(branches.size(), bound -> branches.get(bound).probability());
        return new Successor(new Decision(step, branches.get(0).observation(), beliefs), shares);
    }

    List<Plan> of(Decision decision) {
        List<Plan> known = sets.get(decision);
        if (known == null) {
            List<Plan> all = new ArrayList<>();
            for (int symbol : alphabet.choices(decision.observation())) {
                all.addAll(of(decision, symbol));
            }
            known = CostVector.undominated(all, Plan::bad);
            sets.put(decision, known);
        }
        return known;
    }

    /** Of the policies that begin with this symbol. The observations after it are added in turn, and the sums pruned each time. */
    List<Plan> of(Decision decision, int symbol) {
        List<Plan> sums = actionSets.get(new ActionKey(decision, symbol));
        if (sums != null) {
            return sums;
        }
        sums = List.of(new Plan(risk(decision, symbol), symbol, List.of()));
        for (Successor successor : successors(decision, symbol)) {
            List<Plan> longer = new ArrayList<>();
            for (Plan next : of(successor.decision())) {
                Work.checkpoint(sums.size());
                CostVector added = next.bad().times(successor.shares());
                for (Plan sum : sums) {
                    Stream<Plan> onward = Stream.concat(sum.next().stream(), Stream.of(next));
                    longer.add(new Plan(sum.bad().plus(added), symbol, onward.toList()));
                }
            }
            sums = CostVector.undominated(longer, Plan::bad);
        }
        actionSets.put(new ActionKey(decision, symbol), sums);
        return sums;
    }

    /** The bad masses that some policy can guarantee whichever observation comes first, and that none can better. */
    List<CostVector> front() {
        List<CostVector> front = List.of(zero);
        for (Successor start : starts()) {
            List<CostVector> joined = new ArrayList<>();
            for (Plan plan : of(start.decision())) {
                front.stream().map(plan.bad().times(start.shares())::max).forEach(joined::add);
            }
            front = CostVector.undominated(joined, Function.identity());
        }
        return front.stream().map(badAtStart()::plus).toList();
    }

    /** A policy that guarantees a point of the {@link #front}. It allows everything where nothing is at risk. */
    Dfa attaining(CostVector point) {
        List<Plan> first = starts().stream()
                .map(start -> of(start.decision()).stream()
                        .filter(plan -> badAtStart()
                                .plus(plan.bad().times(start.shares()))
                                .isAtMost(point))
                        .findFirst()
                        .orElseThrow())
                .toList();
        StateTable table = new StateTable(alphabet.size());
        return table.automatonFrom(state(first, table, new IdentityHashMap<>()));
    }

    /** Plans share their parts, so {@code after} keeps the state that follows each. */
    private int state(List<Plan> plans, StateTable table, IdentityHashMap<Plan, Integer> after) {
        int[] row = table.allowingAll();
        for (Plan plan : plans) {
            Work.checkpoint();
            if (!after.containsKey(plan)) {
                after.put(plan, state(plan.next(), table, after));
            }
            alphabet.choices(alphabet.observation(plan.symbol())).forEach(symbol -> row[symbol] = StateTable.DISABLED);
            row[plan.symbol()] = after.get(plan);
        }
        return table.stateWith(row);
    }
}

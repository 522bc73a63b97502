package belay.synthesis.shield;

import belay.automaton.Dfa;
import belay.check.Work;
import belay.check.pointbased.Plan;
import belay.check.pointbased.Plans;
import belay.check.pointbased.SparsePomdp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds a policy that the exact checker found to a set of plans, where point-based backups have missed it. */
final class PolicyPlans {
    private final Plans given;
    private final SparsePomdp model;
    private final Dfa policy;
    private final Map<Place, List<Plan>> added = new HashMap<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    private record Place(int step, int observation) {}

    private record Node(Place place, int policyState) {}

    private PolicyPlans(Plans given, Dfa policy) {
        this.given = given;
        this.policy = policy;
        model = given.model();
    }

    /** {@code policy} accepts the strings that the policy can produce. */
    static Plans add(Plans given, Dfa policy) {
        PolicyPlans merged = new PolicyPlans(given, policy);
        given.model()
                .starts()
                .forEach(start -> merged.number(new Node(new Place(0, start.observation()), Dfa.INITIAL)));
        return Plans.of(
                given.model(),
                (step, later) -> IntStream.of(given.model().observationsAt(step))
                        .boxed()
                        .collect(Collectors.toMap(
                                Function.identity(),
                                observation -> Stream.concat(
                                                given.at(step, observation).stream(),
                                                merged
                                                        .added
                                                        .getOrDefault(new Place(step, observation), List.of())
                                                        .stream())
                                        .toList())));
    }

    /** 0 for an observation that the policy never meets there. */
    private int number(Node node) {
        Integer known = numbers.get(node);
        if (known != null) {
            return known;
        }
        Work.checkpoint();
        Place place = node.place();
        List<Integer> symbols = model.alphabet().choices(place.observation());
        int choice = IntStream.range(0, symbols.size())
                .filter(index -> policy.enables(node.policyState(), symbols.get(index)))
                .findFirst()
                .orElse(-1);
        if (choice < 0 || place.step() == model.horizon()) {
            return 0;
        }
        int after = policy.next(node.policyState(), symbols.get(choice));
        int[] next = model.successors(place.observation(), choice).clone();
        for (int position = 0; position < next.length; position++) {
            next[position] = number(new Node(new Place(place.step() + 1, next[position]), after));
        }
        List<Plan> own = added.computeIfAbsent(place, unused -> new ArrayList<>());
        int number = given.at(place.step(), place.observation()).size() + own.size();
        own.add(new Plan(choice, next));
        numbers.put(node, number);
        return number;
    }
}

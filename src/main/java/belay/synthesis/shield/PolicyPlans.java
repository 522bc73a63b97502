package belay.synthesis.shield;

import belay.automaton.Dfa;
import belay.check.Work;
import belay.check.pointbased.Plan;
import belay.check.pointbased.Plans;
import belay.check.pointbased.SparseBelief;
import belay.check.pointbased.SparsePomdp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Adds a policy that the exact checker found to a set of plans, where point-based backups have missed it. */
final class PolicyPlans {
    private final Plans given;
    private final SparsePomdp model;
    private final Dfa policy;
    private final Map<Place, List<Plan>> plans = new HashMap<>();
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
        for (SparseBelief start : given.model().starts()) {
            merged.number(new Node(new Place(0, start.observation()), Dfa.INITIAL));
        }
        return Plans.of(given.model(), (step, later) -> {
            Map<Integer, List<Plan>> byObservation = new HashMap<>();
            for (int observation : given.model().observationsAt(step)) {
                byObservation.put(observation, merged.plansAt(new Place(step, observation)));
            }
            return byObservation;
        });
    }

    /** The given plans, and after them those that were added. */
    private List<Plan> plansAt(Place place) {
        return plans.computeIfAbsent(place, unused -> new ArrayList<>(given.at(place.step(), place.observation())));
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
        List<Plan> own = plansAt(place);
        numbers.put(node, own.size());
        own.add(new Plan(choice, next));
        return own.size() - 1;
    }
}

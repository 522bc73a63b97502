package belay.synthesis.shield;

import static java.util.Objects.requireNonNull;

import belay.check.Work;
import belay.check.pointbased.Plan;
import belay.check.pointbased.Plans;
import belay.check.product.ExactRow;
import belay.check.product.ProductPomdp;
import belay.model.Rationals;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** The true values of plans on one component, for where the bound is too near the best value for doubles. Threads may share one. */
final class ExactPlanValues {
    private final Plans plans;

    private final ProductPomdp product;
    private final Map<Entry, BigFraction> known = new ConcurrentHashMap<>();

    /** One entry of a plan's alpha vector. */
    private record Entry(int step, int observation, int plan, int state) {}

    /** The mass that a plan turns bad at once, and the weights of the entries that follow. */
    private record Terms(BigFraction bad, Map<Entry, BigFraction> later) {}

    ExactPlanValues(Plans plans, ProductPomdp product) {
        this.product = product;
        this.plans = plans;
    }

    /** The bad mass that a plan leads to from these masses. It need not be a kept one, so long as its parts are. */
    BigFraction value(int step, int observation, Plan plan, Map<Integer, BigFraction> masses) {
        if (step == product.horizon()) {
            return Rationals.sum(
                    masses.entrySet(), mass -> mass.getValue().multiply(product.terminalCost(mass.getKey())));
        }
        Terms terms = terms(step, observation, plan, masses);
        evaluate(terms.later().keySet());
        return sum(terms);
    }

    /** With a stack of its own, because a decision can be asked for on any thread. */
    private void evaluate(Collection<Entry> wanted) {
        Deque<Entry> stack = new ArrayDeque<>(wanted);
        while (!stack.isEmpty()) {
            Work.checkpoint();
            Entry entry = stack.pop();
            if (entry.step() == product.horizon()) {
                known.put(entry, BigFraction.of(product.terminalCost(entry.state())));
            } else if (!known.containsKey(entry)) {
                Plan plan = plans.at(entry.step(), entry.observation()).get(entry.plan());
                Terms terms = terms(entry.step(), entry.observation(), plan, Map.of(entry.state(), BigFraction.ONE));
                List<Entry> missing = terms.later().keySet().stream()
                        .filter(later -> !known.containsKey(later))
                        .toList();
                if (missing.isEmpty()) {
                    known.put(entry, sum(terms));
                } else {
                    stack.push(entry);
                    missing.forEach(stack::push);
                }
            }
        }
    }

    private BigFraction sum(Terms terms) {
        return terms.later().entrySet().stream()
                .map(term -> term.getValue().multiply(requireNonNull(known.get(term.getKey()))))
                .reduce(terms.bad(), BigFraction::add);
    }

    private Terms terms(int step, int observation, Plan plan, Map<Integer, BigFraction> masses) {
        int action = plans.model().action(observation, plan.choice());
        int[] successors = plans.model().successors(observation, plan.choice());
        Map<Entry, BigFraction> later = new HashMap<>();
        after(masses, action)
                .forEach((seen, behind) -> behind.forEach((state, mass) -> later.put(
                        new Entry(step + 1, seen, plan.next(Arrays.binarySearch(successors, seen)), state), mass)));
        BigFraction bad = Rationals.sum(masses.entrySet(), source -> {
            ExactRow row = product.exact(source.getKey(), action);
            return source.getValue().multiply(row.share(row.cost()));
        });
        return new Terms(bad, later);
    }

    /** The masses that stay undecided under an action, by the next observation. */
    Map<Integer, Map<Integer, BigFraction>> after(Map<Integer, BigFraction> masses, int action) {
        Map<Integer, Map<Integer, BigFraction>> next = new HashMap<>();
        masses.forEach((state, mass) -> {
            ExactRow row = product.exact(state, action);
            for (ExactRow.Flow flow : row.flows()) {
                next.computeIfAbsent(flow.observation(), unused -> new HashMap<>())
                        .merge(flow.target(), mass.multiply(row.share(flow.weight())), BigFraction::add);
            }
        });
        return next;
    }
}

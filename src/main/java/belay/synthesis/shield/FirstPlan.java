package belay.synthesis.shield;

import belay.check.pointbased.Plans;
import belay.check.pointbased.ReducedModel;
import belay.check.pointbased.SparseBelief;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.model.Chance;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Chooses the plan that a shield holds on one first observation. */
final class FirstPlan {
    private final Plans plans;
    private final ReducedModel model;
    private final List<ExactPlanValues> fractions;
    private final List<Bound> bounds;
    private final int observation;
    private final List<RiskBudget> accounts = new ArrayList<>();

    FirstPlan(Plans plans, List<ExactPlanValues> fractions, List<Bound> bounds, int observation) {
        this.plans = plans;
        this.fractions = fractions;
        this.bounds = bounds;
        this.observation = observation;
        model = plans.model();
        double[] rooms = InitialCertificate.rooms(model, bounds);
        for (int part = 0; part < rooms.length; part++) {
            for (SparseBelief start : model.startsOf(part)) {
                if (start.observation() == observation) {
                    accounts.add(new RiskBudget(part, start, rooms[part], Map.of()));
                }
            }
        }
    }

    /** The plan that strains the rooms least; or if doubles show of none that it fits, the one that is truly the best. */
    Optional<InitialCertificate> find() {
        List<Integer> numbers =
                IntStream.range(0, plans.at(0, observation).size()).boxed().toList();
        return numbers.stream()
                .filter(number -> accounts.stream().allMatch(account -> fits(account, number)))
                .min(Comparator.comparingDouble(this::strain))
                .map(this::opening)
                .or(() -> numbers.stream()
                        .filter(number -> accounts.stream().allMatch(account -> mayFit(account, number)))
                        .map(this::opening)
                        .filter(opening -> opening.keeps(bounds))
                        .min(Comparator.comparing(opening -> Rationals.sum(opening.badMasses()))));
    }

    private double value(RiskBudget account, int number) {
        return plans.value(0, account.belief(), number);
    }

    private boolean fits(RiskBudget account, int number) {
        return value(account, number) <= account.room();
    }

    private boolean mayFit(RiskBudget account, int number) {
        BigFraction least = BigFraction.from(model.rounding().undo(value(account, number), model.horizon()));
        return bounds.get(account.part())
                .allows(model.components().get(account.part()).badAtStart().add(least));
    }

    private double strain(int number) {
        return accounts.stream()
                .mapToDouble(account -> value(account, number) / Math.max(RoundedRow.TINY, account.room()))
                .max()
                .orElse(0);
    }

    /** A bound that the plan does not visibly fit gets no room, and its true masses. */
    private InitialCertificate opening(int number) {
        List<BigFraction> badMasses = new ArrayList<>(Collections.nCopies(bounds.size(), BigFraction.ZERO));
        List<RiskBudget> held = new ArrayList<>();
        for (RiskBudget account : accounts) {
            if (fits(account, number)) {
                held.add(account);
            } else {
                ProductPomdp component = model.components().get(account.part());
                Map<Integer, BigFraction> masses = component.initial(Objective.Fate.UNDECIDED, observation).stream()
                        .collect(Collectors.toMap(Chance::index, Chance::probability));
                held.add(new RiskBudget(account.part(), account.belief(), 0, masses));
                badMasses.set(
                        account.part(),
                        component
                                .badAtStart()
                                .add(fractions
                                        .get(account.part())
                                        .value(
                                                0,
                                                observation,
                                                plans.at(0, observation).get(number),
                                                masses)));
            }
        }
        return new InitialCertificate(List.of(new Position(observation, number, held)), badMasses);
    }
}

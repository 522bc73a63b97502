package belay.analysis;

import belay.check.Outlook;
import belay.check.multiobjective.Conjunction;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.synthesis.Lever;
import belay.synthesis.Solution;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The findings for one bound or several, with step bounds. They grow in this order: one horizon after another, what a supervisor
 * costs, and one probability after another.
 *
 * @param levers those checked, of {@code candidates}
 */
public record BoundFindings(
        Causes causes,
        Stage stage,
        HorizonSearch horizons,
        Optional<Cost> cost,
        List<Pulled> levers,
        List<Lever> candidates)
        implements Findings {
    private static final int MOST_LEVERS = 200;

    /** What is worked out next. */
    public enum Stage {
        HORIZONS,
        COST,
        LEVERS
    }

    /** What the supervisor that is best in seconds takes away. */
    public record Cost(Solution solution, List<PriceOfSafety> prices) {}

    /** A lever, and what can be guaranteed in the model that it makes. */
    public record Pulled(Lever lever, Compromise closest) {}

    static BoundFindings of(Formula formula) {
        Causes causes = Causes.of(formula);
        HorizonSearch horizons = HorizonSearch.of(causes);
        Map<List<?>, Lever> candidates = new LinkedHashMap<>();
        causes.parts()
                .forEach(part -> Lever.candidates(part.diagnosis())
                        .forEach(own -> candidates.putIfAbsent(
                                List.of(own.state(), own.isObservation(), own.action(), own.outcome()), own)));
        return new BoundFindings(
                causes, stageOf(horizons), horizons, Optional.empty(), List.of(), List.copyOf(candidates.values()));
    }

    private static Stage stageOf(HorizonSearch horizons) {
        return horizons.pending().isEmpty() ? Stage.COST : Stage.HORIZONS;
    }

    @Override
    public Formula formula() {
        return causes.formula();
    }

    @Override
    public Optional<Outlook.Standing> standing() {
        return Optional.of(causes.standing());
    }

    @Override
    public Optional<String> doubt() {
        return causes.doubt();
    }

    /** The levers that help, the most helpful first. */
    public List<Pulled> ranked() {
        return levers.stream()
                .filter(own -> own.closest().compareTo(causes.closest()) < 0)
                .sorted(Comparator.comparing(Pulled::closest, Compromise::compareTo))
                .toList();
    }

    @Override
    public boolean isComplete() {
        return stage == Stage.LEVERS && levers.size() == Math.min(MOST_LEVERS, candidates.size());
    }

    @Override
    public BoundFindings advanced() {
        return switch (stage) {
            case HORIZONS -> {
                HorizonSearch more = horizons.advanced(causes);
                yield new BoundFindings(causes, stageOf(more), more, cost, levers, candidates);
            }
            case COST -> new BoundFindings(causes, Stage.LEVERS, horizons, findCost(), levers, candidates);
            case LEVERS ->
                new BoundFindings(
                        causes,
                        stage,
                        horizons,
                        cost,
                        Stream.concat(levers.stream(), Stream.of(pull(candidates.get(levers.size()))))
                                .toList(),
                        candidates);
        };
    }

    private Pulled pull(Lever lever) {
        if (causes.joint().isEmpty()) {
            return new Pulled(
                    lever,
                    Compromise.of(formula().bound(), lever.checked(formula()).achievable()));
        }
        Formula changed = Formula.parse(
                formula().text(), new Dynamics(lever.applyTo(formula().model())));
        return new Pulled(
                lever, Compromise.of(new Conjunction(changed), causes.closest().among()));
    }

    private Optional<Cost> findCost() {
        if (causes.standing() != Outlook.Standing.NEEDS_SUPERVISOR) {
            return Optional.empty();
        }
        Attempt<Synthesised> best =
                Synthesis.make(formula(), Recipe.of(Recipe.Method.AUTO), Synthesis.USUAL_SEED, Task.NO_TIMEOUT);
        return best.result()
                .flatMap(Synthesised::found)
                .map(own -> new Cost(
                        own,
                        PriceOfSafety.of(formula().dynamics(), own.supervision().orElseThrow())));
    }
}

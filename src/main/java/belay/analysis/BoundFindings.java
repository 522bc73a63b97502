package belay.analysis;

import belay.automaton.Dfa;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.synthesis.Diagnosis;
import belay.synthesis.Lever;
import belay.synthesis.Repairs;
import belay.synthesis.Solution;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The findings for one bound with a step bound. They grow in this order: one horizon after another, what a supervisor costs, and one
 * probability after another.
 *
 * @param worst how the worst controller fails, unless the bound is impossible
 * @param levers those checked, of {@code candidates}
 */
public record BoundFindings(
        Diagnosis diagnosis,
        Optional<FailureAttribution> worst,
        Stage stage,
        List<Repairs.AtHorizon> horizons,
        Optional<Cost> cost,
        List<Lever> levers,
        List<Lever> candidates)
        implements Findings {
    private static final int MOST_LEVERS = 200;

    /** Costs grow fast with the horizon, so none past the formula's own is tried after one has taken this long. */
    private static final Duration HORIZON_TIMEOUT = Duration.ofSeconds(2);

    /** What is worked out next. */
    public enum Stage {
        HORIZONS,
        COST,
        LEVERS
    }

    /** What the supervisor that is best in seconds takes away. */
    public record Cost(Solution solution, List<PriceOfSafety> prices) {}

    static BoundFindings of(Formula formula) {
        ExactChecker checker = FormulaChecker.checkerOf(formula);
        Diagnosis diagnosis = Diagnosis.of(formula, checker);
        Optional<FailureAttribution> worst = diagnosis.isImpossible()
                ? Optional.empty()
                : Optional.of(FailureAttribution.of(checker, Diagnosis.EVIDENCE_KEPT));
        Stage first = Repairs.lastHorizon(formula) == 0 ? Stage.COST : Stage.HORIZONS;
        return new BoundFindings(
                diagnosis, worst, first, List.of(), Optional.empty(), List.of(), Lever.candidates(diagnosis));
    }

    @Override
    public Formula formula() {
        return diagnosis.formula();
    }

    @Override
    public Optional<Outlook.Standing> standing() {
        return Optional.of(diagnosis.outlook().standing());
    }

    @Override
    public Optional<String> doubt() {
        Optional<String> ofTheBest =
                RoundingSensitivity.doubt(formula(), List.of(diagnosis.outlook().achievable()));
        return ofTheBest.or(() -> worstCase().flatMap(value -> RoundingSensitivity.doubt(formula(), List.of(value))));
    }

    /** With no supervisor; nothing if the bound is impossible. */
    public Optional<BigFraction> worstCase() {
        return worst.map(found -> diagnosis.objective().probability(found.badMass()));
    }

    /** The policy that there is most to learn from: the worst, or if even the safest fails, that. */
    public Dfa policy() {
        return worst.map(FailureAttribution::policy).orElse(diagnosis.safestPolicy());
    }

    /** The heaviest strings on which that {@link #policy} fails. */
    public List<Evidence> evidence() {
        return worst.map(FailureAttribution::evidence).orElse(diagnosis.evidence());
    }

    /** Of that {@link #policy}. */
    public BigFraction badMass() {
        return worst.map(FailureAttribution::badMass).orElse(diagnosis.badMass());
    }

    /** The levers that help, the most helpful first. */
    public List<Lever> ranked() {
        return levers.stream()
                .filter(lever -> lever.gain(diagnosis).signum() > 0)
                .sorted(Comparator.comparing((Lever lever) -> lever.gain(diagnosis))
                        .reversed())
                .toList();
    }

    @Override
    public boolean isComplete() {
        return stage == Stage.LEVERS && levers.size() == Math.min(MOST_LEVERS, candidates.size());
    }

    @Override
    public BoundFindings advanced() {
        return switch (stage) {
            case HORIZONS -> withAnotherHorizon();
            case COST -> new BoundFindings(diagnosis, worst, Stage.LEVERS, horizons, findCost(), levers, candidates);
            case LEVERS -> {
                List<Lever> more = new ArrayList<>(levers);
                more.add(candidates.get(levers.size()).checked(formula()));
                yield new BoundFindings(diagnosis, worst, stage, horizons, cost, List.copyOf(more), candidates);
            }
        };
    }

    private BoundFindings withAnotherHorizon() {
        Stopwatch clock = new Stopwatch();
        Optional<Repairs.AtHorizon> next = Attempt.of(
                        Task.NO_TIMEOUT, () -> Repairs.atHorizon(formula(), horizons.size() + 1))
                .result();
        List<Repairs.AtHorizon> more =
                Stream.concat(horizons.stream(), next.stream()).toList();
        boolean slow = clock.leftOf(HORIZON_TIMEOUT).isZero()
                && more.size() >= formula().horizon();
        boolean enough = next.isEmpty() || slow || more.size() == Repairs.lastHorizon(formula());
        return new BoundFindings(diagnosis, worst, enough ? Stage.COST : stage, more, cost, levers, candidates);
    }

    private Optional<Cost> findCost() {
        if (diagnosis.outlook().standing() != Outlook.Standing.NEEDS_SUPERVISOR) {
            return Optional.empty();
        }
        Dynamics dynamics = formula().dynamics();
        Attempt<Synthesised> best =
                Synthesis.make(formula(), Recipe.of(Recipe.Method.AUTO), Synthesis.USUAL_SEED, Task.NO_TIMEOUT);
        Optional<Solution> found = best.result().flatMap(Synthesised::found);
        return found.map(own ->
                new Cost(own, PriceOfSafety.of(dynamics, own.supervision().orElseThrow())));
    }
}

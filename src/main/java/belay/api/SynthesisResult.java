package belay.api;

import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.io.result.RunSummary;
import belay.io.result.SynthesisJson;
import belay.io.result.Synthesised;
import belay.synthesis.FewStates;
import belay.synthesis.PriceOfSafety;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a synthesis came to. */
public final class SynthesisResult implements Result {
    /** In checkpoints, for each reward: enough for a small problem, and soon over on a large one. */
    private static final long A_MOMENT = 50_000;

    private final Specification specification;
    private final Synthesised found;
    private final Outcome outcome;
    private final List<String> warnings;
    private final List<PriceOfSafety> prices;
    private final List<List<BigFraction>> tradeOff;

    /** The ways in which a synthesis ends. */
    public enum Outcome {
        /** Some actions must be forbidden, and the supervisor does so. */
        FOUND,
        /** Every controller keeps the bound, so the supervisor forbids nothing. */
        ALL_ALLOWED,
        /** No deterministic controller keeps the formula, so no supervisor exists. One that picks at random might keep several bounds. */
        IMPOSSIBLE,
        /** Only the {@linkplain StoppedException#partial partial result} of a stop has this. */
        STOPPED
    }

    private SynthesisResult(Specification specification, Synthesised found, Outcome outcome, List<String> warnings) {
        this.specification = specification;
        this.found = found;
        this.outcome = outcome;
        this.warnings = List.copyOf(warnings);
        AtomicReference<List<PriceOfSafety>> priced = new AtomicReference<>(List.of());
        if (outcome == Outcome.FOUND && !specification.model().rewards().isEmpty()) {
            Supervision made = found.solution().flatMap(Solution::supervision).orElseThrow();
            Worker.attempt(
                    () -> priced.set(PriceOfSafety.of(specification.model().dynamics(), made, A_MOMENT)));
        }
        prices = Objects.requireNonNull(priced.get());
        AtomicReference<List<List<BigFraction>>> front = new AtomicReference<>(List.of());
        found.solution()
                .map(Solution::conflict)
                .filter(pair -> pair.size() == 2)
                .ifPresent(pair -> Worker.attempt(() -> Work.within(
                                A_MOMENT,
                                () -> new Conjunction(specification.formula()).tradeOff(pair.get(0), pair.get(1)))
                        .ifPresent(front::set)));
        tradeOff = Objects.requireNonNull(front.get());
    }

    /** Throws a {@link StoppedException} that holds the result, unless that answers the question. {@code undecided} says what a search in vain came to. */
    static SynthesisResult answering(
            Specification specification,
            Synthesised raw,
            Optional<StoppedException.Reason> stopped,
            List<String> notes,
            String undecided) {
        List<String> warnings = new ArrayList<>(specification.warnings());
        warnings.addAll(notes);
        Synthesised found = raw.despiteRoundedRows(warnings::add);
        // A learned supervisor that was still to be widened is not what was asked for.
        Optional<Solution> answer = found.solution()
                .filter(solution -> stopped.isEmpty() || found.iterations().isEmpty())
                .filter(solution -> !solution.equals(Solution.UNDECIDED));
        if (answer.isEmpty()) {
            SynthesisResult partial = new SynthesisResult(specification, found, Outcome.STOPPED, warnings);
            throw stopped.map(reason -> new StoppedException(reason, partial))
                    .orElseGet(() -> new StoppedException(StoppedException.Reason.UNDECIDED, undecided, partial));
        }
        stopped.ifPresent(unused -> warnings.add("note: the work was cut short. "
                + (answer.get().outcome() == belay.synthesis.Result.Outcome.FOUND
                        ? "The " + (answer.get().shield().isPresent() ? "shield" : "supervisor")
                                + " is proved, but more time may make it freer."
                        : "Bounds settle the outcome.")));
        return new SynthesisResult(
                specification, found, Outcome.valueOf(answer.get().outcome().name()), warnings);
    }

    public Outcome outcome() {
        return outcome;
    }

    /** Nothing if none exists. */
    public Optional<Supervisor> supervisor() {
        return solution().flatMap(Solution::supervision).map(made -> Supervisor.madeFor(specification, made));
    }

    /** The formula's probability under the worst controller that obeys. For a shield, the bound that is proved. */
    public Optional<BigFraction> worstCase() {
        return solution().flatMap(Solution::worstCase);
    }

    /** The same for each bound of a conjunction, in order; {@link #worstCase} is the first. None if there is no supervisor. */
    public List<BigFraction> worstCases() {
        return found.worstCases().stream()
                .flatMap(bound -> bound.getValue().stream())
                .toList();
    }

    /** If no deterministic controller keeps all of several bounds, the texts of a smallest set of them that none keeps. */
    public List<String> conflict() {
        return found.conflict();
    }

    /** If two bounds conflict, and that is soon known: the pairs of their values that a deterministic controller can promise, and none of those can better. */
    public List<List<BigFraction>> tradeOff() {
        return tradeOff;
    }

    /** The same result, with the states of its automaton merged as far as can be found with no loss. */
    public SynthesisResult merged() {
        return new SynthesisResult(
                specification,
                Worker.call(() -> found.with(found.solution().map(new FewStates(specification.formula(), 1)::merged))),
                outcome,
                warnings);
    }

    /** False if POMCP did the checking, or rounded rows of the model could change the outcome. */
    public boolean isProved() {
        return found.solution().filter(Solution::proved).isPresent();
    }

    /** Whether enabling any one more action would break the bound. Nothing if that is not established. */
    public Optional<Boolean> isMaximal() {
        return solution().flatMap(solution -> solution.kind().maximal());
    }

    /** With no step bound, it is that of the first 30 steps. */
    public Optional<Freedom> freedom() {
        return solution()
                .flatMap(Solution::freedom)
                .map(known -> new Freedom(known.value(), known.runs(), known.margin()));
    }

    /** How many of the histories that can occur are allowed up to the horizon. Nothing if they are too many to count. */
    public Optional<BigInteger> allowedStrings() {
        return solution().flatMap(Solution::strings).map(Solution.Strings::allowed);
    }

    /** The best probability that any controller can promise. Nothing if that was out of reach. */
    public Optional<BigFraction> achievable() {
        return found.unsupervised().achievable();
    }

    /** From the least probability to the greatest, with no supervisor. Nothing if they were out of reach. */
    public Optional<Interval> unsupervised() {
        return found.unsupervised().range().map(Interval::of);
    }

    /** In place of those two, where they were out of reach. */
    public Optional<Bounds> bounds() {
        return found.unsupervised().bounds().map(Bounds::new);
    }

    /** The price of safety, for each reward of the model where that takes but a moment. Checking {@code R=? [ C<=k ]} gives the others. */
    public List<RewardRange> rewards() {
        return prices.stream()
                .map(price -> new RewardRange(
                        price.reward(), price.steps(), Interval.of(price.without()), Interval.of(price.with())))
                .toList();
    }

    /** How many iterations L* has ended; 0 for the other methods. */
    public int iterations() {
        return found.iterations().size();
    }

    private Optional<Solution> solution() {
        return found.solution().filter(Solution::hasSupervisor);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toJson() {
        return SynthesisJson.of(found, outcome == Outcome.STOPPED, prices, tradeOff);
    }

    @Override
    public String toString() {
        return RunSummary.of(found, prices);
    }
}

package belay.api;

import belay.analysis.Attempt;
import belay.analysis.PriceOfSafety;
import belay.analysis.Recipe;
import belay.analysis.Synthesis;
import belay.analysis.Synthesised;
import belay.io.result.RunSummary;
import belay.io.result.SynthesisJson;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a synthesis came to. */
public final class SynthesisResult implements Result {

    private static final String POMCP_IN_VAIN =
            "POMCP found no policy that keeps the bound, which does not show that there is none";

    private final Specification specification;
    private final Synthesised found;
    private final Outcome outcome;
    private final Optional<StoppedException.Reason> cutShort;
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

    private SynthesisResult(
            Specification specification,
            Synthesised found,
            Outcome outcome,
            Optional<StoppedException.Reason> cutShort,
            List<String> warnings) {
        this.cutShort = cutShort;
        this.specification = specification;
        this.found = found;
        this.outcome = outcome;
        this.warnings = List.copyOf(warnings);
        prices = Worker.attempt(found::prices).result().orElse(List.of());
        tradeOff = Worker.attempt(found::tradeOff).result().orElse(List.of());
    }

    static SynthesisResult of(Specification specification, Method method) {
        Formula formula = specification.formula();
        Settings settings = specification.settings();
        if (method == Method.LSTAR || method == Method.LSTAR_WIDENED) {
            boolean widened = method == Method.LSTAR_WIDENED;
            Optional<ShorterRunWatch> watch = settings.shorterRuns.map(ShorterRunWatch::new);
            Consumer<Run> told = run -> {
                settings.steps.ifPresent(listener -> listener.accept(new Step(run, run.size() - 1)));
                watch.ifPresent(own -> own.stepped(run));
            };
            try {
                Attempt<Synthesised> learned = Worker.waiting(
                        () -> Synthesis.learn(formula, () -> settings.run(formula), widened, TimeLimit.left(), told));
                return answering(specification, learned, List.of(), POMCP_IN_VAIN);
            } finally {
                watch.ifPresent(ShorterRunWatch::close);
            }
        }
        Attempt<Synthesised> made = make(specification, Recipe.of(Recipe.Method.valueOf(method.name())));
        Optional<Solution.Kind> kind = made.result().flatMap(Synthesised::found).map(Solution::kind);
        List<String> notes = new ArrayList<>();
        if (method == Method.SHIELD && formula.isUnbounded()) {
            notes.add(
                    "note: a shield needs a step bound. With none, the result is the most permissive supervisor, as an automaton.");
        } else if (kind.equals(Optional.of(Solution.Kind.AUTOMATON))) {
            notes.add("note: the histories are too many for a maximal automaton. "
                    + (formula.isConjunction()
                            ? "This is the one policy that keeps every bound; a shield is often freer."
                            : "A shield is often freer."));
        }
        String undecided = "neither a shield nor a proof that there is none was found in ";
        return answering(specification, made, notes, undecided + Synthesis.SHIELD_TIMEOUT.toSeconds() + " s");
    }

    static SynthesisResult of(Specification specification, Run over) {
        Attempt<Synthesised> done = new Attempt<>(Optional.of(Synthesised.of(over)), Optional.empty());
        return answering(specification, done, List.of(), POMCP_IN_VAIN);
    }

    static SynthesisResult withStates(Specification specification, int states) {
        String undecided = "none with at most " + Prose.count(states, "state")
                + " was found and proved, which does not show that there is none";
        return answering(
                specification, make(specification, new Recipe(Recipe.Method.STATES, states)), List.of(), undecided);
    }

    private static Attempt<Synthesised> make(Specification specification, Recipe recipe) {
        long seed = specification.settings().seed;
        return Worker.waiting(() -> Synthesis.make(specification.formula(), recipe, seed, TimeLimit.left()));
    }

    /** Throws a {@link StoppedException} that holds the result, unless that answers the question. {@code undecided} says what a search in vain came to. */
    private static SynthesisResult answering(
            Specification specification, Attempt<Synthesised> attempt, List<String> notes, String undecided) {
        Synthesised found = attempt.result().orElseThrow();
        Optional<StoppedException.Reason> stopped = attempt.limit().map(Worker::reason);
        List<String> warnings = new ArrayList<>(specification.warnings());
        warnings.addAll(notes);
        found.doubt().ifPresent(cause -> warnings.add("warning: " + cause));
        // A learned supervisor that was still to be widened is not what was asked for.
        Optional<Solution> answer = found.decided()
                .filter(solution -> stopped.isEmpty() || found.iterations().isEmpty());
        if (answer.isEmpty()) {
            SynthesisResult partial = new SynthesisResult(specification, found, Outcome.STOPPED, stopped, warnings);
            throw stopped.map(reason -> new StoppedException(reason, partial))
                    .orElseGet(() -> new StoppedException(StoppedException.Reason.UNDECIDED, undecided, partial));
        }
        Outcome outcome = Outcome.valueOf(answer.get().outcome().name());
        if (stopped.isPresent()) {
            boolean late = stopped.get() == StoppedException.Reason.TIME_LIMIT;
            String freer = "The " + (answer.get().shield().isPresent() ? "shield" : "supervisor")
                    + " is proved, but more " + (late ? "time" : "memory (java -Xmx)") + " may make it freer.";
            warnings.add("note: the work was cut short " + (late ? "by its time limit. " : "because memory ran out. ")
                    + (outcome == Outcome.FOUND ? freer : "Bounds settle the outcome."));
        }
        return new SynthesisResult(specification, found, outcome, stopped, warnings);
    }

    public Outcome outcome() {
        return outcome;
    }

    /** The limit that ended the work early, if one did. A supervisor is proved all the same, but may be less free than it could be. */
    public Optional<StoppedException.Reason> cutShort() {
        return cutShort;
    }

    /** Nothing if none exists. */
    public Optional<Supervisor> supervisor() {
        return found.found().flatMap(Solution::supervision).map(made -> Supervisor.madeFor(specification, made));
    }

    /** The formula's probability under the worst controller that obeys. For a shield, the bound that is proved. */
    public Optional<BigFraction> worstCase() {
        return found.found().flatMap(Solution::worstCase);
    }

    /** The same for each bound of a conjunction, in order; {@link #worstCase} is the first. None if there is no supervisor. */
    public List<BigFraction> worstCases() {
        return found.found().map(Solution::worstCases).orElse(List.of());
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
        return new SynthesisResult(specification, Worker.call(found::merged), outcome, cutShort, warnings);
    }

    /** False if POMCP did the checking, or rounded rows of the model could change the outcome. */
    public boolean isProved() {
        return found.isProved();
    }

    /** Whether enabling any one more action would break the bound. Nothing if that is not established. */
    public Optional<Boolean> isMaximal() {
        return found.found().flatMap(solution -> solution.kind().maximal());
    }

    /** With no step bound, it is that of the first 30 steps. */
    public Optional<Freedom> freedom() {
        return found.found().flatMap(Solution::freedom).map(Freedom::of);
    }

    /** How many of the histories that can occur are allowed up to the horizon. Nothing if they are too many to count. */
    public Optional<BigInteger> allowedStrings() {
        return found.found().flatMap(Solution::strings).map(Solution.Strings::allowed);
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

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toJson() {
        return SynthesisJson.of(
                Optional.of(found), outcome == Outcome.STOPPED, cutShort.map(Enum::name), prices, tradeOff);
    }

    @Override
    public String toString() {
        return RunSummary.of(found, prices);
    }
}

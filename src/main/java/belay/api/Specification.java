package belay.api;

import belay.analysis.ControllerSearch;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.FormulaText;
import belay.pctl.ProbabilityOperator;
import belay.synthesis.Supervision;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A formula that makes sense for one model, and the settings with which to work on it. It is immutable, so threads may share
 * one. Whatever asks something that the formula cannot answer throws a {@link BadFormulaException}, and whatever ends with
 * no answer a {@link StoppedException}.
 */
public final class Specification {
    private final Model model;
    private final Formula formula;
    private final Settings settings;

    Specification(Model model, Formula formula, Settings settings) {
        this.model = model;
        this.formula = formula;
        this.settings = settings;
    }

    /** Some faults of a formula, such as a division by zero, show only when it is worked on. */
    static <T> T locating(String formula, Supplier<T> work) {
        try {
            return work.get();
        } catch (FormulaException e) {
            throw new BadFormulaException(formula, e);
        }
    }

    public Model model() {
        return model;
    }

    /** Whether a formula only asks for a number, and so claims nothing. It can be asked of a text that no model can read. */
    public static boolean isQuery(String formula) {
        return FormulaText.isQuery(formula);
    }

    public String text() {
        return formula.text();
    }

    /** Whether it has step bounds. One with none, such as {@code P>=1 [ G a ]}, cannot be learned with L*. */
    public boolean isBounded() {
        return !formula.isUnbounded();
    }

    /** Whether it joins several bounds with {@code &}. */
    public boolean isConjunction() {
        return formula.isConjunction();
    }

    /** The texts of its bounds, ready to be joined with others by {@code &}. None unless it is one or more bounds with step bounds. */
    public List<String> bounds() {
        return isBounded() && formula.hasRequirements()
                ? formula.operators().stream().map(ProbabilityOperator::text).toList()
                : List.of();
    }

    /** What had to be guessed to read it, and which of its path formulas are true on every path of the model's graph, or on none. */
    public List<String> warnings() {
        return Stream.concat(formula.warnings().stream(), formula.slips().stream())
                .map(warning -> "warning: " + warning)
                .toList();
    }

    /** Those of its outermost P operators that nest path operators, speak of actions or observations, or bound a reward. */
    public List<Task> tasks() {
        return call(() -> formula.operators().stream()
                .filter(ProbabilityOperator::isTask)
                .map(own -> new Task(this, own))
                .toList());
    }

    Formula formula() {
        return formula;
    }

    Settings settings() {
        return settings;
    }

    /** For shields, POMCP and simulation. The same seed gives the same result; by default it is 1. */
    public Specification withSeed(long seed) {
        return with(own -> own.seed = seed);
    }

    /** With POMCP in place of the exact checker. It only estimates, and says so in every result. */
    public Specification withPomcp(int simulations) {
        return withPomcp(simulations, line -> {});
    }

    /** The same. {@code progress} is told how each search stands, on the thread that does the work. */
    public Specification withPomcp(int simulations, Consumer<String> progress) {
        if (simulations < 1) {
            throw new BadInputException("POMCP needs 1 or more simulations");
        }
        return with(own -> {
            own.simulations = simulations;
            own.progress = progress;
        });
    }

    /** For L*. */
    public Specification withBan(Ban ban) {
        return with(own -> own.ban = ban);
    }

    /** {@code listener} is told each step that {@link #synthesise} makes with L*, on the thread that does the work. */
    public Specification withStepListener(Consumer<Step> listener) {
        return with(own -> own.steps = Optional.of(listener));
    }

    /**
     * When {@link #synthesise} makes a long run of L*, another thread tries the other {@link Ban}s. If one has proved much shorter by the time
     * that the run ends or is stopped, {@code listener} is told a note of what it saves and costs. The run is not changed, and never waits.
     */
    public Specification withShorterRunListener(Consumer<String> listener) {
        return with(own -> own.shorterRuns = Optional.of(listener));
    }

    /** With no step bound, a check ends when its interval is this share of the value wide, or else after 20 s or its {@link TimeLimit}. By default 0.0001. */
    public Specification withPrecision(double precision) {
        if (!(precision > 0 && precision < 1)) {
            throw new BadInputException("error: the precision must lie above 0 and below 1");
        }
        return with(own -> own.precision = precision);
    }

    /** How L* uses a counterexample: {@code angluin}, the default, {@code maler-pnueli} or {@code rivest-schapire}. */
    public Specification withHandler(String name) {
        return with(own -> own.handler = Settings.handlerNamed(name));
    }

    /** Runs L* with each counterexample handler. */
    public HandlerComparison compareHandlers() {
        return work(() -> new HandlerComparison(settings.run(formula)));
    }

    /**
     * {@code listener} is told the verdict of a {@link #check} as soon as bounds give it, if the search for the exact values is still going
     * on. It is called at most once, on another thread.
     */
    public Specification withEarlyVerdict(Consumer<CheckResult> listener) {
        return with(own -> own.earlyVerdict = listener);
    }

    /** By default, an exact search is given up when its growth shows that it cannot fit in memory. This lets it run until memory really is gone. */
    public Specification withoutMemoryForecast() {
        return with(own -> own.forecasts = false);
    }

    private Specification with(Consumer<Settings> change) {
        return new Specification(model, formula, settings.with(change));
    }

    private <T> T work(Supplier<T> job) {
        return locating(text(), () -> settings.applyTo(job));
    }

    /** As {@link Worker#call}, for a job that may find a fault in the formula. */
    <T> T call(Supplier<T> job) {
        return locating(text(), () -> Worker.call(job));
    }

    /** Over all controllers that see only the history. */
    public CheckResult check() {
        return work(() -> CheckResult.of(this, Optional.empty()));
    }

    /**
     * Over the controllers that obey a supervisor.
     *
     * @throws BadInputException if it does not fit the model, or is a shield whose proof does not cover this formula
     */
    public CheckResult check(Supervisor supervisor) {
        return work(() -> CheckResult.of(this, Optional.of(supervisor)));
    }

    /**
     * Finds a supervisor that keeps the bound, or proves that there is none. With no {@link TimeLimit}, a search for a
     * shield that has found neither ends after 60 s.
     */
    public SynthesisResult synthesise(Method method) {
        if (settings.simulations > 0 && method != Method.LSTAR) {
            throw new BadInputException(
                    "POMCP serves only plain L*; the method " + method + " needs the exact checker");
        }
        return work(() -> SynthesisResult.of(this, method));
    }

    /**
     * The freest automaton that can be found with at most this many states, proved like any other. It takes about ten seconds.
     *
     * @throws StoppedException if none is found, which does not show that there is none
     */
    public SynthesisResult synthesiseWithStates(int states) {
        if (states < 1 || settings.simulations > 0) {
            throw new BadInputException(
                    "error: a supervisor with few states needs 1 or more of them, and the exact checker");
        }
        return work(() -> SynthesisResult.withStates(this, states));
    }

    /**
     * Checks it at every point of one or two ranges, on every core. With no {@link TimeLimit}, a point may take 20 s. Over one range it
     * also finds the break-even values, and the freedom of a supervisor.
     *
     * @throws BadInputException for more than 10,000 points, or a constant on which nothing depends
     */
    public SweepResult sweep(Range... ranges) {
        return SweepResult.of(this, List.of(ranges));
    }

    /**
     * The best controller for a query such as {@code Rmax=?}. The search ends when that is within {@linkplain #withPrecision the precision} of the
     * bound, or else after 20 s or its {@link TimeLimit}, with the best so far.
     */
    public SolveResult solve() {
        return work(() -> new SolveResult(this, formula));
    }

    /**
     * The deterministic policy behind the least or the greatest value of its one operator, as a supervisor that enables one action
     * after each history. With no step bound it is the one that {@link #solve} finds.
     */
    public Supervisor policy(Extreme extreme) {
        if (formula.soleOperator().isEmpty()) {
            throw new BadInputException("error: a policy needs a formula that is one P or R operator");
        }
        boolean worstIsLeast = formula.asksForTheLeast()
                || formula.operators()
                        .get(0)
                        .bound()
                        .filter(own -> !own.comparison().isUpperBound())
                        .isPresent();
        boolean least = extreme == Extreme.WORST ? worstIsLeast : extreme == Extreme.MIN;
        Formula query = call(() -> Formula.parse(FormulaText.asQuery(text(), least), formula.dynamics()));
        return work(() -> query.isUnbounded()
                ? new SolveResult(this, query).controller()
                : Supervisor.madeFor(
                        this,
                        new Supervision.ByAutomaton(
                                call(() -> ControllerSearch.exactly(query)).controller())));
    }

    /**
     * Says why its one bound or several can or cannot be kept, and what would help. Where the exact values are out of reach, bounds stand in.
     * With no {@link TimeLimit}, other horizons and probabilities are tried for up to 20 s.
     */
    public DiagnosisResult diagnose() {
        return work(() -> DiagnosisResult.of(this));
    }

    /** A run of L* to step through. Nothing is computed until a step is asked for. */
    public LearningRun learn() {
        return work(() -> new LearningRun(this));
    }

    /** Runs the model many times, and estimates the probability or the expected reward. With no step bound, runs are cut off. */
    public SimulationResult simulate(Policy policy, int runs) {
        return work(() -> new SimulationResult(this, Optional.empty(), policy, runs));
    }

    /** The same under a supervisor, which may have been made for another formula. */
    public SimulationResult simulate(Supervisor supervisor, Policy policy, int runs) {
        return work(() -> new SimulationResult(this, Optional.of(supervisor), policy, runs));
    }

    @Override
    public String toString() {
        return text();
    }
}

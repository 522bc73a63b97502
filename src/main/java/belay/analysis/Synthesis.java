package belay.analysis;

import belay.check.pointbased.Bounds;
import belay.check.pointbased.FormulaBounds;
import belay.pctl.Formula;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Unsupervised;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Makes a supervisor by a {@link Recipe} within a time, and saves what it can if it is stopped. Its attempts always have a result. */
public final class Synthesis {
    /** For shields and annealing, unless the user gives another. */
    public static final long USUAL_SEED = 1;

    /** Without a time limit, how long to go on while there is neither a shield nor a proof that there is none. */
    public static final Duration SHIELD_TIMEOUT = Duration.ofSeconds(60);

    private final Formula formula;
    private final long seed;
    private volatile Supplier<Synthesised> soFar;
    private volatile BooleanSupplier isFinal = () -> false;

    Synthesis(Formula formula, long seed) {
        this.formula = formula;
        this.seed = seed;
        Synthesised nothing = Synthesised.of(formula, Unsupervised.UNKNOWN, Optional.empty());
        soFar = () -> nothing;
    }

    /**
     * By any method but L*, which needs a {@linkplain #learn run}.
     *
     * @throws StoppedException if this thread is interrupted
     */
    public static Attempt<Synthesised> make(Formula formula, Recipe recipe, long seed, Duration time) {
        Synthesis synthesis = new Synthesis(formula, seed);
        Duration shieldTimeout = time.equals(Task.NO_TIMEOUT) ? SHIELD_TIMEOUT : Task.NO_TIMEOUT;
        return synthesis.within(time, () -> synthesis.make(recipe, shieldTimeout));
    }

    /**
     * By L*.
     *
     * @param start gives a run with no steps
     * @param listener is given the run after each step, on the thread that does the work
     */
    public static Attempt<Synthesised> learn(
            Formula formula, Supplier<Run> start, boolean widened, Duration time, Consumer<Run> listener) {
        Synthesis synthesis = new Synthesis(formula, USUAL_SEED);
        return synthesis.within(time, () -> synthesis.learn(start.get(), widened, listener));
    }

    Attempt<Synthesised> within(Duration time, Supplier<Synthesised> work) {
        Attempt<Synthesised> done = Attempt.of(time, work);
        if (done.result().isPresent()) {
            return new Attempt<>(done.result(), Optional.empty());
        }
        // More time or memory would not change a final shield, so it does not count as cut short.
        Optional<Limit> limit = isFinal.getAsBoolean() ? Optional.empty() : done.limit();
        return new Attempt<>(Optional.of(afterStopping()), limit);
    }

    Synthesised make(Recipe recipe, Duration shieldTimeout) {
        if (recipe.method() == Recipe.Method.STATES) {
            FewStates search = new FewStates(formula, seed);
            soFar = () -> Synthesised.of(formula, Unsupervised.UNKNOWN, search.best());
            return Synthesised.of(formula, Unsupervised.UNKNOWN, Optional.of(search.atMost(recipe.states())));
        }
        Synthesiser synthesiser = new Synthesiser(formula);
        soFar = () -> Synthesised.of(formula, synthesiser.unsupervised(), synthesiser.salvage());
        isFinal = synthesiser::hasFinalShield;
        Solution solution = switch (formula.isUnbounded() ? Recipe.Method.DIRECT : recipe.method()) {
            case AUTO -> synthesiser.best(seed, shieldTimeout);
            case SHIELD -> synthesiser.shield(seed, shieldTimeout);
            case DIRECT -> synthesiser.direct();
            case LSTAR, WIDENED, STATES ->
                throw new IllegalArgumentException("Not a method without a table: " + recipe);
        };
        return Synthesised.of(formula, synthesiser.unsupervised(), Optional.of(solution));
    }

    private Synthesised learn(Run run, boolean widened, Consumer<Run> listener) {
        while (!run.isOver()) {
            run.advance();
            // Until the first step is made, nothing may hold the run: its caches are what has filled the memory.
            soFar = () -> Synthesised.of(run);
            listener.accept(run);
        }
        Synthesised learned = Synthesised.of(run);

        Solution last = learned.solution().orElseThrow();
        boolean widens = widened && last.outcome() == Result.Outcome.FOUND;
        return widens ? learned.widenedTo(new Synthesiser(formula).widen(last)) : learned;
    }

    /** Spends a moment more on what the stopped work left: a shield's freedom, or bounds and what they settle. */
    private Synthesised afterStopping() {
        Synthesised found = soFar.get();
        // This lets go of the caches, which may be what has filled the memory.
        soFar = () -> found;
        isFinal = () -> false;
        Optional<Solution> solution = found.solution();
        if (solution.flatMap(Solution::shield).isPresent()) {
            Attempt<Solution> measured =
                    Attempt.of(Limits.OVERTIME, () -> solution.orElseThrow().measured(seed));
            return Synthesised.of(
                    formula, found.unsupervised(), measured.result().or(() -> solution));
        }
        boolean hasValues = found.unsupervised().range().isPresent();
        if (!formula.isRequirement() || formula.isUnbounded() || solution.isPresent() || hasValues) {
            return found;
        }
        Optional<Bounds> bounds = found.unsupervised().bounds().or(this::quickBounds);
        return bounds.isEmpty()
                ? found
                : Synthesised.of(formula, Unsupervised.between(bounds), Synthesiser.settledBy(bounds.get(), formula));
    }

    private Optional<Bounds> quickBounds() {
        Attempt<FormulaBounds.Snapshot> narrowed =
                Attempt.improving(Limits.OVERTIME, tell -> new FormulaBounds(formula).narrow(tell));
        return narrowed.result().flatMap(FormulaBounds.Snapshot::only);
    }
}

package belay.ui.supervisor;

import belay.check.Supervisor;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.synthesis.Event;
import belay.synthesis.FewStates;
import belay.synthesis.Result;
import belay.synthesis.Solution;
import belay.synthesis.Synthesiser;
import belay.synthesis.Unsupervised;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.RefusedException;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.PartialResult;
import belay.ui.document.Reading;
import belay.ui.export.FigureExportDialog;
import belay.ui.session.LearnSession;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.kordamp.ikonli.feather.Feather;

/** The ways to a supervisor that need no table, and a comparison of all methods. */
public final class SynthesisCommands {
    /** How long a shield is looked for in vain. */
    static final Duration PATIENCE = Duration.ofSeconds(15);

    private final SupervisorViewModel viewModel;
    private final Analysis analysis;
    private final LearnSession session;
    private final WindowContext context;
    private final FigureExportDialog exports;
    private final Background background = new Background();
    private final StringProperty status = new SimpleStringProperty("");
    private final Command find = new Command("Find a Supervisor", () -> make(Recipe.of(Recipe.Method.AUTO)))
            .icon(Feather.SHIELD)
            .keys("Shortcut+J");
    private final Command direct = new Command("Synthesise Directly", () -> make(Recipe.of(Recipe.Method.DIRECT)))
            .icon(Feather.ZAP)
            .keys("Shortcut+D");
    private final Command shield = new Command("Make a Shield", () -> make(Recipe.of(Recipe.Method.SHIELD)));
    private final Command update =
            new Command("Update", this::makeAgain).icon(Feather.REFRESH_CW).keys("Shortcut+U");
    private final Command simplify =
            new Command("Simplify…", () -> with(Reading::demand, this::simplify)).icon(Feather.MINIMIZE);
    private final Command widen = new Command("Widen", () -> with(Reading::demand, this::widen)).icon(Feather.MAXIMIZE);
    private final Command compare =
            new Command("Compare Methods…", () -> with(Reading::boundedRequirement, this::compare));

    SynthesisCommands(
            SupervisorViewModel viewModel,
            Analysis analysis,
            LearnSession session,
            WindowContext context,
            FigureExportDialog exports) {
        this.viewModel = viewModel;
        this.analysis = analysis;
        this.session = session;
        this.context = context;
        this.exports = exports;
        update.enabledWhen(viewModel.hasOne());
        widen.enabledWhen(viewModel.hasAnAutomaton());
        Observe.changes(
                background::cancel, analysis.readingProperty().map(reading -> reading.flatMap(Reading::formula)));
    }

    /** The best supervisor that can be had in seconds. */
    public Command find() {
        return find;
    }

    public Command direct() {
        return direct;
    }

    public Command shield() {
        return shield;
    }

    /** Makes the supervisor in hand again, by the same method. */
    public Command update() {
        return update;
    }

    public Command simplify() {
        return simplify;
    }

    public Command widen() {
        return widen;
    }

    public Command compare() {
        return compare;
    }

    Background background() {
        return background;
    }

    ReadOnlyStringProperty statusProperty() {
        return status;
    }

    private void with(Function<Reading, Optional<Formula>> wanted, Consumer<Formula> action) {
        analysis.readingProperty()
                .get()
                .ifPresent(reading -> wanted.apply(reading)
                        .ifPresentOrElse(action, () -> context.dialogs().tell(reading.obstacle())));
    }

    private <T> void work(String what, Supplier<T> job, Consumer<T> done) {
        session.cancel();
        analysis.makeRoom();
        context.page().set(Page.SUPERVISOR);
        status.set(what);
        background.run(
                job,
                done,
                failure -> context.dialogs()
                        .show("The work has stopped", Background.describe(failure), Dialogs.dismiss("Close")));
    }

    private void take(Solution solution, Formula formula, Recipe recipe) {
        String how = switch (recipe.method()) {
            case STATES -> "simplified";
            case WIDENED -> "learned and widened";
            default -> solution.shield().isPresent() ? "made" : "made directly";
        };
        viewModel.take(OpenSupervisor.of(
                solution.supervision().orElseThrow(),
                formula.dynamics().alphabet(),
                Provenance.of(how, recipe, formula),
                solution.freedom()));
    }

    private void makeAgain() {
        make(viewModel.held().orElseThrow().recipe());
    }

    void make(Recipe recipe) {
        with(Reading::demand, formula -> {
            Synthesiser synthesiser = new Synthesiser(formula);
            boolean stepped = !formula.isUnbounded();
            switch (stepped || recipe.method() == Recipe.Method.STATES ? recipe.method() : Recipe.Method.DIRECT) {
                case AUTO ->
                    synthesise(
                            "Finding a supervisor…",
                            synthesiser,
                            () -> synthesiser.maximalOrShield(1, PATIENCE),
                            recipe);
                case DIRECT -> synthesise("Synthesising…", synthesiser, synthesiser::direct, recipe);
                case SHIELD ->
                    synthesise("Making a shield…", synthesiser, () -> synthesiser.shield(1, PATIENCE), recipe);
                case STATES ->
                    synthesise(
                            "Looking for one with " + Prose.count(recipe.states(), "state") + "…",
                            synthesiser,
                            () -> new FewStates(formula, 1).atMost(recipe.states()),
                            recipe);
                case LSTAR, WIDENED -> learn(synthesiser, recipe);
            }
        });
    }

    /** The session hands its result to the view model. */
    private void learn(Synthesiser synthesiser, Recipe recipe) {
        context.page().set(Page.SUPERVISOR);
        session.finishAfresh(step -> {
            if (step.event() instanceof Event.Finished end
                    && end.result().worstCase().isEmpty()) {
                context.page().set(Page.DIAGNOSE);
            } else if (step.event() instanceof Event.Finished end
                    && recipe.method() == Recipe.Method.WIDENED
                    && !end.result().maximal().orElse(false)) {
                synthesise(
                        "Widening…",
                        synthesiser,
                        () -> synthesiser.widen(end.result().supervisor()),
                        recipe);
            }
        });
    }

    private void synthesise(String what, Synthesiser synthesiser, Supplier<Solution> method, Recipe recipe) {
        work(what, method, solution -> {
            if (solution.hasSupervisor()) {
                take(solution, synthesiser.formula(), recipe);
            } else if (recipe.method() == Recipe.Method.STATES && solution.equals(Solution.UNDECIDED)) {
                context.dialogs()
                        .show(
                                "None was found",
                                "No supervisor with at most " + Prose.count(recipe.states(), "state")
                                        + " was found. There may still be one.",
                                Dialogs.dismiss("Close"),
                                new Command("Try Other Sizes", simplify::run));
            } else {
                explain(solution, synthesiser.unsupervised(), synthesiser.formula());
            }
        });
    }

    private void simplify(Formula formula) {
        context.page().set(Page.SUPERVISOR);
        analysis.makeRoom();
        new SimplifyDialog(formula, viewModel.held(), context, (solution, recipe) -> take(solution, formula, recipe))
                .show();
    }

    /** Diagnosis needs the exact values, so where those are out of reach the bounds are all there is to show. */
    private void explain(Solution solution, Unsupervised known, Formula formula) {
        boolean impossible = solution.outcome() == Result.Outcome.IMPOSSIBLE;
        if (impossible && (known.range().isPresent() || solution.strings().isPresent())) {
            context.page().set(Page.DIAGNOSE);
            return;
        }
        String best = analysis.currentInsight()
                .flatMap(PartialResult::bounds)
                .filter(gauged -> impossible
                        && gauged.isAchievable(formula.requirement().bound().orElseThrow())
                                .isPresent())
                .or(known::bounds)
                .map(bounds ->
                        " The best that a controller can promise is " + Numbers.between(bounds.achievable()) + ".")
                .orElse("");
        context.dialogs()
                .show(
                        impossible ? "No supervisor exists" : "Undecided",
                        (impossible
                                        ? "No deterministic controller keeps "
                                                + (formula.isConjunction() ? conflict(solution, formula) : "this bound")
                                                + "."
                                        : "Neither a shield nor a proof that there is none was found in "
                                                + PATIENCE.toSeconds() + " seconds.")
                                + best,
                        Dialogs.dismiss("Close"));
    }

    private static String conflict(Solution solution, Formula formula) {
        return solution.conflict().isEmpty()
                ? "all these bounds"
                : solution.conflict().stream()
                        .map(part -> formula.operators().get(part).text())
                        .collect(Collectors.joining(" together with "));
    }

    private void widen(Formula formula) {
        OpenSupervisor held = viewModel.held().orElseThrow();
        work(
                "Widening…",
                () -> {
                    CheckedAutomaton before = CheckedAutomaton.of(held, formula);
                    if (!before.isSound()) {
                        throw new RefusedException(
                                "Only a supervisor that never blocks and keeps the bound can be widened.");
                    }
                    Supervisor wider = new Synthesiser(formula)
                            .widen(before.supervisor())
                            .automaton()
                            .orElseThrow();
                    Recipe recipe = Recipe.of(
                            held.recipe().method() == Recipe.Method.LSTAR
                                    ? Recipe.Method.WIDENED
                                    : Recipe.Method.DIRECT);
                    Provenance provenance = new Provenance(
                            "widened from " + Numbers.count(before.counts().allowed(), "string"),
                            recipe,
                            Optional.of(formula.text()));
                    return List.of(
                            before,
                            CheckedAutomaton.of(
                                    new OpenSupervisor.OfAutomaton(
                                            Draft.of(wider),
                                            formula.dynamics().alphabet(),
                                            provenance,
                                            Optional.empty()),
                                    formula));
                },
                both -> tellGain(both.get(0), both.get(1)));
    }

    private void tellGain(CheckedAutomaton before, CheckedAutomaton after) {
        BigInteger gain = after.counts().allowed().subtract(before.counts().allowed());
        if (gain.signum() == 0) {
            context.dialogs().tell("Nothing more can be allowed.");
            return;
        }
        viewModel.take(after.held());
        context.dialogs()
                .tell("Widening gained " + Numbers.count(gain, "string") + ", and took the freedom from "
                        + Numbers.freedom(before.freedom()) + " to "
                        + Numbers.freedom(after.freedom()) + ". Undo goes back.");
    }

    private void compare(Formula formula) {
        new MethodComparison(formula, context, exports).show();
    }
}

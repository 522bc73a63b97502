package belay.ui.supervisor;

import belay.analysis.Attempt;
import belay.analysis.AutomatonReport;
import belay.analysis.BoundVerdict;
import belay.analysis.Recipe;
import belay.analysis.Synthesis;
import belay.analysis.Synthesised;
import belay.analysis.Synthesiser;
import belay.analysis.Task;
import belay.check.Sampling;
import belay.io.text.Narrator;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.synthesis.Event;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.RefusedException;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.Reading;
import belay.ui.export.FigureExportDialog;
import belay.ui.session.LearnSession;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.kordamp.ikonli.feather.Feather;

/** Finding a supervisor by any method, and improving the one in hand. */
public final class SynthesisCommands {

    private final SupervisorViewModel viewModel;
    private final ControllerViewModel controllers;
    private final Analysis analysis;
    private final LearnSession session;
    private final WindowContext context;
    private final FigureExportDialog exports;
    final Background background = new Background();
    final StringProperty status = new SimpleStringProperty("");
    private final Command find = new Command("Find a Supervisor", () -> makeBest(Recipe.of(Recipe.Method.AUTO)))
            .icon(Feather.SHIELD)
            .keys("Shortcut+J");
    private final List<Command> byMethod = List.of(
            new Command("L*, Then Widen", () -> learn(false, Recipe.Method.WIDENED)),
            new Command("L* with POMCP", () -> learn(true, Recipe.Method.LSTAR)),
            new Command("Direct Synthesis", () -> make(Recipe.of(Recipe.Method.DIRECT))).keys("Shortcut+D"),
            new Command("Shield", () -> make(Recipe.of(Recipe.Method.SHIELD))));
    private final Command update =
            new Command("Update", this::makeAgain).icon(Feather.REFRESH_CW).keys("Shortcut+U");
    private final Command simplify =
            new Command("Simplify…", () -> with(Reading::demand, this::simplify)).icon(Feather.MINIMIZE);
    private final Command widen = new Command("Widen", () -> with(Reading::demand, this::widen)).icon(Feather.MAXIMIZE);
    private final Command compare =
            new Command("Compare Methods…", () -> with(Reading::boundedRequirement, this::compare));

    SynthesisCommands(
            SupervisorViewModel viewModel,
            ControllerViewModel controllers,
            Analysis analysis,
            LearnSession session,
            WindowContext context,
            FigureExportDialog exports) {
        this.viewModel = viewModel;
        this.controllers = controllers;
        this.analysis = analysis;
        this.session = session;
        this.context = context;
        this.exports = exports;
        update.enabledWhen(viewModel.hasOne());
        widen.enabledWhen(viewModel.hasAnAutomaton);
        Observe.changes(
                background::cancel, analysis.readingProperty().map(reading -> reading.flatMap(Reading::formula)));
    }

    /** The best supervisor that can be had in seconds. */
    public Command find() {
        return find;
    }

    /** {@link #find} by each method in place of the best. */
    public List<Command> byMethod() {
        return byMethod;
    }

    /** Makes the current supervisor again, by the same method. */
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

    private void with(Function<Reading, Optional<Formula>> wanted, Consumer<Formula> action) {
        analysis.withFormula(wanted, context::tell, action);
    }

    private <T> void work(String what, Supplier<T> job, Consumer<T> done) {
        session.cancel();
        analysis.makeRoom();
        context.page().set(Page.SUPERVISOR);
        status.set(what);
        background.run(job, done, failure -> context.inform("The work has stopped", Background.describe(failure)));
    }

    private void take(Solution solution, Formula formula, Recipe recipe) {
        String how = switch (recipe.method()) {
            case STATES -> "simplified";
            case WIDENED -> "learned and widened";
            default -> solution.shield().isPresent() ? "made" : "made directly";
        };
        Supervision made = solution.supervision().orElseThrow();
        viewModel.take(
                OpenSupervisor.of(made, formula.alphabet(), Provenance.of(how, recipe, formula), solution.freedom()));
    }

    private void learn(boolean sampled, Recipe.Method method) {
        ObjectProperty<Optional<Sampling>> sampling = session.source().samplingProperty();
        Sampling usual = new Sampling(Sampling.USUAL_SIMULATIONS, Synthesis.USUAL_SEED);
        if (sampling.get().isPresent() != sampled) {
            sampling.set(sampled ? Optional.of(usual) : Optional.empty());
        }
        make(Recipe.of(method));
    }

    /** For a query, that is its controller. */
    private void makeBest(Recipe recipe) {
        if (!controllers.find()) {
            make(recipe);
        }
    }

    private void make(Recipe recipe) {
        with(Reading::demand, formula -> {
            if (recipe.isLearning() && !formula.isUnbounded()) {
                learn(formula, recipe);
                return;
            }
            work(
                    "Finding a supervisor…",
                    () -> Synthesis.make(formula, recipe, Synthesis.USUAL_SEED, Task.NO_TIMEOUT),
                    made -> conclude(made, recipe));
        });
    }

    /** The session hands its result to the view model. */
    private void learn(Formula formula, Recipe recipe) {
        context.page().set(Page.SUPERVISOR);
        session.finishAfresh(step -> {
            if (step.event() instanceof Event.Finished end
                    && end.result().worstCase().isEmpty()) {
                context.page().set(Page.DIAGNOSE);
            } else if (step.event() instanceof Event.Finished end
                    && recipe.method() == Recipe.Method.WIDENED
                    && !end.result().maximal().orElse(false)) {
                work(
                        "Widening…",
                        () -> new Synthesiser(formula).widen(end.result().supervisor()),
                        wider -> take(wider, formula, recipe));
            }
        });
    }

    private void conclude(Attempt<Synthesised> made, Recipe recipe) {
        Synthesised known = made.result().orElseThrow();
        if (known.found().isPresent()) {
            take(known.found().get(), known.formula(), recipe);
            if (made.limit().isPresent()) {
                context.tell("Memory ran out. This supervisor is proved, but more memory may make it freer.");
            }
        } else if (known.decided().isPresent()) {
            explainImpossible(known);
        } else if (made.limit().isPresent()) {
            String advice = recipe.method() == Recipe.Method.DIRECT ? " A shield needs far less." : "";
            context.inform("The work has stopped", Background.OUT_OF_MEMORY + advice + best(known));
        } else if (recipe.method() == Recipe.Method.STATES) {
            String text = "No supervisor with at most " + Prose.count(recipe.states(), "state")
                    + " was found. There may still be one.";
            Command retry = new Command("Try Other Sizes", simplify::run);
            context.dialogs().show("None was found", text, Dialogs.dismiss("Close"), retry);
        } else {
            String text = "Neither a shield nor a proof that there is none was found in "
                    + Synthesis.SHIELD_TIMEOUT.toSeconds() + " seconds. On the command line, --timeout allows longer.";
            context.inform("Undecided", text + best(known));
        }
    }

    private void simplify(Formula formula) {
        context.page().set(Page.SUPERVISOR);
        analysis.makeRoom();
        new SimplifyDialog(formula, viewModel.held(), context, (solution, recipe) -> take(solution, formula, recipe))
                .show();
    }

    /** A diagnosis needs the exact values, so where those are out of reach the bounds are all there is to show. */
    private void explainImpossible(Synthesised known) {
        if (known.unsupervised().range().isPresent()
                || known.decided().flatMap(Solution::strings).isPresent()) {
            context.page().set(Page.DIAGNOSE);
            return;
        }
        String bounds = known.conflict().isEmpty()
                ? (known.formula().isConjunction() ? "all these bounds" : "this bound")
                : String.join(" together with ", known.conflict());
        String doubt =
                known.doubt().map(cause -> " " + Narrator.notProved(cause)).orElse("");
        context.inform(
                "No supervisor exists", "No deterministic controller keeps " + bounds + "." + best(known) + doubt);
    }

    /** By the gauge's bounds if they have a verdict, so that the two agree. */
    private String best(Synthesised known) {
        return analysis.currentAnswer()
                .filter(gauged -> gauged instanceof BoundVerdict && gauged.isSettled())
                .flatMap(gauged -> ((BoundVerdict) gauged).bounds())
                .or(known.unsupervised()::bounds)
                .map(bounds ->
                        " The best that a controller can guarantee is " + Numbers.between(bounds.achievable()) + ".")
                .orElse("");
    }

    private void widen(Formula formula) {
        OpenSupervisor held = viewModel.held().orElseThrow();
        work("Widening…", () -> widened(held, formula), this::tellGain);
    }

    private record Widening(AutomatonReport before, CheckedAutomaton after) {}

    private static Widening widened(OpenSupervisor held, Formula formula) {
        AutomatonReport before = CheckedAutomaton.of(held, formula).report();
        if (!before.audit().isSound()) {
            throw new RefusedException("Only a supervisor that never blocks and keeps the bound can be widened.");
        }
        Solution wider = new Synthesiser(formula).widen(before.supervisor());
        boolean learned = held.recipe().method() == Recipe.Method.LSTAR;
        Recipe recipe = Recipe.of(learned ? Recipe.Method.WIDENED : Recipe.Method.DIRECT);
        String origin = "widened from " + Numbers.count(before.counts().allowed(), "string");
        Provenance provenance = new Provenance(origin, recipe, Optional.of(formula.text()));
        OpenSupervisor after =
                OpenSupervisor.OfAutomaton.of(wider.automaton().orElseThrow(), formula.alphabet(), provenance);
        return new Widening(before, CheckedAutomaton.of(after, formula));
    }

    private void tellGain(Widening widening) {
        AutomatonReport before = widening.before();
        AutomatonReport after = widening.after().report();
        BigInteger gain = after.counts().allowed().subtract(before.counts().allowed());
        if (gain.signum() == 0) {
            context.tell("Nothing more can be allowed.");
            return;
        }
        viewModel.take(widening.after().held());
        context.tell("Widening gained " + Numbers.count(gain, "string") + ", and took the freedom from "
                + Numbers.freedom(before.freedom()) + " to " + Numbers.freedom(after.freedom()) + ". Undo goes back.");
    }

    private void makeAgain() {
        makeBest(viewModel.held().orElseThrow().recipe());
    }

    private void compare(Formula formula) {
        new MethodComparison(formula, context, exports).show();
    }
}

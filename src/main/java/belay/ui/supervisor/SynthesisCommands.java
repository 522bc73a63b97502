package belay.ui.supervisor;

import belay.check.Supervisor;
import belay.io.text.Numbers;
import belay.pctl.Formula;
import belay.synthesis.Result;
import belay.synthesis.Solution;
import belay.synthesis.Synthesiser;
import belay.synthesis.Unsupervised;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Desk;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Refused;
import belay.ui.document.Analysis;
import belay.ui.document.Insight;
import belay.ui.document.Reading;
import belay.ui.export.Exports;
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
    private final Desk desk;
    private final Exports exports;
    private final Background background = new Background();
    private final StringProperty status = new SimpleStringProperty("");
    private final Command find = new Command(
                    "Find a Supervisor",
                    () -> synthesise("Finding a supervisor…", synthesiser -> synthesiser.best(1, PATIENCE)))
            .icon(Feather.SHIELD)
            .keys("Shortcut+J");
    private final Command direct = new Command(
                    "Synthesise Directly", () -> synthesise("Synthesising…", Synthesiser::direct))
            .icon(Feather.ZAP)
            .keys("Shortcut+D");
    private final Command shield = new Command(
            "Make a Shield", () -> synthesise("Making a shield…", synthesiser -> synthesiser.shield(1, PATIENCE)));
    private final Command widen = new Command("Widen", () -> with(Reading::demand, this::widen)).icon(Feather.MAXIMIZE);
    private final Command compare =
            new Command("Compare Methods…", () -> with(Reading::boundedRequirement, this::compare));

    SynthesisCommands(
            SupervisorViewModel viewModel, Analysis analysis, LearnSession session, Desk desk, Exports exports) {
        this.viewModel = viewModel;
        this.analysis = analysis;
        this.session = session;
        this.desk = desk;
        this.exports = exports;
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
                        .ifPresentOrElse(action, () -> desk.dialogs().tell(reading.obstacle())));
    }

    private <T> void work(String what, Supplier<T> job, Consumer<T> done) {
        session.cancel();
        analysis.makeRoom();
        desk.page().set(Page.SUPERVISOR);
        status.set(what);
        background.run(
                job,
                done,
                failure -> desk.dialogs()
                        .show("The work has stopped", Background.describe(failure), Dialogs.dismiss("Close")));
    }

    private void take(Solution solution, Formula formula) {
        viewModel.take(OpenSupervisor.of(
                solution.supervision().orElseThrow(),
                formula.dynamics().alphabet(),
                origin(solution) + formula.text(),
                solution.freedom()));
    }

    private void synthesise(String what, Function<Synthesiser, Solution> method) {
        with(Reading::demand, formula -> {
            Synthesiser synthesiser = new Synthesiser(formula);
            work(what, () -> method.apply(synthesiser), solution -> {
                if (solution.hasSupervisor()) {
                    take(solution, formula);
                } else {
                    explain(solution, synthesiser.unsupervised(), formula);
                }
            });
        });
    }

    private static String origin(Solution solution) {
        return solution.shield().isPresent() ? "made for " : "made directly for ";
    }

    /** Diagnosis needs the exact values, so where those are out of reach the bounds are all there is to show. */
    private void explain(Solution solution, Unsupervised known, Formula formula) {
        boolean impossible = solution.outcome() == Result.Outcome.IMPOSSIBLE;
        if (impossible && (known.range().isPresent() || solution.strings().isPresent())) {
            desk.page().set(Page.DIAGNOSE);
            return;
        }
        String best = analysis.currentInsight()
                .flatMap(Insight::bounds)
                .filter(gauged -> impossible
                        && gauged.isAchievable(formula.requirement().bound().orElseThrow())
                                .isPresent())
                .or(known::bounds)
                .map(bounds ->
                        " The best that a controller can promise is " + Numbers.between(bounds.achievable()) + ".")
                .orElse("");
        desk.dialogs()
                .show(
                        impossible ? "No supervisor exists" : "Undecided",
                        (impossible
                                        ? "No controller keeps "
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
                        throw new Refused("Only a supervisor that never blocks and keeps the bound can be widened.");
                    }
                    Supervisor wider = new Synthesiser(formula)
                            .widen(before.supervisor())
                            .automaton()
                            .orElseThrow();
                    String origin =
                            "widened from " + Numbers.count(before.counts().allowed()) + " strings";
                    return List.of(
                            before,
                            CheckedAutomaton.of(
                                    new OpenSupervisor.OfAutomaton(
                                            Draft.of(wider),
                                            formula.dynamics().alphabet(),
                                            origin,
                                            Optional.empty(),
                                            false),
                                    formula));
                },
                both -> tellGain(both.get(0), both.get(1)));
    }

    private void tellGain(CheckedAutomaton before, CheckedAutomaton after) {
        BigInteger gain = after.counts().allowed().subtract(before.counts().allowed());
        if (gain.signum() == 0) {
            desk.dialogs().tell("Nothing more can be allowed.");
            return;
        }
        viewModel.take(after.held());
        desk.dialogs()
                .tell("Widening gained " + Numbers.count(gain) + " strings, and took the freedom from "
                        + Numbers.freedom(before.freedom()) + " to "
                        + Numbers.freedom(after.freedom()) + ". Undo goes back.");
    }

    private void compare(Formula formula) {
        new MethodComparison(formula, desk, exports).show();
    }
}

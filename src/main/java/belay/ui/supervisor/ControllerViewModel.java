package belay.ui.supervisor;

import belay.analysis.Answer;
import belay.analysis.Attempt;
import belay.analysis.Check;
import belay.analysis.ControllerSearch;
import belay.analysis.IntervalVerdict;
import belay.analysis.Limit;
import belay.analysis.Limits;
import belay.analysis.Question;
import belay.analysis.Recipe;
import belay.analysis.Solved;
import belay.analysis.SupervisedSystem;
import belay.analysis.Task;
import belay.automaton.PolicyGraph;
import belay.check.Supervisor;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.RefusedException;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.Reading;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.kordamp.ikonli.feather.Feather;

/** While the formula is a query: the search for its best controller, and what the supervisor in hand achieves if it is one. */
final class ControllerViewModel {
    /** Whether the formula is such a query, or was when it last made sense. */
    final BooleanProperty applies = new SimpleBooleanProperty();

    final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty obstacle = new SimpleStringProperty("");
    /** Those of the search that is under way. */
    final ObjectProperty<List<Solved.Stage>> stages = new SimpleObjectProperty<>(List.of());

    final Background searcher = new Background();
    final Background checker = new Background();

    final Command find = new Command("Find the Best Controller", this::findOnceRead).icon(Feather.ZAP);

    private final SupervisorViewModel supervisors;
    private final Analysis analysis;
    private final WindowContext context;
    private final IdentityHashMap<OpenSupervisor, Solved> found = new IdentityHashMap<>();
    private boolean awaitsReading;
    private AtomicBoolean enough = new AtomicBoolean();

    /**
     * A controller that fits the model.
     *
     * @param solved if it was found for this very model and formula
     * @param value otherwise, what a check says of it
     */
    record Shown(
            SupervisedSystem system,
            Supervisor controller,
            PolicyGraph graph,
            String origin,
            Optional<Solved> solved,
            Optional<Answer> value) {
        Formula formula() {
            return system.formula();
        }
    }

    ControllerViewModel(SupervisorViewModel supervisors, Analysis analysis, WindowContext context) {
        this.supervisors = supervisors;
        this.analysis = analysis;
        this.context = context;
        Observe.changes(searcher::cancel, analysis.readingProperty().map(reading -> reading.flatMap(Reading::formula)));
        Observe.changes(
                () -> {
                    if (awaitsReading) {
                        findOnceRead();
                    }
                },
                analysis.readingProperty());
        Observe.now(this::check, analysis.readingProperty(), supervisors.heldProperty(), context.page());
    }

    Optional<Formula> query() {
        return analysis.formula(Reading::formula).filter(Formula::isOptimisation);
    }

    /** Begins the search, if the formula is a query. */
    boolean find() {
        query().ifPresent(this::find);
        return query().isPresent();
    }

    /** A large model may still be being read when its import offers this. */
    private void findOnceRead() {
        context.page().set(Page.SUPERVISOR);
        awaitsReading = analysis.reading().isEmpty();
        if (!awaitsReading && !find()) {
            context.tell(analysis.obstacle());
        }
    }

    private void find(Formula query) {
        analysis.makeRoom();
        context.page().set(Page.SUPERVISOR);
        stages.set(List.of());
        AtomicBoolean stop = new AtomicBoolean();
        enough = stop;
        searcher.<Runnable>stream(
                tell -> {
                    ControllerSearch search = new ControllerSearch(
                            query, Question.USUAL_PRECISION, soFar -> tell.accept(() -> stages.set(soFar)));
                    Attempt<Solved> done = search.run(Task.NO_TIMEOUT, stop::get);
                    tell.accept(() -> conclude(done));
                },
                Runnable::run,
                failure -> context.inform("The work has stopped", Background.describe(failure)));
    }

    /** Ends the search with the best controller so far. */
    void stop() {
        enough.set(true);
    }

    private void conclude(Attempt<Solved> done) {
        done.result()
                .ifPresentOrElse(
                        solved -> {
                            Provenance provenance =
                                    Provenance.of("found", Recipe.of(Recipe.Method.AUTO), solved.formula());
                            OpenSupervisor held = OpenSupervisor.OfAutomaton.of(
                                    solved.controller(), solved.formula().alphabet(), provenance);
                            found.clear();
                            // The gauge may have had longer.
                            Optional<IntervalVerdict> gauged =
                                    analysis.currentAnswer().flatMap(own -> own.as(IntervalVerdict.class));
                            found.put(
                                    held,
                                    gauged.map(own -> solved.boundedBy(
                                                    own.approximation().interval()))
                                            .orElse(solved));
                            supervisors.take(held);
                        },
                        () -> context.inform(
                                "No controller was found",
                                done.limit().equals(Optional.of(Limit.MEMORY))
                                        ? Background.OUT_OF_MEMORY
                                        : "The search ended before it had one."));
    }

    private void check() {
        analysis.formula(Reading::formula).ifPresent(formula -> applies.set(formula.isOptimisation()));
        checker.cancel();
        shown.set(Optional.empty());
        Optional<OpenSupervisor> held = supervisors.held();
        obstacle.set(
                query().isEmpty()
                        ? analysis.obstacle()
                        : held.isEmpty()
                                ? "This formula asks for the best value. The controller that achieves it can be drawn, played and exported."
                                : "");
        if (query().isPresent() && held.isPresent() && context.page().get() == Page.SUPERVISOR) {
            Formula query = query().get();
            Optional<Solved> solved = Optional.ofNullable(found.get(held.get()))
                    .filter(own -> own.formula().meansTheSameAs(query));
            checker.run(
                    () -> checked(held.get(), query, solved),
                    own -> shown.set(Optional.of(own)),
                    failure -> obstacle.set(Background.describe(failure)));
        }
    }

    private static Shown checked(OpenSupervisor held, Formula query, Optional<Solved> solved) {
        if (held.isShield()) {
            throw new RefusedException("The shield in hand leaves choices open, so it is not a controller.");
        }
        Supervisor given = held.automatonFor(query.dynamics()).draft().supervisor();
        int steps = query.isUnbounded() ? Supervisor.FOREVER : query.horizon();
        if (given.horizon() < steps) {
            throw new RefusedException("The supervisor in hand governs only " + Prose.count(given.horizon(), "decision")
                    + ", and the formula looks further.");
        }
        Supervision supervision = new Supervision.ByAutomaton(given);
        SupervisedSystem system = new SupervisedSystem(query, supervision);
        PolicyGraph graph = system.policyGraph()
                .orElseThrow(() -> new RefusedException(
                        "The supervisor in hand does not always enable just one action, so it is not a controller."));

        Optional<Answer> value = solved.isPresent()
                ? Optional.empty()
                : Optional.of(Check.run(
                                Question.of(query, Question.Detail.NONE).under(supervision),
                                Limits.exactOnly(Task.NO_TIMEOUT))
                        .answer());
        return new Shown(system, given, graph, held.origin(), solved, value);
    }

    void cancelCheck() {
        if (checker.busyProperty().get()) {
            checker.cancel();
            obstacle.set("The check of the controller was cancelled. Leave this view and come back to run it again.");
        }
    }
}

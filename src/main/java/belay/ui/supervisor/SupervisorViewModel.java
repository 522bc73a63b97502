package belay.ui.supervisor;

import belay.analysis.Audit;
import belay.analysis.ShieldProof;
import belay.analysis.ShieldReport;
import belay.io.FileException;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.document.Reading;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The current supervisor, checked afresh against the model and the formula whenever one of the three changes. */
final class SupervisorViewModel {
    private final Document document;
    private final Analysis analysis;
    private final BooleanExpression active;
    private final Background background = new Background();
    private final List<OpenSupervisor> history = new ArrayList<>();
    private final IntegerProperty position = new SimpleIntegerProperty(-1);
    private final IntegerProperty count = new SimpleIntegerProperty();
    private final ReadOnlyObjectWrapper<Optional<CheckedAutomaton>> checked =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<ShieldReport>> shielded =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty automaton = new SimpleBooleanProperty();
    private final StringProperty obstacle = new SimpleStringProperty("");

    private final ObjectProperty<Optional<Formula>> proved = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty outdated = new SimpleBooleanProperty();

    /** What each supervisor was first held against. */
    private final IdentityHashMap<OpenSupervisor, Formula> firstAsked = new IdentityHashMap<>();

    private Optional<Formula> asked = Optional.empty();

    SupervisorViewModel(Document document, Analysis analysis, BooleanExpression active) {
        this.document = document;
        this.analysis = analysis;
        this.active = active;
        Observe.changes(
                () -> {
                    history.clear();
                    firstAsked.clear();
                    document.supervisorProperty()
                            .get()
                            .map(OpenSupervisor.Reopened::new)
                            .ifPresent(history::add);
                    moveTo(history.size() - 1);
                },
                document.openingsProperty());
        Observe.now(this::check, analysis.readingProperty(), active);
    }

    /** The supervisor before it can be had back with undo. */
    void take(OpenSupervisor held) {
        history.subList(position.get() + 1, history.size()).clear();
        history.add(held);
        moveTo(history.size() - 1);
    }

    /** Puts another draft in place of the one that is shown. */
    void edit(Draft draft) {
        checked.get()
                .map(CheckedAutomaton::held)
                .ifPresent(held -> take(new OpenSupervisor.OfAutomaton(
                        draft, held.alphabet(), held.provenance().edited(), Optional.empty())));
    }

    void undo() {
        moveTo(position.get() - 1);
    }

    void redo() {
        moveTo(position.get() + 1);
    }

    private void moveTo(int index) {
        count.set(history.size());
        position.set(index);
        document.supervisorProperty()
                .set(held().map(held -> held instanceof OpenSupervisor.Reopened reopened ? reopened.stored() : held));
        check();
    }

    /** Changes whenever the supervisor in hand does. */
    ObservableValue<?> heldProperty() {
        return document.supervisorProperty();
    }

    Optional<OpenSupervisor> held() {
        return position.get() < 0 ? Optional.empty() : Optional.of(history.get(position.get()));
    }

    void check() {
        Optional<Formula> formula = analysis.readingProperty().get().flatMap(Reading::demand);
        background.cancel();
        automaton.set(held().filter(held -> !held.isShield()).isPresent());
        if (!formula.equals(asked) || !automaton.get() || !active.get()) {
            checked.set(Optional.empty());
        }
        shielded.set(Optional.empty());
        asked = formula;
        obstacle.set(
                formula.isEmpty()
                        ? analysis.readingProperty()
                                .get()
                                .map(Reading::obstacle)
                                .orElse("")
                        : held().isEmpty() ? "There is no supervisor yet." : "");
        proved.set(Optional.empty());
        outdated.set(false);
        formula.ifPresent(current -> held().ifPresent(held -> check(held, current)));
    }

    private void check(OpenSupervisor held, Formula formula) {
        outdated.set(!firstAsked.computeIfAbsent(held, unused -> formula).meansTheSameAs(formula));
        if (!active.get()) {
            background.run(
                    () -> Audit.isSoonProved(formula, () -> held.fittedTo(formula)),
                    sound -> proved.set(Optional.of(formula).filter(unused -> sound)),
                    failure -> {});
        } else if (held.isShield()) {
            background.run(
                    () -> ShieldReport.of(
                            formula,
                            ((Supervision.ByShield) held.fittedTo(formula)).shield(),
                            held instanceof OpenSupervisor.OfShield made ? made.freedom() : Optional.empty()),
                    found -> {
                        shielded.set(Optional.of(found));
                        conclude(found.audit());
                    },
                    this::fail);
        } else {
            background.run(
                    () -> CheckedAutomaton.of(held, formula),
                    found -> {
                        checked.set(Optional.of(found));
                        conclude(found.audit());
                    },
                    this::fail);
        }
    }

    private void conclude(Audit audit) {
        proved.set(Optional.of(audit.formula()).filter(unused -> audit.isProved()));
        outdated.set(outdated.get() || !audit.isSound());
    }

    ObservableValue<Optional<Formula>> provedProperty() {
        return proved;
    }

    /** Whether the model or the formula has changed under the supervisor, or it does not keep them. */
    BooleanExpression isOutdated() {
        return outdated;
    }

    private void fail(Throwable failure) {
        outdated.set(true);
        stop(
                failure instanceof FileException misfit
                        ? "The supervisor no longer fits: "
                                + misfit.diagnostic().message() + "."
                        : failure instanceof ShieldProof.NotCovered
                                ? "The supervisor no longer fits: " + failure.getMessage() + "."
                                : Background.describe(failure));
    }

    private void stop(String why) {
        checked.set(Optional.empty());
        obstacle.set(why);
    }

    void cancel() {
        if (background.busyProperty().get() && active.get()) {
            background.cancel();
            stop("The check of the supervisor was cancelled. Leave this view and come back to run it again.");
        }
    }

    BooleanExpression hasAnAutomaton() {
        return automaton;
    }

    ReadOnlyObjectProperty<Optional<ShieldReport>> shieldedProperty() {
        return shielded.getReadOnlyProperty();
    }

    BooleanBinding hasOne() {
        return position.greaterThanOrEqualTo(0);
    }

    BooleanBinding canUndo() {
        return position.greaterThan(0);
    }

    BooleanBinding canRedo() {
        return position.lessThan(count.subtract(1));
    }

    ReadOnlyObjectProperty<Optional<CheckedAutomaton>> checkedProperty() {
        return checked.getReadOnlyProperty();
    }

    StringProperty obstacleProperty() {
        return obstacle;
    }

    ReadOnlyBooleanProperty busyProperty() {
        return background.busyProperty();
    }

    List<String> formulas() {
        return document.model().specifications();
    }
}

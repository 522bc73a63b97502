package belay.ui.supervisor;

import belay.analysis.Audit;
import belay.analysis.ShieldProof;
import belay.io.FileException;
import belay.pctl.Formula;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.document.Reading;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The current supervisor, checked afresh against the model and the formula whenever one of the three changes. */
final class SupervisorViewModel {
    final Background background = new Background();
    final ObjectProperty<Optional<CheckedSupervisor>> checked = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty hasAnAutomaton = new SimpleBooleanProperty();
    final StringProperty obstacle = new SimpleStringProperty("");
    final ObjectProperty<Optional<Formula>> proved = new SimpleObjectProperty<>(Optional.empty());
    /** Whether the model or the formula has changed under the supervisor, or it does not keep them. */
    final BooleanProperty outdated = new SimpleBooleanProperty();

    private final Document document;
    private final Analysis analysis;
    private final BooleanExpression active;

    private final ObservableList<OpenSupervisor> history = FXCollections.observableArrayList();
    private final IntegerProperty position = new SimpleIntegerProperty(-1);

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
                    document.contents().supervisor().ifPresent(kept -> history.add(new OpenSupervisor.Reopened(kept)));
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
        checkedAutomaton()
                .map(CheckedAutomaton::held)
                .ifPresent(held -> take(new OpenSupervisor.OfAutomaton(
                        draft, held.alphabet(), held.provenance().edited(), Optional.empty())));
    }

    Optional<CheckedAutomaton> checkedAutomaton() {
        return checked.get().filter(CheckedAutomaton.class::isInstance).map(CheckedAutomaton.class::cast);
    }

    void undo() {
        moveTo(position.get() - 1);
    }

    void redo() {
        moveTo(position.get() + 1);
    }

    private void moveTo(int index) {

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

    private void check() {
        Optional<Formula> formula = analysis.formula(Reading::demand);
        background.cancel();
        hasAnAutomaton.set(held().filter(held -> !held.isShield()).isPresent());
        // An automaton stays in sight while its edit is checked.
        boolean stays = formula.equals(asked) && hasAnAutomaton.get() && active.get();
        if (!stays || checkedAutomaton().isEmpty()) {
            checked.set(Optional.empty());
        }
        asked = formula;
        obstacle.set(formula.isEmpty() ? analysis.obstacle() : held().isEmpty() ? "There is no supervisor yet." : "");
        proved.set(Optional.empty());
        outdated.set(false);
        formula.ifPresent(current -> held().ifPresent(held -> check(held, current)));
    }

    private void check(OpenSupervisor held, Formula formula) {
        outdated.set(!firstAsked.computeIfAbsent(held, unused -> formula).meansTheSameAs(formula));
        if (active.get()) {
            background.run(() -> CheckedSupervisor.of(held, formula), this::conclude, this::fail);
        } else {
            background.run(
                    () -> Audit.isSoonProved(formula, () -> held.fittedTo(formula)),
                    sound -> proved.set(sound ? Optional.of(formula) : Optional.empty()),
                    failure -> {});
        }
    }

    private void conclude(CheckedSupervisor found) {
        checked.set(Optional.of(found));
        proved.set(found.audit().isProved() ? Optional.of(found.audit().formula()) : Optional.empty());
        outdated.set(outdated.get() || !found.audit().isSound());
    }

    private void fail(Throwable failure) {
        outdated.set(true);
        String cause =
                failure instanceof FileException misfit ? misfit.diagnostic().message() : failure.getMessage();
        boolean fits = !(failure instanceof FileException || failure instanceof ShieldProof.NotCovered);
        stop(fits ? Background.describe(failure) : "The supervisor no longer fits: " + cause + ".");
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

    BooleanBinding hasOne() {
        return position.greaterThanOrEqualTo(0);
    }

    BooleanBinding canUndo() {
        return position.greaterThan(0);
    }

    BooleanBinding canRedo() {
        return position.lessThan(Bindings.size(history).subtract(1));
    }

    List<String> formulas() {
        return document.model().specifications();
    }
}

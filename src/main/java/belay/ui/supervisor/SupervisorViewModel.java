package belay.ui.supervisor;

import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.io.FileException;
import belay.io.TextFile;
import belay.io.json.SupervisorJson;
import belay.model.Alphabet;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.synthesis.Assessment;
import belay.synthesis.Run;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.document.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The supervisor in hand, checked afresh against the model and the formula whenever one of the three changes. */
final class SupervisorViewModel {
    private final Analysis analysis;
    private final BooleanExpression active;
    private final Background background = new Background();
    private final List<Held> history = new ArrayList<>();
    private final IntegerProperty position = new SimpleIntegerProperty(-1);
    private final IntegerProperty count = new SimpleIntegerProperty();
    private final ReadOnlyObjectWrapper<Optional<Checked>> checked = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final StringProperty obstacle = new SimpleStringProperty("");
    private Optional<Held> saved = Optional.empty();

    /**
     * A draft, with the alphabet that its symbols belong to.
     *
     * @param origin where it came from, for its title
     * @param run the run that learned it, if it is still as learned
     */
    record Held(Draft draft, Alphabet alphabet, String origin, Optional<Run> run, boolean edited) {
        /** Symbols are numbers, so after an edit of the alphabet they are matched again by their names. */
        Held fittedTo(Alphabet other) {
            return alphabet.hasTheSymbolsOf(other)
                    ? this
                    : new Held(
                            Draft.of(SupervisorJson.read(
                                    TextFile.of("The supervisor", SupervisorJson.write(draft.supervisor(), alphabet)),
                                    other)),
                            other,
                            origin,
                            Optional.empty(),
                            edited);
        }
    }

    /** A draft that fits the model, and all that is true of it. */
    record Checked(
            Held held,
            Formula formula,
            Objective objective,
            Supervisor supervisor,
            Assessment assessment,
            Set<Draft.Transition> live) {
        /** A checker of its own, for work on another thread. */
        ExactChecker newChecker() {
            return new ExactChecker(formula.dynamics(), objective);
        }
    }

    SupervisorViewModel(Document document, Analysis analysis, BooleanExpression active) {
        this.analysis = analysis;
        this.active = active;
        Observe.changes(
                () -> {
                    history.clear();
                    moveTo(-1);
                },
                document.openingsProperty());
        Observe.now(this::check, analysis.readingProperty(), active);
    }

    /** The supervisor before it can be had back with undo. */
    void take(Supervisor supervisor, Alphabet alphabet, String origin, Optional<Run> run) {
        push(new Held(Draft.of(supervisor), alphabet, origin, run, false));
    }

    /** Puts another draft in place of the one that is shown. */
    void edit(Draft draft) {
        checked.get()
                .map(Checked::held)
                .ifPresent(held -> push(new Held(draft, held.alphabet(), held.origin(), Optional.empty(), true)));
    }

    private void push(Held held) {
        history.subList(position.get() + 1, history.size()).clear();
        history.add(held);
        moveTo(history.size() - 1);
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
        check();
    }

    Optional<Held> held() {
        return position.get() < 0 ? Optional.empty() : Optional.of(history.get(position.get()));
    }

    /** Whether it has been edited by hand since it was last saved. */
    boolean isUnsaved() {
        return held().filter(Held::edited).isPresent() && !held().equals(saved);
    }

    void markSaved(Held held) {
        saved = Optional.of(held);
    }

    void check() {
        Optional<Formula> formula = analysis.readingProperty().get().flatMap(Reading::requirement);
        background.cancel();
        if (!formula.equals(checked.get().map(Checked::formula)) || held().isEmpty() || !active.get()) {
            checked.set(Optional.empty());
        }
        obstacle.set(
                formula.isEmpty()
                        ? analysis.readingProperty()
                                .get()
                                .map(Reading::obstacle)
                                .orElse("")
                        : held().isEmpty() ? "There is no supervisor yet. Learn one, or open one from a file." : "");
        if (formula.isPresent() && held().isPresent() && active.get()) {
            Held held = held().get();
            background.run(
                    () -> assess(held, formula.get()),
                    found -> checked.set(Optional.of(found)),
                    failure -> stop(
                            failure instanceof FileException misfit
                                    ? "The supervisor no longer fits: "
                                            + misfit.diagnostic().message() + "."
                                    : Background.describe(failure)));
        }
    }

    private void stop(String why) {
        checked.set(Optional.empty());
        obstacle.set(why);
    }

    void cancel() {
        if (background.busyProperty().get()) {
            background.cancel();
            stop("The check of the supervisor was cancelled. Leave this view and come back to run it again.");
        }
    }

    static Checked assess(Held given, Formula formula) {
        Held held = given.fittedTo(formula.dynamics().alphabet());
        ExactChecker checker = new FormulaChecker(formula).checker(formula.requirement());
        Supervisor supervisor = held.draft().supervisor();
        Assessment assessment =
                Assessment.of(checker, formula.requirement().bound().orElseThrow(), supervisor);
        return new Checked(
                held,
                formula,
                checker.beliefs().objective(),
                supervisor,
                assessment,
                held.draft().takenBy(assessment.strings()));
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

    ReadOnlyObjectProperty<Optional<Checked>> checkedProperty() {
        return checked.getReadOnlyProperty();
    }

    StringProperty obstacleProperty() {
        return obstacle;
    }

    ReadOnlyBooleanProperty busyProperty() {
        return background.busyProperty();
    }
}

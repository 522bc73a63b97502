package belay.ui.document;

import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Verdict;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.ProbabilityOperator;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Reads and checks the document in the background after each edit, and drops the work that a later edit outdates. */
public final class Analysis {
    private final Background reader = new Background();
    private final Background checker = new Background();
    private final ReadOnlyObjectWrapper<Optional<Reading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Answer>> answer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Throwable>> failure = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Document document;

    /**
     * The exact answer to a formula.
     *
     * @param outlook nothing unless the formula is one bounded P operator
     */
    public record Answer(Verdict verdict, Optional<Outlook> outlook, Optional<ProbabilityOperator.Sides> sides) {
        static Answer to(Formula formula) {
            FormulaChecker checker = new FormulaChecker(formula);
            return new Answer(
                    checker.check(),
                    formula.soleOperator()
                            .flatMap(operator ->
                                    operator.bound().map(bound -> Outlook.of(checker.checker(operator), bound))),
                    formula.soleOperator().flatMap(operator -> sides(checker, operator)));
        }

        /** The check never asks for the left side where the right holds, so it may have no value there. */
        private static Optional<ProbabilityOperator.Sides> sides(FormulaChecker checker, ProbabilityOperator operator) {
            try {
                return Optional.of(checker.sides(operator));
            } catch (FormulaException e) {
                return Optional.empty();
            }
        }
    }

    public Analysis(Document document) {
        this.document = document;
        Observe.changes(this::read, document.currentProperty());
        Observe.changes(
                () -> {
                    checker.cancel();
                    answer.set(Optional.empty());
                    reading.set(Optional.empty());
                    read();
                },
                document.openingsProperty());
    }

    private void read() {
        Document.Version version = document.currentProperty().get();
        Optional<Reading> previous = reading.get();
        reader.run(() -> Reading.of(version.model(), version.formula(), previous), read -> {
            reading.set(Optional.of(read));
            if (!read.formula().equals(previous.flatMap(Reading::formula))) {
                check();
            }
        });
    }

    /** Checks the formula, as happens by itself after an edit. */
    public void check() {
        checker.cancel();
        failure.set(Optional.empty());
        reading.get()
                .flatMap(Reading::formula)
                .ifPresent(formula -> checker.run(
                        () -> Answer.to(formula),
                        found -> answer.set(Optional.of(found)),
                        thrown -> failure.set(Optional.of(thrown))));
    }

    public void cancel() {
        checker.cancel();
    }

    /** Nothing between opening a model and having read it. */
    public ReadOnlyObjectProperty<Optional<Reading>> readingProperty() {
        return reading.getReadOnlyProperty();
    }

    /** The latest answer, which may be to an older model or formula. */
    public ReadOnlyObjectProperty<Optional<Answer>> answerProperty() {
        return answer.getReadOnlyProperty();
    }

    /** The answer, if it is to the model and formula as they are now. */
    public Optional<Answer> currentAnswer() {
        return answer.get().filter(found -> isCurrent(found.verdict().formula()));
    }

    public boolean isCurrent(Formula formula) {
        return reading.get()
                .flatMap(Reading::formula)
                .filter(formula::meansTheSameAs)
                .isPresent();
    }

    /** What stopped the latest check, if it failed. */
    public ReadOnlyObjectProperty<Optional<Throwable>> failureProperty() {
        return failure.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return checker.busyProperty();
    }
}

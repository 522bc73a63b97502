package belay.ui.document;

import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.RoundingSensitivity;
import belay.check.Verdict;
import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Duration;

/** Reads and checks the document in the background after each edit, and drops the work that a later edit outdates. */
public final class Analysis {
    /** Once bounds give the verdict, the exact search is given up after this long, or it would hold both cores and fill the memory. */
    private static final Duration PATIENCE = Duration.seconds(4);

    /** In checkpoints: what is spent on whether several bounds can hold together. */
    private static final long A_MOMENT = 200_000;

    private final Background bounder = new Background();
    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private final ReadOnlyObjectWrapper<Optional<PartialResult>> insight =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private boolean impatient;
    private final Background reader = new Background();
    private final Background checker = new Background();
    private final ReadOnlyObjectWrapper<Optional<Reading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Answer>> answer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Throwable>> failure = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final EditThrottle pacer = new EditThrottle(this::read);
    private final Document document;

    /**
     * The exact answer to a formula.
     *
     * @param standing nothing unless the formula is one bound, or several for which that is soon known
     * @param doubt why it is not proved, if the model's rounded rows could change it
     *
     */
    public record Answer(
            Verdict verdict,
            Optional<Outlook.Standing> standing,
            Optional<ProbabilityOperator.Sides> sides,
            Optional<String> doubt) {
        static Answer to(Formula formula) {
            FormulaChecker checker = new FormulaChecker(formula);
            Verdict verdict = checker.check();
            Optional<Outlook> outlook = formula.soleOperator()
                    .flatMap(operator -> operator.bound().map(bound -> Outlook.of(checker.checker(operator), bound)));
            boolean stands = RoundingSensitivity.stands(verdict)
                    && outlook.map(found -> RoundingSensitivity.stands(formula, found.achievable()))
                            .orElse(true);
            return new Answer(
                    verdict,
                    outlook.map(Outlook::standing).or(() -> jointStanding(formula)),
                    PartialResult.sides(checker),
                    stands
                                    && (!formula.isConjunction()
                                            || formula.dynamics().gaps().isEmpty())
                            ? Optional.empty()
                            : RoundingSensitivity.doubt(formula));
        }

        private static Optional<Outlook.Standing> jointStanding(Formula formula) {
            return formula.isConjunction()
                    ? Work.within(A_MOMENT, () -> new Conjunction(formula).standing())
                    : Optional.empty();
        }
    }

    public Analysis(Document document) {
        this.document = document;
        patience.setOnFinished(event -> {
            impatient = true;
            currentInsight().ifPresent(this::learn);
        });
        Observe.changes(pacer::edited, document.currentProperty());
        Observe.changes(
                () -> {
                    stop();
                    insight.set(Optional.empty());
                    answer.set(Optional.empty());
                    reading.set(Optional.empty());
                    pacer.edited();
                    pacer.release();
                },
                document.openingsProperty());
    }

    private void read() {
        Document.Version version = document.currentProperty().get();
        Optional<Reading> previous = reading.get();
        reader.run(() -> Reading.of(version.model(), version.formula(), previous), read -> {
            boolean changed = !read.formula().equals(previous.flatMap(Reading::formula));
            reading.set(Optional.of(read));
            if (changed) {
                check();
            }
            if (!changed || read.formula().isEmpty()) {
                answered();
            }
        });
    }

    /** Checks the formula, as happens by itself after an edit. If bounds have settled it before, it now looks for the exact answer for as long as that takes. */
    public void check() {
        boolean overtaking = checker.busyProperty().get();
        stop();
        failure.set(Optional.empty());
        reading.get().flatMap(Reading::formula).ifPresent(formula -> {
            if (formula.isUnbounded()) {
                checker.<PartialResult>stream(each -> PartialResult.unbounded(formula, each), this::learn, this::fail);
                return;
            }
            Race race = new Race(formula, insight.get(), overtaking);
            if (currentInsight().filter(PartialResult::isSettled).isEmpty()) {
                bounder.<PartialResult>stream(race::bound, this::learn);
                patience.playFromStart();
            }
            checker.run(race::solve, this::learn, this::fail);
        });
    }

    private void learn(Answer found) {
        stop();
        answer.set(Optional.of(found));
        insight.set(Optional.empty());
        answered();
    }

    private void learn(PartialResult found) {
        insight.set(Optional.of(found));
        if (found.isSettled()) {
            if (impatient) {
                checker.cancel();
            }
            answered();
        } else if (!reader.busyProperty().get()) {
            pacer.partlyAnswered();
        }
    }

    private void fail(Throwable thrown) {
        failure.set(Optional.of(thrown));
        answered();
    }

    /** While an edit is being read, whatever arrives is about an older one. */
    private void answered() {
        if (!reader.busyProperty().get()) {
            pacer.release();
        }
    }

    public void cancel() {
        stop();
        answered();
    }

    private void stop() {
        impatient = false;
        patience.stop();
        bounder.cancel();
        checker.cancel();
    }

    /** Stops the exact search and lets the bounds go on, for when other work needs the memory. */
    public void makeRoom() {
        if (currentInsight().filter(PartialResult::isSettled).isPresent()) {
            checker.cancel();
        }
    }

    /** True for a moment after an edit, until its verdict is there. What shows figures can stand still meanwhile, and so not flicker. */
    public ReadOnlyBooleanProperty awaitedProperty() {
        return pacer.awaitedProperty();
    }

    /** What was learnt since the latest exact answer, which may be about an older model or formula. */
    public ReadOnlyObjectProperty<Optional<PartialResult>> insightProperty() {
        return insight.getReadOnlyProperty();
    }

    /** What is known of the model and formula as they are now, while there is no exact answer. */
    public Optional<PartialResult> currentInsight() {
        return insight.get()
                .filter(found -> isCurrent(found.formula()) && currentAnswer().isEmpty());
    }

    /** The states of each side of the formula as it is now. */
    public Optional<ProbabilityOperator.Sides> sides() {
        return currentAnswer().flatMap(Answer::sides).or(() -> currentInsight().flatMap(PartialResult::sides));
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

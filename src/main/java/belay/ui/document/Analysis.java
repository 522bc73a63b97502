package belay.ui.document;

import belay.analysis.Answer;
import belay.analysis.Check;
import belay.analysis.Limit;
import belay.analysis.Limits;
import belay.analysis.Question;
import belay.analysis.Stopwatch;
import belay.analysis.Task;
import belay.check.StoppedException;
import belay.pctl.Formula;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Reads and checks the document in the background after each edit, and drops the work that a later edit outdates. */
public final class Analysis {
    /** Bounds are begun if the exact answer takes longer than this. */
    private static final Duration HEAD_START = Duration.ofMillis(25);

    /** Bounds that go first rest when they have a verdict, or after this long. */
    private static final Duration SPURT = Duration.ofMillis(50);

    /** With no edit for this long, a drag is taken to be over. */
    private static final Duration LULL = Duration.ofMillis(250);

    /** With more states than this, even a spurt for each edit would starve the window. */
    private static final int FEW_STATES = 100;

    private final Background reader = new Background();
    private final Background checker = new Background();
    private final ReadOnlyObjectWrapper<Optional<Reading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Answer>> answer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Throwable>> failure = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper searching = new ReadOnlyBooleanWrapper();
    private final EditThrottle throttle = new EditThrottle(this::read);
    private final Document document;
    private final Rebuilder rebuilder;

    public Analysis(Document document) {
        this.document = document;
        rebuilder = new Rebuilder(document);
        Observe.changes(() -> searching.set(checker.busyProperty().get()), checker.busyProperty());
        Observe.changes(throttle::edited, document.currentProperty());
        Observe.changes(
                () -> {
                    checker.cancel();
                    answer.set(Optional.empty());
                    reading.set(Optional.empty());
                    throttle.edited();
                    throttle.release();
                },
                document.openingsProperty());
    }

    /** What keeps the model up with the document's text, if it has one. */
    public Rebuilder rebuilder() {
        return rebuilder;
    }

    private void read() {
        Document.Version version = document.currentProperty().get();
        Optional<Reading> previous = reading.get();
        reader.run(() -> Reading.of(version.model(), version.formula(), previous), read -> {
            boolean changed = !read.formula().equals(previous.flatMap(Reading::formula));
            reading.set(Optional.of(read));
            if (changed) {
                boolean overtaking = searching.get();
                checker.cancel();
                failure.set(Optional.empty());
                read.formula().ifPresent(formula -> follow(formula, overtaking));
            }
            if (!changed || read.formula().isEmpty()) {
                answered();
            }
        });
    }

    /**
     * While edits keep coming, the engines leave the cores to each other and to the window. Bounds go first if the formula before got
     * nothing better, and had no longer a horizon.
     *
     * @param overtaking whether the work on the formula before was still under way
     */
    private void follow(Formula formula, boolean overtaking) {
        Duration wait = overtaking && formula.dynamics().stateCount() > FEW_STATES ? LULL : Duration.ZERO;
        Optional<Formula> unfinished =
                answer.get().filter(earlier -> !earlier.isComplete()).map(Answer::formula);
        boolean boundsFirst = !formula.isUnbounded()
                && unfinished.isPresent()
                && unfinished.get().horizon() <= formula.horizon();
        Limits limits = boundsFirst ? Limits.watched(LULL, wait) : Limits.watched(wait, wait.plus(HEAD_START));
        Stopwatch clock = new Stopwatch();
        run(each -> Check.run(Question.of(formula, Question.Detail.STANDING), limits, progress -> {
            each.accept(progress);
            if (boundsFirst
                    && (progress.answer().isSettled() || clock.leftOf(SPURT).isZero())) {
                clock.sleepUntil(LULL);
            }
        }));
    }

    /** Checks the formula again, and looks for the exact answer for as long as that takes, even if it is unlikely to fit in memory. */
    public void insist() {
        failure.set(Optional.empty());
        Limits limits = isSettled() ? Limits.exactOnly(Task.NO_TIMEOUT) : Limits.watched(Duration.ZERO, HEAD_START);
        formula(Reading::formula)
                .ifPresent(formula -> run(each ->
                        Task.insisting(() -> Check.run(Question.of(formula, Question.Detail.STANDING), limits, each))));
    }

    private void run(Consumer<Consumer<Check.Progress>> check) {
        checker.stream(check, this::learn, this::fail);
        searching.set(true);
    }

    private void learn(Check.Progress progress) {
        Answer found = progress.answer();
        if (found.isComplete() || !found.extremes().isEmpty()) {
            answer.set(Optional.of(found));
        }
        if (progress.limit().isPresent()) {
            searching.set(false);
        }
        if (progress.limit().equals(Optional.of(Limit.MEMORY))) {
            fail(new StoppedException(StoppedException.Reason.OUT_OF_MEMORY));
        } else if (found.isSettled()) {
            answered();
        } else if (!reader.busyProperty().get()) {
            throttle.partlyAnswered();
        }
    }

    private void fail(Throwable thrown) {
        failure.set(Optional.of(thrown));
        answered();
    }

    /** While an edit is being read, whatever arrives is about an older one. */
    private void answered() {
        if (!reader.busyProperty().get()) {
            throttle.release();
        }
    }

    public void cancel() {
        rebuilder.cancel();
        checker.cancel();
        answered();
    }

    /** Stops a check that has its verdict, for when other work needs the memory. */
    public void makeRoom() {
        if (isSettled()) {
            checker.cancel();
        }
    }

    /** Whether the model and formula as they are now have a verdict, though the exact values may be missing. */
    public boolean isSettled() {
        return currentAnswer().filter(Answer::isSettled).isPresent();
    }

    /** True for a moment after an edit, until its verdict is there. What shows figures can stand still meanwhile, and so not flicker. */
    public ReadOnlyBooleanProperty awaitedProperty() {
        return throttle.awaitedProperty();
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
        return answer.get().filter(found -> isCurrent(found.formula()));
    }

    public boolean isCurrent(Formula formula) {
        return formula(Reading::formula).filter(formula::meansTheSameAs).isPresent();
    }

    /** What stopped the latest check, if it failed. */
    public ReadOnlyObjectProperty<Optional<Throwable>> failureProperty() {
        return failure.getReadOnlyProperty();
    }

    /** Whether the search for the complete answer is under way. Bounds may go on narrowing after it has been given up. */
    public ReadOnlyBooleanProperty busyProperty() {
        return searching.getReadOnlyProperty();
    }

    /** The current formula, if it is of the wanted kind. */
    public Optional<Formula> formula(Function<Reading, Optional<Formula>> kind) {
        return reading().flatMap(kind);
    }

    public Optional<Reading> reading() {
        return reading.get();
    }

    /** See {@link Reading#obstacle}. Empty until the model has been read. */
    public String obstacle() {
        return reading().map(Reading::obstacle).orElse("");
    }

    /** Acts on the current formula if it is of the wanted kind, and otherwise tells the user why not. */
    public void withFormula(
            Function<Reading, Optional<Formula>> kind, Consumer<String> tell, Consumer<Formula> action) {
        formula(kind).ifPresentOrElse(action, () -> reading().ifPresent(read -> tell.accept(read.obstacle())));
    }
}

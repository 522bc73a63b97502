package belay.ui.session;

import belay.automaton.Word;
import belay.learn.language.HumanTeacher;
import belay.learn.language.Teacher;
import belay.learn.language.UnansweredException;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.document.Analysis;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** A run, and the user's place in it. Steps are made in the background as they are first wanted. */
public final class LearnSession {

    private final Analysis analysis;
    private final Background background = new Background();
    private final ReadOnlyObjectWrapper<Optional<Cursor>> cursor = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Optional<Run>> finished = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final Forks forks = new Forks(this);

    private final BooleanProperty practising = new SimpleBooleanProperty();
    private final BooleanProperty active = new SimpleBooleanProperty();
    private final StringBinding obstacle;
    private final ObjectProperty<Optional<Run>> run = new SimpleObjectProperty<>(Optional.empty());

    private final ReadOnlyObjectWrapper<Optional<UnansweredException>> awaited =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final RunProgress progress = new RunProgress(run, background.busyProperty());
    private final RunSource source;
    private Consumer<Word> onExplain = word -> {};
    private Consumer<Runnable> beforeSkipping = Runnable::run;
    private Predicate<Run> practised = any -> false;

    /** Where the work under way will lead, so that key presses during it add up. */
    private int wanted;

    private int wantedIteration;

    /** The furthest step that has been shown. */
    private int furthest;

    public LearnSession(Analysis analysis) {
        this.analysis = analysis;

        obstacle = Bindings.createStringBinding(
                this::obstacle, run, analysis.readingProperty(), background.busyProperty());
        source = new RunSource(analysis, this::restart, this::wayBack);
        Observe.now(this::follow, analysis.readingProperty(), active);

        Observe.changes(() -> furthest = Math.max(0, index()), practising);
    }

    /** After an edit, a run that the user has stepped through stays, marked stale. One that has not begun is replaced. */
    private void follow() {

        boolean begun = run.get().filter(running -> running.size() > 1).isPresent();
        boolean current = run.get().filter(source::isCurrent).isPresent();
        if (!current && (analysis.reading().isEmpty() || !begun)) {
            restart();
        } else {
            stale.set(!current);
            begin();
        }
    }

    /** Starts again on the model and the formula as they are now. */
    public void restart() {
        forget();
        run.set(source.fresh());
        furthest = 0;
        forks.runs().clear();
        cursor.set(Optional.empty());
        progress.made.set(0);
        stale.set(false);
        begin();
    }

    private void forget() {
        background.cancel();
        awaited.set(Optional.empty());
        failure.set("");
    }

    private Runnable wayBack() {
        Optional<Cursor> place = cursor.get();
        int reached = furthest;
        List<Run> forked = List.copyOf(forks.runs());
        return place.<Runnable>map(at -> () -> {
                    forget();
                    furthest = reached;
                    forks.runs().setAll(forked);
                    switchTo(at.run(), at.index());
                })
                .orElse(this::restart);
    }

    /** Shows a step of a replayed run. */
    public void visit(Run other, int index) {
        practising.set(false);
        source.setGuest(Optional.of(other));
        goOnIn(other, index);
    }

    /** The query that the run waits on, while the user is its teacher. */
    public ReadOnlyObjectProperty<Optional<UnansweredException>> awaitedProperty() {
        return awaited.getReadOnlyProperty();
    }

    /** Makes the next step, if there is one, without going there. */
    public void peek(BiConsumer<Cursor, Step> then) {
        cursor.get()
                .ifPresent(at -> work(
                        () -> at.run().step(at.run().seek(at.index() + 1, step -> true)),
                        next -> then.accept(at, next)));
    }

    /** How many steps the timeline may list. In practice it must not give the next one away. */
    public int revealed() {
        return practising.get() || run.get().filter(practised).isPresent() ? furthest + 1 : Integer.MAX_VALUE;
    }

    public BooleanProperty practisingProperty() {
        return practising;
    }

    /** Preprocessing can be slow, so it waits until the view is shown. */
    private void begin() {
        if (active.get() && cursor.get().isEmpty() && !background.busyProperty().get()) {
            goTo(0);
        }
    }

    public void goTo(int index) {
        wanted = Math.max(0, index);
        seek(wanted, step -> true, step -> {});
    }

    public void forward() {
        goTo(background.busyProperty().get() ? wanted + 1 : index() + 1);
    }

    public void back() {
        goTo(index() - 1);
    }

    /** To the next answer that ends an iteration, or to the result. */
    public void nextIteration() {
        int concluded = cursor.get()
                .map(Cursor::step)
                .map(step -> step.iteration() - (step.concludesIteration() || step.iteration() == 0 ? 0 : 1))
                .orElse(0);
        int iteration = Math.max(concluded, background.busyProperty().get() ? wantedIteration : 0) + 1;
        runUntil(step -> step.concludesIteration() && step.iteration() >= iteration, step -> {});
        wantedIteration = iteration;
    }

    public void previousIteration() {
        cursor.get()
                .ifPresent(at -> goTo(IntStream.iterate(at.index() - 1, index -> index > 0, index -> index - 1)
                        .filter(index -> at.run().step(index).concludesIteration())
                        .findFirst()
                        .orElse(0)));
    }

    public void toEnd() {
        runUntil(step -> false, step -> {});
    }

    /** To the next step that passes the test, which runs in the background, or else to the result. */
    public void runUntil(Predicate<Step> stop, Consumer<Step> then) {
        wanted = index() + 1;
        seek(wanted, stop, then);
    }

    /** Runs to the result for the model and the formula as they are now. */
    public void finishAfresh(Consumer<Step> then) {
        skip(() -> {
            source.leave();
            if (stale.get()) {
                restart();
            }
            finished.set(Optional.empty());
            runUntil(step -> false, then);
        });
    }

    /** Makes a move of many steps, unless the guard holds it back. */
    public void skip(Runnable move) {
        beforeSkipping.accept(move);
    }

    /** {@code unfinished} says if a run has a practice with questions left, which nothing may give away even when practice mode is off. */
    public void guard(Consumer<Runnable> skips, Predicate<Run> unfinished) {
        beforeSkipping = skips;
        practised = unfinished;
    }

    /** Runs in place of any work under way, and reports a failure as the run's. */
    public <T> void work(Supplier<T> job, Consumer<T> then) {
        background.run(job, then, thrown -> failure.set(Background.describe(thrown)));
    }

    /** Goes to the step of a run that disabled a word, and shows why. */
    public void goToRefusalOf(Run refusing, Word word) {
        work(() -> refusing.refusalOf(word), index -> {
            source.setGuest(Optional.empty());
            switchTo(refusing, index);
            explain(word);
        });
    }

    /** Goes on in a fork, of which nothing beyond this step is revealed. */
    public void goOnIn(Run fork, int index) {
        furthest = index;
        switchTo(fork, index);
    }

    void switchTo(Run other, int index) {
        background.cancel();
        run.set(Optional.of(other));
        stale.set(!source.isCurrent(other));
        arrive(other, index);
    }

    public void explain(Word word) {
        onExplain.accept(word);
    }

    public void setOnExplain(Consumer<Word> action) {
        onExplain = action;
    }

    private void seek(int from, Predicate<Step> stop, Consumer<Step> then) {
        wantedIteration = 0;
        run.get().ifPresent(running -> {
            failure.set("");
            background.run(
                    () -> running.seek(from, stop),
                    found -> {
                        arrive(running, found);
                        then.accept(running.step(found));
                    },
                    thrown -> {
                        arrive(running, running.size() - 1);
                        if (thrown instanceof UnansweredException open) {
                            awaited.set(Optional.of(open));
                        } else {
                            failure.set(Background.describe(thrown));
                        }
                    });
        });
    }

    private void arrive(Run running, int index) {
        furthest = Math.max(furthest, index);
        cursor.set(index < 0 ? Optional.empty() : Optional.of(new Cursor(running, index)));
        progress.made.set(running.size());
        if (running.result().isPresent() && !source.hasGuest() && !practised.test(running)) {
            finished.set(Optional.of(running));
        }
    }

    /** Stops the work under way, and shows how far it came. */
    public void cancel() {
        if (background.busyProperty().get()) {
            background.cancel();
            run.get().ifPresent(running -> arrive(running, running.size() - 1));
        }
    }

    public Optional<Integer> latestIteration() {
        return progress.latestIteration();
    }

    /** Whether there is a place in a run, and it passes a test. */
    public boolean isAt(Predicate<Cursor> test) {
        return cursor.get().filter(test).isPresent();
    }

    public Optional<Run> run() {
        return run.get();
    }

    private int index() {
        return cursor.get().map(Cursor::index).orElse(-1);
    }

    /** Why there is no step to show, and what to do about it. */
    public StringBinding obstacleProperty() {
        return obstacle;
    }

    private String obstacle() {
        if (run.get().isEmpty()) {
            return analysis.obstacle();
        }
        return background.busyProperty().get() ? "" : "Preprocessing has not finished. Step forward to go on with it.";
    }

    /** Whether the run has ended, for the model and the formula as they are now, with a result that passes a test. */
    public BooleanBinding endedWith(Predicate<Result> test) {
        Predicate<Cursor> passes = at -> at.run().result().filter(test).isPresent();
        return Bindings.createBooleanBinding(
                () -> !stale.get() && !source.hasGuest() && isAt(passes), cursor, stale, progress.made);
    }

    public ReadOnlyObjectProperty<Optional<Run>> runProperty() {
        return run;
    }

    public BooleanBinding canGoBack() {
        return Bindings.createBooleanBinding(() -> index() > 0, cursor);
    }

    public BooleanBinding canGoOn() {
        return Bindings.createBooleanBinding(
                () -> run.get().isPresent() && !isAt(at -> at.step().isLast()), cursor, run);
    }

    /** Nothing until the first step has been made. */
    public ReadOnlyObjectProperty<Optional<Cursor>> cursorProperty() {
        return cursor.getReadOnlyProperty();
    }

    /** The user, if they are the run's teacher. */
    public Optional<HumanTeacher> humanTeacher() {
        Teacher teacher = run.get().flatMap(Run::teacher).orElse(null);
        return teacher instanceof HumanTeacher person ? Optional.of(person) : Optional.empty();
    }

    public Optional<Cursor> cursor() {
        return cursor.get();
    }

    /** How many steps have been made. */
    public ReadOnlyIntegerProperty madeProperty() {
        return progress.made.getReadOnlyProperty();
    }

    /** Whether the run is for an older model or formula. */
    public ReadOnlyBooleanProperty staleProperty() {
        return stale.getReadOnlyProperty();
    }

    /** Whether a view of the run is in front. */
    public BooleanProperty activeProperty() {
        return active;
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return background.busyProperty();
    }

    public ReadOnlyStringProperty failureProperty() {
        return failure.getReadOnlyProperty();
    }

    /** The latest run that has come to its end. */
    public ReadOnlyObjectProperty<Optional<Run>> finishedProperty() {
        return finished.getReadOnlyProperty();
    }

    public Forks forks() {
        return forks;
    }

    public ReadOnlyStringProperty progressProperty() {
        return progress.text.getReadOnlyProperty();
    }

    public RunSource source() {
        return source;
    }
}

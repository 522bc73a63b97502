package belay.ui.session;

import belay.check.Sampling;
import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.learn.language.Teacher;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.ui.common.Observe;
import belay.ui.document.Analysis;
import belay.ui.document.Reading;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The problem that a session's runs learn, and their options. It is the document's model and formula, unless a <em>guest</em>
 * replaces them: a language for plain L*, or the problem of a replayed practice. */
public final class RunSource {
    private final Analysis analysis;
    private final ObjectProperty<BanStrategy> strategy = new SimpleObjectProperty<>(BanStrategy.TWINS);
    private final ObjectProperty<Optional<Sampling>> sampling = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<CounterexampleHandler> handler = new SimpleObjectProperty<>(Handlers.DEFAULT);
    private final ReadOnlyObjectWrapper<Optional<Run>> guest = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Runnable restart;
    private final Supplier<Runnable> wayBack;
    private UnaryOperator<Run> standIn = UnaryOperator.identity();
    private @Nullable Formula latest;
    private Optional<Bookmark> ownRun = Optional.empty();
    private Optional<Bookmark> plainRun = Optional.empty();

    /** The user's place in a run that is out of sight. It is good while the run's inputs stay as they were. */
    private record Bookmark(Optional<Run> guest, List<Object> inputs, Runnable goBack) {}

    /** {@code restart} runs when an option changes. {@code wayBack} captures the present step, and gives an action that returns to it. */
    RunSource(Analysis analysis, Runnable restart, Supplier<Runnable> wayBack) {
        this.wayBack = wayBack;
        this.analysis = analysis;
        this.restart = restart;
        Observe.changes(restart, strategy, sampling, handler);
        Observe.now(this::noticeFormula, analysis.readingProperty());
    }

    /** A change of the model or the formula returns to their own run. */
    private void noticeFormula() {
        learnable().filter(formula -> formula != latest).ifPresent(formula -> {
            latest = formula;
            leave();
        });
    }

    private Optional<Formula> learnable() {
        return analysis.formula(Reading::learnable);
    }

    Optional<Run> fresh() {
        return guest.get()
                .map(other -> other.afresh(other.isPlain() ? handler.get() : other.handler()))
                .or(() -> learnable().map(this::newRun))
                .map(standIn);
    }

    /** {@code choice} gives the run to start in place of a fresh one, such as that of a practice on the same problem. */
    public void setStandIn(UnaryOperator<Run> choice) {
        standIn = choice;
    }

    /** Takes the options of a run, and if it is of plain L*, its language too. */
    public void adopt(Run other) {
        handler.set(other.handler());
        other.teacher().ifPresentOrElse(this::learn, () -> {
            leave();
            strategy.set(other.strategy());
            sampling.set(other.sampling());
        });
    }

    /** With the ban strategy, the checker and the handler that are chosen. Several bounds are always checked exactly. */
    public Run newRun(Formula formula) {
        return new Run(
                formula, strategy.get(), sampling.get().filter(unused -> !formula.isConjunction()), handler.get());
    }

    /** Whether a run is not for an older model or formula. */
    boolean isCurrent(Run run) {
        return hasGuest() || analysis.isCurrent(run.formula());
    }

    public Optional<Run> guest() {
        return guest.get();
    }

    public boolean hasGuest() {
        return guest.get().isPresent();
    }

    /** Starts plain L*, which has nothing to do with the model. */
    public void learn(Teacher teacher) {
        setGuest(Optional.of(new Run(teacher, handler.get())));
        restart.run();
    }

    /** Goes back to the model's own run, at the step where it was left. */
    public void leave() {
        if (hasGuest()) {
            setGuest(Optional.empty());
            ownRun.filter(mark -> mark.inputs().equals(inputs()))
                    .map(Bookmark::goBack)
                    .orElse(restart)
                    .run();
            ownRun = Optional.empty();
        }
    }

    /** Goes back to where plain L* was left. Returns false if it has not been started. */
    public boolean resumePlain() {
        if (!isPlain()) {
            plainRun.ifPresent(mark -> {
                setGuest(mark.guest());
                (mark.inputs().equals(inputs()) ? mark.goBack() : restart).run();
            });
        }
        return isPlain();
    }

    public boolean isPlain() {
        return guest.get().filter(Run::isPlain).isPresent();
    }

    private List<Object> inputs() {
        return isPlain()
                ? List.of(handler.get())
                : List.of(analysis.formula(Reading::formula), strategy.get(), sampling.get(), handler.get());
    }

    void setGuest(Optional<Run> problem) {
        Optional<Bookmark> here = Optional.of(new Bookmark(guest.get(), inputs(), wayBack.get()));
        ownRun = hasGuest() ? ownRun : here;
        plainRun = isPlain() ? here : plainRun;
        guest.set(problem);
    }

    public ReadOnlyObjectProperty<Optional<Run>> guestProperty() {
        return guest.getReadOnlyProperty();
    }

    public ObjectProperty<BanStrategy> strategyProperty() {
        return strategy;
    }

    public ObjectProperty<Optional<Sampling>> samplingProperty() {
        return sampling;
    }

    public ObjectProperty<CounterexampleHandler> handlerProperty() {
        return handler;
    }
}

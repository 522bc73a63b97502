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
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** What a session's runs are about, and how they are made. That is the model and its formula, unless a <em>guest</em> problem stands in. */
public final class RunSource {
    private final Analysis analysis;
    private final ObjectProperty<BanStrategy> strategy = new SimpleObjectProperty<>(BanStrategy.TWINS);
    private final ObjectProperty<Optional<Sampling>> sampling = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<CounterexampleHandler> handler = new SimpleObjectProperty<>(Handlers.DEFAULT);
    private final ReadOnlyObjectWrapper<Optional<Run>> guest = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Runnable restart;
    private @Nullable Formula latest;

    /** {@code restart} is told when a run is no longer the one that would be made. */
    RunSource(Analysis analysis, Runnable restart) {
        this.analysis = analysis;
        this.restart = restart;
        Observe.changes(restart, strategy, sampling, handler);
        Observe.now(this::noticeFormula, analysis.readingProperty());
    }

    /** Another model or formula sends a guest away. */
    private void noticeFormula() {
        learnable().filter(formula -> formula != latest).ifPresent(formula -> {
            latest = formula;
            leave();
        });
    }

    private Optional<Formula> learnable() {
        return analysis.readingProperty().get().flatMap(Reading::learnable);
    }

    Optional<Run> fresh() {
        return guest.get()
                .map(other -> other.afresh(other.isPlain() ? handler.get() : other.handler()))
                .or(() -> learnable().map(this::newRun));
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

    public boolean hasGuest() {
        return guest.get().isPresent();
    }

    /** Starts plain L*, which has nothing to do with the model. */
    public void learn(Teacher teacher) {
        setGuest(Optional.of(new Run(teacher, handler.get())));
        restart.run();
    }

    /** Goes back to the model's own run. */
    public void leave() {
        if (hasGuest()) {
            setGuest(Optional.empty());
            restart.run();
        }
    }

    void setGuest(Optional<Run> problem) {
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

package belay.ui.learn;

import belay.automaton.Word;
import belay.synthesis.Run;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The run as it first went and the latest fork of it, once there is one. */
final class Branches {
    private final LearnSession session;
    private final ObservableList<Run> runs = FXCollections.observableArrayList();

    Branches(LearnSession session) {
        this.session = session;
    }

    ObservableList<Run> runs() {
        return runs;
    }

    /** Goes on from this OracleS step with another piece of evidence banned. The first run is kept. */
    void fork(Word evidence) {
        session.cursorProperty()
                .get()
                .ifPresent(at -> session.work(() -> at.run().fork(at.index(), evidence), fork -> {
                    runs.setAll(List.of(runs.isEmpty() ? at.run() : runs.get(0), fork));
                    session.switchTo(fork, at.index());
                }));
    }

    void switchToTheOther() {
        session.cursorProperty().get().ifPresent(at -> {
            Run other = runs.get(at.run() == runs.get(0) ? 1 : 0);
            session.switchTo(other, Math.min(at.index(), other.size() - 1));
        });
    }

    void compare(Consumer<Fork.Comparison> then) {
        List<Run> both = List.copyOf(runs);
        session.work(() -> Fork.Comparison.of(both.get(0), both.get(1)), then);
    }
}

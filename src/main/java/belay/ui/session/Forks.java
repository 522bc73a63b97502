package belay.ui.session;

import belay.automaton.Word;
import belay.synthesis.Run;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The run as it first went and the latest fork of it, once there is one. */
public final class Forks {
    private final LearnSession session;
    private final ObservableList<Run> runs = FXCollections.observableArrayList();

    Forks(LearnSession session) {
        this.session = session;
    }

    public ObservableList<Run> runs() {
        return runs;
    }

    /** Goes on from this OracleS step with another piece of evidence banned. The first run is kept. */
    public void fork(Word evidence) {
        session.cursor()
                .ifPresent(at -> session.work(() -> at.run().fork(at.index(), evidence), fork -> {
                    runs.setAll(List.of(runs.isEmpty() ? at.run() : runs.get(0), fork));
                    session.switchTo(fork, at.index());
                }));
    }

    public void switchToTheOther() {
        session.cursor().ifPresent(at -> {
            Run other = runs.get(at.run() == runs.get(0) ? 1 : 0);
            session.switchTo(other, Math.min(at.index(), other.size() - 1));
        });
    }

    /** Finishes both runs, and gives a shortest string that can occur and that just one of them allows. */
    public void compare(BiConsumer<List<Run>, Optional<Word>> then) {
        List<Run> both = List.copyOf(runs);
        session.work(() -> both.get(0).firstDifference(both.get(1)), difference -> then.accept(both, difference));
    }
}

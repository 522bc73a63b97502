package belay.ui.learn.playback;

import belay.automaton.Word;
import belay.diagram.Point;
import belay.io.text.Narrator;
import belay.pctl.Solver;
import belay.synthesis.Event;
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** The iterations of a run so far, gathered step by step so that a long run is never read twice. */
final class Iterations {
    /** A run of up to this many iterations fits the timeline as it is. */
    private static final int SHORT_RUN = 14;

    private static final int SHORTEST_STRETCH = 3;

    final Run run;
    private final IntSupplier revealed;
    private final List<Integer> starts = new ArrayList<>();
    private final Set<Integer> opened = new HashSet<>();
    private int read;

    /**
     * A line of the timeline.
     *
     * @param target the step that a click on it goes to
     * @param number of the iteration; empty for the other lines
     * @param oracle the one that objected, ✓ if none did, and otherwise empty
     */
    record Entry(int target, String number, String oracle, String text, String fullText, Role role, boolean isCurrent) {
        Entry(int target, String text, Role role, boolean isCurrent) {
            this(target, "", "", text, text, role, isCurrent);
        }

        boolean isStretch() {
            return role == Role.FOLDED_STRETCH || role == Role.OPEN_STRETCH;
        }
    }

    /** What a line stands for. A click on a stretch opens or folds it, and its target is its first step. */
    enum Role {
        ITERATION,
        STEP,
        FOLDED_STRETCH,
        OPEN_STRETCH
    }

    /** {@code revealed} limits how many steps are listed. */
    Iterations(Run run, IntSupplier revealed) {
        this.revealed = revealed;
        this.run = run;
    }

    /** A line for each iteration or stretch of like ones, and below the current iteration a line for each of its steps. */
    List<Entry> entries(int current, Narrator narrator) {
        catchUp();
        List<Entry> entries =
                new ArrayList<>(List.of(new Entry(0, narrator.title(run.step(0)), Role.ITERATION, current == 0)));
        Set<Stretch.Kind> known = new HashSet<>();
        List<Boolean> repeats = IntStream.range(0, starts.size())
                .mapToObj(chapter -> run.step(lastStep(chapter)))
                .map(end -> starts.size() > SHORT_RUN && end.concludesIteration() && !known.add(Stretch.Kind.of(end)))
                .toList();
        int from = 0;
        while (from < starts.size()) {
            int to = from + 1;
            while (repeats.get(from) && to < starts.size() && repeats.get(to)) {
                to++;
            }
            boolean listed = to - from < SHORTEST_STRETCH || opened.contains(starts.get(from));
            if (to - from >= SHORTEST_STRETCH) {
                String told = new Stretch(IntStream.range(from, to)
                                .mapToObj(chapter -> run.step(lastStep(chapter)))
                                .toList())
                        .tell(narrator);
                entries.add(new Entry(
                        starts.get(from),
                        (from + 1) + "–" + to,
                        "",
                        told,
                        told,
                        listed ? Role.OPEN_STRETCH : Role.FOLDED_STRETCH,
                        false));
            }
            IntStream.range(from, to)
                    .filter(chapter -> listed || holds(chapter, current))
                    .forEach(chapter -> list(chapter, current, narrator, entries));
            from = to;
        }
        if (isOver()) {
            entries.add(new Entry(read - 1, "Result", Role.ITERATION, current == read - 1));
        }
        return entries;
    }

    /** Opens the stretch that begins at this step, or folds it again. */
    void toggle(int step) {
        if (!opened.remove(step)) {
            opened.add(step);
        }
    }

    private boolean holds(int chapter, int step) {
        return starts.get(chapter) <= step && step <= lastStep(chapter);
    }

    private void list(int chapter, int current, Narrator narrator, List<Entry> entries) {
        int last = lastStep(chapter);
        Step step = run.step(last);
        String oracle = "";
        String text = "under way";
        String fullText = text;
        if (step.concludesIteration() && step.event() instanceof Event.Judged judged) {
            Word word = judged.counterexample().orElse(null);
            String change =
                    judged instanceof Event.JudgedByP ? "+ " : judged.ban().isPresent() ? "− " : "";
            String sign = run.isPlain() ? "" : change;
            oracle = word == null ? "✓" : String.valueOf(judged.oracle());
            fullText = word != null ? sign + narrator.notation().word(word) : run.isPlain() ? "correct" : "all agree";
            // Strings begin alike, so names that were cut off would all look the same.
            text = word == null
                    ? fullText
                    : sign + narrator.notation().numbered().word(word);
        }
        entries.add(new Entry(last, String.valueOf(chapter + 1), oracle, text, fullText, Role.ITERATION, false));
        if (holds(chapter, current)) {
            IntStream.rangeClosed(starts.get(chapter), last)
                    .forEach(index -> entries.add(
                            new Entry(index, narrator.title(run.step(index)), Role.STEP, index == current)));
        }
    }

    /** The worst case with no supervisor at x = 0, and under each hypothesis that OracleS has judged, for one of the bounds. */
    List<Point> worstCases(int part) {
        catchUp();
        Solver.Range range = ((Event.Preprocessed) run.step(0).event()).range();
        boolean upper = run.parts().get(0).bound().comparison().isUpperBound();
        List<Point> points = new ArrayList<>(
                part > 0 ? List.of() : List.of(new Point(0, (upper ? range.max() : range.min()).doubleValue())));
        for (int chapter = 0; chapter < starts.size(); chapter++) {
            if (run.step(lastStep(chapter)).event() instanceof Event.JudgedByS judged && judged.part() == part) {
                points.add(new Point(chapter + 1, judged.worstCase().doubleValue()));
            }
        }
        return points;
    }

    int iterations() {
        return starts.size();
    }

    /** The last step of an iteration, kept within those that there are. */
    int endOf(int iteration) {
        return iteration < 1 || starts.isEmpty() ? 0 : lastStep(Math.min(iteration, starts.size()) - 1);
    }

    private int lastStep(int chapter) {
        return chapter + 1 < starts.size() ? starts.get(chapter + 1) - 1 : read - (isOver() ? 2 : 1);
    }

    private boolean isOver() {
        return run.step(read - 1).isLast();
    }

    private void catchUp() {
        if (read > revealed.getAsInt()) {
            read = 0;
            starts.clear();
        }
        for (int size = Math.min(run.size(), revealed.getAsInt()); read < size; read++) {
            if (run.step(read).iteration() > starts.size()) {
                starts.add(read);
            }
        }
    }
}

package belay.ui.learn.frame;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.diagram.AutomatonSketch;
import belay.diagram.Drawing;
import belay.diagram.Neighbourhood;
import belay.diagram.Placement;
import belay.diagram.Point;
import belay.diagram.Sketch;
import belay.io.figure.Hypotheses;
import belay.io.text.Narrator;
import belay.learn.Cell;
import belay.learn.Move;
import belay.learn.language.Target;
import belay.synthesis.Event;
import belay.synthesis.Reckoning;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.ui.graph.Trace;
import belay.ui.session.Cursor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the frames of one run, and keeps what later frames can use again. For one thread. */
final class FrameMaker {
    private static final int DRAWINGS_KEPT = 32;

    final Run run;
    private final int horizon;
    private final Hypotheses hypotheses;
    private final Map<Dfa, Placement> policies = new WeakHashMap<>();
    private final Map<List<Object>, Drawing> drawings = new HashMap<>();

    FrameMaker(Run run) {
        this.run = run;
        horizon = run.isPlain() ? Integer.MAX_VALUE : run.horizon();
        hypotheses = new Hypotheses(run);
    }

    Frame make(Frame.Request request) {
        Step step = request.cursor().step();
        List<Cursor> iteration = iterationUpTo(request.cursor());
        Set<Cell> corrected = iteration.get(0).step().move().orElse(null) instanceof Move.CellsCorrected change
                ? Set.copyOf(change.cells())
                : Set.of();
        TableLayout table = new TableLayout(step, corrected, request.notation(), request.fold() && !run.isPlain());
        Narrator narrator = Narrator.of(run, request.notation()).about(step.part());
        Optional<Trace> trace = trace(step, request.selection());
        Optional<Word> word = trace.map(Trace::word);
        // While the table is being corrected, its strings have nothing to do with the old hypothesis.
        boolean relevant = step.hasOwnHypothesis() || word.equals(Optional.of(step.counterexample()));
        Optional<Frame.Automaton> automaton = automaton(request, relevant ? word : Optional.empty());
        Optional<Frame.Automaton> policy = policy(step.event()).map(dfa -> drawPolicy(dfa, word, request.aside()));
        Optional<Frame.Automaton> target = Optional.empty();
        if (run.teacher().orElse(null) instanceof Target known) {
            Placement placement = policies.computeIfAbsent(known.dfa(), unused -> Hypotheses.of(known));
            target = Optional.of(draw(placement, "t", true, word, request.aside()));
        }
        Optional<Trace> cut = trace.map(whole -> new Trace(whole.word().prefix(horizon), whole.observation()));
        Optional<Reckoning> reckoning = run.isPlain() ? Optional.empty() : word.map(step.membership()::explain);
        List<Cursor> answers = iteration.stream()
                .filter(at -> at.step().event() instanceof Event.Judged)
                .toList();
        return new Frame(
                request, narrator, narrator.tell(step), table, automaton, policy, target, cut, reckoning, answers);
    }

    private List<Cursor> iterationUpTo(Cursor cursor) {
        int first = cursor.index();
        while (first > 0 && run.step(first - 1).iteration() == cursor.step().iteration()) {
            first--;
        }
        return IntStream.rangeClosed(first, cursor.index())
                .mapToObj(index -> new Cursor(run, index))
                .toList();
    }

    private static Optional<Trace> trace(Step step, Selection selection) {
        if (selection instanceof Selection.OfTrace picked) {
            return Optional.of(picked.trace());
        }
        if (selection instanceof Selection.OfWord asked) {
            return Optional.of(Trace.of(asked.word()));
        }
        if (selection instanceof Selection.OfCell picked) {
            return Optional.of(Trace.of(step.table().wordAt(picked.cell())));
        }
        if (step.event() instanceof Event.JudgedByB judged) {
            return Stream.concat(judged.block().stream(), judged.darkStates().stream())
                    .filter(dark -> judged.counterexample().equals(Optional.of(dark.history())))
                    .findFirst()
                    .map(dark -> new Trace(dark.history(), OptionalInt.of(dark.observation())));
        }
        return (step.event() instanceof Event.Judged judged
                        ? judged.counterexample()
                        : step.move().flatMap(FrameMaker::subject))
                .map(Trace::of);
    }

    private static Optional<Word> subject(Move move) {
        if (move instanceof Move.CellsFilled filled) {
            return Optional.of(move.table().wordAt(filled.example()));
        }
        if (move instanceof Move.CellsCorrected change) {
            List<Cell> cells = change.cells();
            return Optional.of(
                    cells.isEmpty() ? change.counterexample() : move.table().wordAt(cells.get(0)));
        }
        if (move instanceof Move.NotClosed open) {
            return Optional.of(open.word());
        }
        if (move instanceof Move.RowAdded added) {
            return Optional.of(added.word());
        }
        if (move instanceof Move.Probed probe) {
            return Optional.of(probe.query());
        }
        if (move instanceof Move.SplitFound found) {
            return Optional.of(found.search().counterexample());
        }
        if (move instanceof Move.SuffixesAdded added) {
            return Optional.of(added.counterexample());
        }
        return move instanceof Move.CounterexampleAdded added ? Optional.of(added.counterexample()) : Optional.empty();
    }

    private Optional<Frame.Automaton> automaton(Frame.Request request, Optional<Word> path) {
        Step step = request.cursor().step();
        if (step.event() instanceof Event.Finished end
                && step.iteration() == 0
                && end.result().outcome() == Result.Outcome.ALL_ALLOWED) {
            return Optional.of(draw(Placement.of(end.result().supervisor().dfa(), horizon), "q", false, path, request));
        }
        if (step.iteration() == 0 && run.step(0).event() instanceof Event.Preprocessed found) {
            return Optional.of(drawPolicy(found.safestPolicy(), path, request));
        }
        return step.hypothesis().map(hypothesis -> {
            boolean rejecting =
                    run.isPlain() || request.rejecting().appliesTo(step.dfa().stateCount());
            return draw(hypotheses.at(request.cursor().index()), "q", rejecting, path, request);
        });
    }

    private static Optional<Dfa> policy(Event event) {
        if (event instanceof Event.JudgedByP judged) {
            return Optional.of(judged.safestPolicy());
        }
        return event instanceof Event.JudgedByS judged ? Optional.of(judged.worstPolicy()) : Optional.empty();
    }

    private Frame.Automaton drawPolicy(Dfa strings, Optional<Word> path, Frame.Request request) {
        Placement placement = policies.computeIfAbsent(strings, dfa -> Placement.of(dfa.minimal(), horizon));
        return draw(placement, "p", false, path.filter(strings::accepts), request);
    }

    private Frame.Automaton draw(
            Placement placement, String letter, boolean rejecting, Optional<Word> path, Frame.Request request) {
        Frame.Focus focus = request.focus();
        AutomatonSketch whole = new AutomatonSketch(placement, request.notation()::label)
                .lettered(letter)
                .withRejectingState(rejecting)
                .showing(path.orElse(Word.EMPTY));
        Optional<Point> pane = focus.pane().filter(unused -> !focus.whole());
        if (drawings.size() > DRAWINGS_KEPT) {
            drawings.clear();
        }
        if (focus.whole() || !whole.isLarge()) {
            // The paths that are shown of a policy are all its own.
            Sketch base = letter.equals("p") ? whole.showing(Word.EMPTY).sketch() : whole.forAnyPath();
            Drawing still = drawings.computeIfAbsent(
                    List.of(base, pane),
                    unused -> pane.map(size -> base.drawWithin(size, AutomatonSketch.LEAST_ZOOM))
                            .orElseGet(base::drawRoomily));
            return new Frame.Automaton(placement, whole.drawOver(still), still.bounds(), path, List.of());
        }
        List<Integer> trail = focus.trail().isEmpty() ? whole.trail() : focus.trail();
        Drawing part = drawings.computeIfAbsent(
                List.of(whole.around(trail), pane),
                unused -> pane.map(size -> Neighbourhood.drawWithin(size, trail, whole::around))
                        .orElseGet(whole.around(trail)::drawRoomily));
        return new Frame.Automaton(placement, part, part.bounds(), path, trail);
    }
}

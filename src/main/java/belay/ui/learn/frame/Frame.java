package belay.ui.learn.frame;

import belay.automaton.Word;
import belay.diagram.Box;
import belay.diagram.Drawing;
import belay.diagram.Placement;
import belay.diagram.Point;
import belay.io.figure.TextTable;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Prose;
import belay.synthesis.Event;
import belay.synthesis.Reckoning;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.ui.common.ExportableTable;
import belay.ui.graph.Trace;
import belay.ui.session.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that the Learn view shows of one step, worked out in the background.
 *
 * @param automaton the hypothesis, or before learning and in its place, the safest policy
 * @param policy the policy that an oracle's proof rests on
 * @param target of plain L*, unless a person is the teacher
 * @param reckoning of the string that the step or the selection is about
 * @param answers of this iteration's oracles so far
 */
public record Frame(
        Request request,
        Narrator narrator,
        Prose narration,
        TableLayout table,
        Optional<Automaton> automaton,
        Optional<Automaton> policy,
        Optional<Automaton> target,
        Optional<Trace> trace,
        Optional<Reckoning> reckoning,
        List<Cursor> answers) {

    /** What a frame is made from. */
    public record Request(
            Cursor cursor,
            Selection selection,
            Notation notation,
            boolean fold,
            RejectingStateSwitch.Choice rejecting,
            Focus focus) {
        /** For an automaton other than the main one. */
        Request aside() {
            Focus plain = new Focus(focus.whole(), List.of(), Optional.empty());
            return new Request(cursor, selection, notation, fold, rejecting, plain);
        }
    }

    /** How a large automaton is looked at: whole, or along a trail of states, which if empty is that of the selected string. */
    public record Focus(boolean whole, List<Integer> trail, Optional<Point> pane) {}

    /** An automaton, drawn, with the word to light in it. If only a neighbourhood is drawn, {@code trail} leads there. */
    public record Automaton(Placement placement, Drawing drawing, Box room, Optional<Word> path, List<Integer> trail) {}

    public Step step() {
        return request.cursor().step();
    }

    public Run run() {
        return request.cursor().run();
    }

    public List<ExportableTable> tables() {
        List<ExportableTable> tables = new ArrayList<>();
        Notation notation = request.notation().unabbreviated();
        if (step().iteration() > 0) {
            tables.add(new ExportableTable("The table", () -> TextTable.of(step(), notation, request.fold())));
        }
        if (step().event() instanceof Event.JudgedByS judged
                && !judged.evidence().isEmpty()) {
            Narrator inFull = Narrator.of(run(), notation).about(step().part());
            tables.add(new ExportableTable("The evidence", () -> TextTable.ofEvidence(judged, inFull)));
        }
        return tables;
    }
}

package belay.ui.learn.explanation;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.synthesis.Event;
import belay.ui.common.BudgetBar;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.apache.commons.numbers.fraction.BigFraction;

/** The strings on which a policy fails, greatest risk first. */
public final class EvidenceList {
    private static final double LONGEST_BAR = 64;
    private static final int LONGEST_BESIDE = 24;

    private EvidenceList() {}

    /** The evidence added up against the budget. What is not listed makes up the rest of the bad mass. */
    public static Node bar(
            Narrator narrator, List<Event.RankedEvidence> evidence, BigFraction badMass, Optional<Word> banned) {
        List<BudgetBar.Piece> pieces = new ArrayList<>();
        evidence.forEach(piece -> pieces.add(new BudgetBar.Piece(piece.weight().doubleValue(), style(piece, banned))));
        double listed = pieces.stream().mapToDouble(BudgetBar.Piece::mass).sum();
        pieces.add(new BudgetBar.Piece(badMass.doubleValue() - listed, "rest"));
        return againstBudget(narrator, pieces, "all evidence " + narrator.mass(badMass));
    }

    static Node againstBudget(Narrator narrator, List<BudgetBar.Piece> pieces, String total) {
        BigFraction budget = narrator.bound().budget();
        return BudgetBar.captioned(pieces, budget.doubleValue(), "budget " + narrator.mass(budget), total);
    }

    /** A line for each piece. {@code tracing} wraps a line in the button that traces its string. */
    public static Node rows(
            Narrator narrator,
            List<Event.RankedEvidence> evidence,
            Optional<Word> banned,
            BiFunction<Trace, Node, Button> tracing) {

        if (evidence.isEmpty()) {
            return Widgets.paragraph("No string of this policy fails.", "muted");
        }
        VBox rows =
                Widgets.named(new VBox(Widgets.label("Evidence, greatest risk first", "section-title")), "evidence");
        double greatest = evidence.get(0).weight().doubleValue();
        boolean passed = banned.isEmpty();
        for (Event.RankedEvidence piece : evidence) {
            String style = style(piece, banned);
            Region bar = Widgets.styled(new Region(), "piece", style);
            bar.setPrefSize(Math.max(1.5, LONGEST_BAR * piece.weight().doubleValue() / greatest), 8);
            bar.setMaxHeight(Region.USE_PREF_SIZE);
            HBox lane = Widgets.row(0, bar);
            lane.setMinWidth(LONGEST_BAR);
            String note = piece.safe() ? (passed ? "safe" : "safe, skipped") : style.equals("culprit") ? "banned" : "";
            passed |= style.equals("culprit");
            Label status = Widgets.rigid(note, "small", style.equals("culprit") ? "alert" : "muted");
            Label risk = Widgets.rigid(narrator.mass(piece.weight()).toString(), "number");
            String string = narrator.notation().word(piece.word());
            Region line = line(string, Widgets.row(8, status, Widgets.spacer(), risk, lane));
            Button button = tracing.apply(Trace.of(piece.word()), line);
            line.prefWidthProperty().bind(rows.widthProperty().subtract(12));
            button.setPrefWidth(0);
            // Only a button that wraps has its height asked for at the width that it gets.
            button.setWrapText(true);
            button.setMinHeight(Region.USE_PREF_SIZE);
            Widgets.described(button, string + ": " + narrator.notation().spoken(piece.word()));
            rows.getChildren().add(button);
        }
        return rows;
    }

    /** A long string stands above its figures, which would squeeze it into a column. */
    private static Region line(String string, HBox figures) {
        Node label = Widgets.paragraph(string, "string");
        if (string.length() > LONGEST_BESIDE) {
            return new VBox(2, label, figures);
        }
        figures.getChildren().add(0, label);
        return figures;
    }

    private static String style(Event.RankedEvidence piece, Optional<Word> banned) {
        if (banned.equals(Optional.of(piece.word()))) {
            return "culprit";
        }
        return piece.safe() ? "safe" : "other";
    }
}

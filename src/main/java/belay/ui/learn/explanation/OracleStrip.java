package belay.ui.learn.explanation;

import belay.synthesis.Event;
import belay.ui.common.Widgets;
import belay.ui.learn.frame.Frame;
import belay.ui.session.Cursor;
import belay.ui.session.LearnSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The three oracles in the order in which they are asked, each with its answer in this iteration. */
final class OracleStrip extends GridPane {
    private static final String ORACLES = "PBS";
    private static final List<String> DUTIES = List.of("keeps the safest", "never blocks", "keeps the bound");
    private static final List<String> OBJECTIONS = List.of("loses the safest", "can block", "breaks the bound");

    private final List<Badge> badges = new ArrayList<>();
    private final LearnSession session;

    private record Badge(String name, Button button, FontIcon icon, Label note) {}

    OracleStrip(LearnSession session) {
        this.session = session;
        getStyleClass().add("oracle-strip");
        for (int index = 0; index < ORACLES.length(); index++) {
            Label note = Widgets.label("", "note");
            FontIcon icon = new FontIcon(Feather.CIRCLE);
            String name = "Oracle" + ORACLES.charAt(index);
            Label title = Widgets.label(name, "name");
            title.setGraphic(icon);
            Button button = new Button("", Widgets.styled(new VBox(title, note), "lines"));
            button.setId("oracle-" + ORACLES.charAt(index));
            button.setMaxWidth(Double.MAX_VALUE);
            button.setFocusTraversable(false);
            ColumnConstraints third = new ColumnConstraints();
            third.setPercentWidth(100.0 / ORACLES.length());
            getColumnConstraints().add(third);
            add(button, index, 0);
            badges.add(new Badge(name, button, icon, note));
        }
    }

    void show(Frame frame) {
        for (int index = 0; index < badges.size(); index++) {
            Optional<Cursor> answer = frame.answers().stream().skip(index).findFirst();
            boolean objects = answer.flatMap(at -> ((Event.Judged) at.step().event()).counterexample())
                    .isPresent();
            Badge badge = badges.get(index);
            Button button = badge.button();
            badge.icon().setIconCode(answer.isEmpty() ? Feather.CIRCLE : objects ? Feather.X : Feather.CHECK);
            badge.note().setText(objects ? OBJECTIONS.get(index) : DUTIES.get(index) + (answer.isEmpty() ? "?" : ""));
            button.setAccessibleText(
                    badge.name() + (answer.isEmpty() ? " is not asked yet" : objects ? " objects" : " agrees"));
            button.setOnAction(event -> answer.ifPresent(at -> session.goTo(at.index())));
            Widgets.mark(button, "agrees", answer.isPresent() && !objects);
            Widgets.mark(button, "objects", objects);
            Cursor here = frame.request().cursor();
            Widgets.mark(button, "current", answer.equals(Optional.of(here)));
        }
    }
}

package belay.ui.teaching;

import belay.analysis.exercise.Exercises;
import belay.io.report.Handout;
import belay.io.report.Worksheets;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Page;
import belay.ui.common.RefusedException;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.export.HandoutDialog;
import belay.ui.files.FileCommands;
import belay.ui.session.LearnSession;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;

/** Makes one exercise to work in the window, or worksheets for a class. */
final class ExerciseDialog {
    private final LearnSession session;
    private final WindowContext context;
    private final FileCommands files;
    private final TextField seed = field("1", "seed");
    private final TextField iterations = field("4", "iterations");
    private final TextField count = field("20", "count");
    private final ObjectProperty<Character> oracle = new SimpleObjectProperty<>('S');
    private final ObjectProperty<Handout.Format> format = new SimpleObjectProperty<>(Handout.Format.HTML);

    ExerciseDialog(LearnSession session, WindowContext context, FileCommands files) {
        this.session = session;
        this.context = context;
        this.files = files;
    }

    private static TextField field(String value, String id) {
        TextField field = Widgets.named(new TextField(value), id);
        field.setAccessibleText(id);
        field.setMaxWidth(130);
        return field;
    }

    void show() {
        GridPane form = new GridPane(12, 8);
        form.addRow(0, Widgets.label("Seed, such as a student’s number"), seed);
        HBox oracles = Widgets.segments(List.of('P', 'B', 'S'), String::valueOf, oracle);
        form.addRow(1, Widgets.label("An oracle that must object"), Widgets.row(0, oracles));
        form.addRow(2, Widgets.label("Iterations, at most"), iterations);
        HBox worksheets = Widgets.row(8, count, HandoutDialog.formatChoice(format));
        form.addRow(3, Widgets.label("Worksheets, from that seed on"), worksheets);
        BooleanBinding valid = Bindings.createBooleanBinding(
                () -> seed.getText().matches("\\d{1,18}")
                        && iterations.getText().matches("[2-9]|[1-9]\\d")
                        && count.getText().matches("[1-9]\\d{0,2}"),
                seed.textProperty(),
                iterations.textProperty(),
                count.textProperty());
        String rule = "Give whole numbers, with 2 to 99 iterations and at least 1 worksheet.";
        form.add(Widgets.shownWhen(Widgets.label(rule, "alert", "small"), valid.not()), 0, 4, 2, 1);
        context.ask(
                "A fresh small problem that needs a supervisor",
                form,
                new Command("Write Worksheets…", this::write).enabledWhen(valid),
                new Command("Open It", this::open).enabledWhen(valid));
    }

    private Exercises exercises() {
        return new Exercises(oracle.get(), Integer.parseInt(iterations.getText()));
    }

    private void open() {
        Exercises exercises = exercises();
        long first = Long.parseLong(seed.getText());
        Background search = new Background();
        context.dialogs().showProgress(search, "Looking for a problem…");
        search.run(() -> exercises.make(first), found -> {
            if (found.isEmpty()) {
                context.tell(Widgets.sentence(exercises.failure()));
                return;
            }
            session.source().leave();
            files.begin(found.get().model(), Page.LEARN);
        });
    }

    private void write() {
        Exercises exercises = exercises();
        long first = Long.parseLong(seed.getText());
        int many = Integer.parseInt(count.getText());
        Handout.Format language = format.get();
        files.exportWith("Folder of Worksheets", "worksheets", folder -> {
            List<String> kept = new ArrayList<>();
            try {
                Worksheets.write(Worksheets.of(exercises, first, many, language), folder, kept::add);
            } catch (IllegalArgumentException e) {
                throw new RefusedException(Background.describeInput(e));
            }
            return kept;
        });
    }
}

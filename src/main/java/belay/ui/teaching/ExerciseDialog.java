package belay.ui.teaching;

import belay.analysis.exercise.Exercises;
import belay.io.practice.Assignment;
import belay.io.report.Handout;
import belay.io.report.Roster;
import belay.io.report.Worksheets;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.RefusedException;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.export.HandoutDialog;
import belay.ui.files.FileCommands;
import belay.ui.learn.practice.Practices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;

/** Makes one exercise to practise in the window, or one for each student of a class. */
final class ExerciseDialog {
    private static final double ROW_HEIGHT = 42;
    private static final String SUPERVISOR = "A supervisor";
    private static final String PLAIN = "Plain L*";
    private static final String AT_MOST = "At most";
    private static final String EXACTLY = "Exactly";

    private final Practices practices;
    private final WindowContext context;
    private final FileCommands files;
    private final TextField seed = field("First seed", "1", "seed");
    private final TextField iterations = field("Iterations", "4", "iterations");
    private final TextField count = field("Number of students", "20", "count");
    private final ObjectProperty<String> kind = new SimpleObjectProperty<>(SUPERVISOR);
    private final ObjectProperty<String> length = new SimpleObjectProperty<>(EXACTLY);
    private final ObjectProperty<Character> oracle = new SimpleObjectProperty<>('S');
    private final ObjectProperty<Handout.Format> format = new SimpleObjectProperty<>(Handout.Format.HTML);
    private final ObjectProperty<Optional<Roster>> roster = new SimpleObjectProperty<>(Optional.empty());
    private final MenuButton column = Widgets.named(new MenuButton("Names From"), "roster-column");
    private final Label names = Widgets.named(Widgets.paragraph("", "small", "roster"), "names");
    private final VBox notes = Widgets.styled(new VBox(), "roster");
    private final Background reader = new Background();

    ExerciseDialog(Practices practices, WindowContext context, FileCommands files) {
        this.practices = practices;
        this.context = context;
        this.files = files;
    }

    private static TextField field(String name, String value, String id) {
        TextField field = Widgets.named(Widgets.input(name, value, ""), id);
        field.setPrefWidth(id.equals("seed") ? 130 : 64);
        return field;
    }

    void show() {
        BooleanBinding named = roster.isNotEqualTo(Optional.empty());
        HBox oracles = Widgets.segments(List.of('P', 'B', 'S'), String::valueOf, oracle);
        oracles.disableProperty().bind(kind.isEqualTo(PLAIN));
        HBox lengths = Widgets.segments(List.of(EXACTLY, AT_MOST), Function.identity(), length);
        lengths.disableProperty().bind(named);
        count.disableProperty().bind(named);
        Button choose = new Command("Roster…", this::chooseRoster).button();
        GridPane form = new GridPane(16, 0);
        form.addRow(
                0,
                Widgets.rigid("What is learnt"),
                Widgets.row(0, Widgets.segments(List.of(SUPERVISOR, PLAIN), Function.identity(), kind)));
        form.addRow(1, Widgets.rigid("An oracle that must object"), Widgets.row(0, oracles));
        form.addRow(2, Widgets.rigid("Iterations"), Widgets.row(8, lengths, iterations));
        form.addRow(
                3, Widgets.rigid("First seed"), Widgets.row(8, seed, Widgets.footnote("Each student takes the next.")));
        form.addRow(
                4,
                Widgets.rigid("Students"),
                Widgets.row(8, count, Widgets.label("or", "muted"), choose, Widgets.shownWhen(column, named)));
        form.add(
                Widgets.shownWhen(
                        new VBox(4, names, notes), names.textProperty().isNotEmpty()),
                1,
                5);
        form.addRow(6, Widgets.rigid("Worksheets and keys"), Widgets.row(0, HandoutDialog.formatChoice(format)));
        IntStream.rangeClosed(0, 6)
                .forEach(row ->
                        form.getRowConstraints().add(row == 5 ? new RowConstraints() : new RowConstraints(ROW_HEIGHT)));
        BooleanBinding valid = Bindings.createBooleanBinding(
                () -> seed.getText().matches("\\d{1,18}")
                        && iterations.getText().matches("[2-9]|[1-9]\\d")
                        && count.getText().matches("[1-9]\\d{0,2}")
                        && Integer.parseInt(count.getText()) <= Worksheets.MOST,
                seed.textProperty(),
                iterations.textProperty(),
                count.textProperty());
        String rule = "Give whole numbers, with 2 to 99 iterations and 1 to " + Worksheets.MOST + " students.";
        form.add(Widgets.shownWhen(Widgets.label(rule, "alert", "small"), valid.not()), 0, 7, 2, 1);
        String advice =
                "Give each student their .json file. It opens straight into practice, and Mark a Folder takes what they save. Keep the keys.";
        context.ask(
                "New exercise",
                new VBox(8, form, Widgets.paragraph(advice, "muted", "small", "dialog-text")),
                new Command("Practise the First", this::open).enabledWhen(valid),
                new Command("Write Them to a Folder…", this::write).enabledWhen(valid));
    }

    private void chooseRoster() {
        context.chooser().toOpen("Open a Roster").ifPresent(path -> read(path, Optional.empty()));
    }

    private void read(Path path, Optional<String> heading) {
        reader.run(
                () -> Roster.read(path, heading),
                found -> {
                    roster.set(Optional.of(found));
                    length.set(EXACTLY);
                    count.setText(String.valueOf(found.names().size()));
                    column.getItems().clear();
                    for (String each : found.columns()) {
                        MenuItem item = Widgets.item(each, () -> read(path, Optional.of(each)));
                        item.setMnemonicParsing(false);
                        column.getItems().add(item);
                    }
                    String first = String.join(
                            "; ",
                            found.names().subList(0, Math.min(3, found.names().size())));
                    String more = found.names().size() > 3 ? "; …" : "";
                    say("From " + found.source() + ": " + first + more, false);
                    notes.getChildren()
                            .setAll(
                                    found.warnings().isEmpty()
                                            ? List.of()
                                            : List.of(NotesLine.of(context, found.warnings())));
                },
                failure -> {
                    notes.getChildren().clear();
                    roster.set(Optional.empty());
                    say(Background.describe(failure), true);
                });
    }

    private void say(String text, boolean fault) {
        names.setText(text);
        names.getStyleClass().removeAll("muted", "alert");
        names.getStyleClass().add(fault ? "alert" : "muted");
    }

    private Exercises exercises() {
        return new Exercises(
                oracle.get(),
                Integer.parseInt(iterations.getText()),
                length.get().equals(EXACTLY),
                kind.get().equals(PLAIN));
    }

    private void open() {
        Exercises exercises = exercises();
        long first = Long.parseLong(seed.getText());
        Background search = new Background();
        context.dialogs().showProgress(search, "Looking for a problem…");
        search.run(
                () -> exercises.make(first),
                found -> practices.begin(found, new Assignment("", found.model().name())),
                failure -> context.tell(Background.describeInput(failure)));
    }

    private void write() {
        Exercises exercises = exercises();
        long first = Long.parseLong(seed.getText());
        List<String> students =
                roster.get().map(Roster::names).orElseGet(() -> Worksheets.unnamed(Integer.parseInt(count.getText())));
        Handout.Format language = format.get();
        files.exportWith("Folder of Exercises", "exercises", folder -> {
            List<String> kept = new ArrayList<>();
            try {
                Worksheets.write(Worksheets.of(exercises, first, students, language), folder, kept::add);
            } catch (IllegalArgumentException e) {
                throw new RefusedException(Background.describeInput(e));
            }
            return kept;
        });
    }
}

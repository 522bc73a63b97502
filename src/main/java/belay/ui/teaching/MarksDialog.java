package belay.ui.teaching;

import belay.io.practice.Assignment;
import belay.io.practice.Marks;
import belay.io.report.ClassMarks;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.FactTable;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.files.FileCommands;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The marks of a class, and what it found hardest. {@code open} shows the answers of one student. */
record MarksDialog(WindowContext context, FileCommands files, Path folder, ClassMarks marks, Consumer<Marks> open) {
    private static final List<String> HEADINGS = List.of("Right", "Hinted", "Wrong", "Skipped", "Score");

    void show() {
        // What could not be marked needs the teacher, so it must not lie out of sight.
        List<ClassMarks.Row> rows = marks.rows().stream()
                .sorted(Comparator.comparing(row -> row.error().isEmpty()))
                .toList();
        ListView<ClassMarks.Row> list = Widgets.named(new ListView<>(FXCollections.observableList(rows)), "marks");
        list.setAccessibleText("The marks of each student");
        list.setCellFactory(unused -> new RowCell());
        list.setPrefHeight(30 * Math.min(marks.rows().size(), 9) + 4);
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                // A list would keep it for itself.
                event.consume();
                context.dialogs().close();
            } else if (event.getCode() == KeyCode.ENTER
                    && !list.getSelectionModel().isEmpty()) {
                event.consume();
                choose(list.getSelectionModel().getSelectedItem());
            }
        });
        HBox heading = Widgets.styled(line("Student", "Exercise", figures(HEADINGS)), "marks-heading");
        VBox body = Widgets.styled(
                new VBox(
                        12,
                        Widgets.label(marks.summary() + " Click a row to see its answers."),
                        new VBox(4, heading, list)),
                "marks");
        if (!marks.hardestQuestions().isEmpty()) {
            Node questions = Widgets.named(listed("Most often wrong", marks.hardestQuestions()), "hardest");
            body.getChildren().add(new HBox(48, questions, listed("By topic", marks.hardestTopics())));
        }
        if (!marks.warnings().isEmpty()) {
            body.getChildren().add(NotesLine.of(context, marks.warnings()));
        }
        context.dialogs()
                .show(
                        "Marks in “" + folder.getFileName() + "”",
                        body,
                        Dialogs.dismiss("Close"),
                        new Command("Save as CSV…", this::save));
    }

    private static Node listed(String title, List<ClassMarks.Difficulty> hardest) {
        FactTable facts = new FactTable();
        hardest.stream().limit(5).forEach(each -> facts.with(each.question(), each.tally()));
        return new VBox(6, Widgets.label(title, "card-title"), facts);
    }

    private void save() {
        show();
        files.exportWith("Table of Marks", "marks.csv", path -> {
            marks.save(path, folder);
            return List.of();
        });
    }

    private void choose(ClassMarks.Row row) {
        row.marks()
                .ifPresentOrElse(
                        open,
                        () -> context.inform(
                                row.file(), Widgets.sentence(row.error().orElseThrow())));
    }

    private static HBox line(String student, String exercise, Node rest) {
        return Widgets.row(
                12, Widgets.label(student, "marks-student"), Widgets.label(exercise, "muted", "marks-exercise"), rest);
    }

    private static Node figures(List<String> texts) {
        return Widgets.row(
                0,
                texts.stream().map(text -> Widgets.label(text, "marks-figure")).toArray(Node[]::new));
    }

    private final class RowCell extends ListCell<ClassMarks.Row> {
        RowCell() {
            setPrefWidth(0);
            setText("");
            setOnMouseClicked(event -> {
                if (!isEmpty()) {
                    choose(getItem());
                }
            });
        }

        @Override
        protected void updateItem(ClassMarks.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            if (row == null) {
                setGraphic(null);
                return;
            }
            Node result = row.marks()
                    .map(own -> figures(List.of(
                            String.valueOf(own.right()),
                            String.valueOf(own.count(Marks.Verdict.HINTED)),
                            String.valueOf(own.wrong()),
                            String.valueOf(own.skipped()),
                            Marks.percent(own.score()))))
                    .orElseGet(
                            () -> Widgets.label(Widgets.sentence(row.error().orElseThrow()), "alert", "marks-error"));
            Assignment whose = row.assignment();
            setId("marked-" + getIndex());
            setGraphic(line(whose.student().isEmpty() ? row.file() : whose.student(), whose.exercise(), result));
        }
    }
}

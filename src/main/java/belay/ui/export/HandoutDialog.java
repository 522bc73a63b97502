package belay.ui.export;

import belay.io.report.Handout;
import belay.io.text.Notation;
import belay.synthesis.Run;
import belay.ui.common.Command;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.files.FileCommands;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** Writes a handout. The run in the Learn view stays where it is. */
public final class HandoutDialog {
    private HandoutDialog() {}

    public static void show(WindowContext context, FileCommands files, Run problem, Notation notation) {
        ObjectProperty<Handout.Format> format = new SimpleObjectProperty<>(Handout.Format.HTML);
        CheckBox worksheet = Widgets.named(
                new CheckBox("As a worksheet: blank cells and answers, and a key at the end"), "worksheet");

        Runnable save = () -> {
            Run run = problem.isPlain() && problem.isOver() ? problem : problem.afresh(problem.handler());
            Handout.Format language = format.get();
            boolean blank = worksheet.isSelected();
            String name = (run.isPlain() ? "language" : files.baseName()) + (blank ? "-worksheet." : "-handout.");
            String extension = language == Handout.Format.HTML ? "html" : "tex";
            files.export("Handout", name + extension, () -> Handout.of(run, notation, language, blank));
        };
        VBox choices = new VBox(12, formatChoice(format), worksheet);
        context.ask("Write the whole run as a handout", choices, new Command("Save…", save));
    }

    public static Node formatChoice(ObjectProperty<Handout.Format> format) {
        return Widgets.segments(
                List.of(Handout.Format.values()), choice -> choice == Handout.Format.HTML ? "HTML" : "LaTeX", format);
    }
}

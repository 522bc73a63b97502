package belay.ui.supervisor;

import belay.diagram.AutomatonSketch;
import belay.io.TextFile;
import belay.io.export.Export;
import belay.io.export.ExportFormat;
import belay.pctl.Formula;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.RefusedException;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.files.FileCommands;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Sends the current supervisor to a file as code, a table, a figure or words. */
record ExportDialog(OpenSupervisor held, Formula formula, FileCommands files, WindowContext context) {

    void show() {
        ObjectProperty<ExportFormat> format = new SimpleObjectProperty<>(ExportFormat.PYTHON);
        Label about = Widgets.paragraph("", "muted", "dialog-text");
        about.setMinHeight(60);
        about.setAlignment(Pos.TOP_LEFT);
        Observe.now(() -> about.setText(describe(format.get()) + caveat(format.get())), format);
        HBox formats = Widgets.segments(List.of(ExportFormat.values()), ExportFormat::title, format);
        context.ask(
                "Export the supervisor", new VBox(10, formats, about), new Command("Save…", () -> save(format.get())));
    }

    private String caveat(ExportFormat format) {
        return held.isShield() && !format.takesAnyShield() ? " A shield fits this only if it has few histories." : "";
    }

    private static String describe(ExportFormat format) {
        return switch (format) {
            case RULES -> "What it forbids, in words.";
            case PYTHON -> "A class that needs only the standard library, and a wrapper for Gymnasium.";
            case C -> "C99 that allocates nothing.";
            case JAVA -> "One class that needs no library. It is called after the file.";
            case CSV -> "A row for each transition.";
            case DOT -> "All of its states, for Graphviz.";
            case SVG, TIKZ -> "A figure of up to " + AutomatonSketch.MOST_STATES + " states.";
        };
    }

    private void save(ExportFormat chosen) {
        String own = formula.model().name();
        String model = own.isEmpty() ? files.baseName() : own;

        String name = (chosen == ExportFormat.JAVA ? "Supervisor." : "supervisor.") + chosen.extension();
        files.exportWith("Supervisor", name, path -> {
            Export.Written written = new Export(model, formula, held.fittedTo(formula))
                    .as(chosen, path, "")
                    .orElseThrow(() -> new RefusedException(Export.TOO_LARGE));
            TextFile.write(path, written.text());
            return written.warnings();
        });
    }
}

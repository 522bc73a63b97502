package belay.ui.export;

import belay.ui.document.Analysis;
import belay.ui.common.Background;
import javafx.scene.control.CheckBox;
import javafx.scene.input.Clipboard;
import javafx.scene.paint.Color;
import belay.ui.common.Command;
import java.util.function.Consumer;
import javafx.scene.input.DataFormat;
import belay.ui.common.Desk;
import belay.ui.graph.DiagramView;
import belay.ui.common.Dialogs;
import belay.io.figure.Dot;
import belay.io.figure.Figure;
import belay.ui.files.FileCommands;
import belay.pctl.Formula;
import java.util.function.Function;
import javafx.scene.layout.HBox;
import belay.io.report.Handout;
import javafx.scene.image.Image;
import belay.ui.learn.LearnSession;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import belay.io.text.Notation;
import javafx.beans.property.ObjectProperty;
import belay.ui.common.Observe;
import java.util.Optional;
import belay.ui.common.Page;
import belay.ui.document.Reading;
import belay.synthesis.Run;
import javafx.beans.property.SimpleObjectProperty;
import belay.synthesis.Step;
import java.util.stream.Stream;
import java.util.function.Supplier;
import belay.io.figure.Svg;
import belay.io.figure.TextTable;
import belay.io.figure.Tikz;
import java.util.TreeMap;
import javafx.scene.layout.VBox;
import belay.ui.common.Widgets;

/** The dialogs that export what is in sight, and the handout. */
public final class Exports {
    private static final String TABLE = "The table";
    private static final Map<String, String> EXTENSIONS =
            Map.of("SVG", "svg", "PNG", "png", "TikZ", "tex", "DOT", "dot", "LaTeX", "tex", "CSV", "csv", "Markdown", "md", "HTML", "html");

    private final Desk desk;
    private final FileCommands files;
    private final LearnSession session;
    private final Analysis analysis;

    public Exports(Desk desk, FileCommands files, LearnSession session, Analysis analysis) {
        this.desk = desk;
        this.files = files;
        this.session = session;
        this.analysis = analysis;
    }

    /** Offers each diagram of the view in front, and in the Learn view the table. */
    public void figure(Node view) {
        Map<String, DiagramView> diagrams = new TreeMap<>();
        view.lookupAll(".diagram").stream()
                .map(DiagramView.class::cast)
                .filter(diagram -> isInSight(diagram) && !diagram.drawing().states().isEmpty())
                .forEach(diagram -> diagrams.put(diagram.name(), diagram));
        Optional<Step> step = session.cursorProperty().get().map(LearnSession.Cursor::step).filter(at -> desk.page().get() == Page.LEARN && at.iteration() > 0);
        List<String> subjects = Stream.concat(diagrams.keySet().stream(), step.stream().map(unused -> TABLE)).toList();
        if (subjects.isEmpty()) {
            desk.dialogs().tell("There is no diagram or table in this view yet.");
            return;
        }
        ObjectProperty<String> subject = new SimpleObjectProperty<>(subjects.get(0));
        ObjectProperty<String> format = new SimpleObjectProperty<>("");
        HBox formats = Widgets.row(0);
        Observe.now(
                () -> {
                    List<String> offered = subject.get().equals(TABLE) ? List.of("LaTeX", "CSV", "Markdown") : List.of("SVG", "PNG", "TikZ", "DOT");
                    format.set(offered.contains(format.get()) ? format.get() : offered.get(0));
                    formats.getChildren().setAll(Widgets.segments(offered, Function.identity(), format));
                },
                subject);
        Consumer<Boolean> send = toFile -> Optional.ofNullable(diagrams.get(subject.get()))
                .ifPresentOrElse(diagram -> send(diagram, format.get(), toFile), () -> send(table(step.orElseThrow(), format.get()), "table", format.get(), toFile));
        desk.dialogs().show(
                "Export a figure or a table",
                new VBox(10, Widgets.segments(subjects, Function.identity(), subject), formats),
                Dialogs.dismiss("Cancel"),
                new Command("Copy", () -> send.accept(false)),
                new Command("Save…", () -> send.accept(true)));
    }

    private static boolean isInSight(Node node) {
        return node.isVisible() && (node.getParent() == null || isInSight(node.getParent()));
    }

    private Supplier<String> table(Step step, String format) {
        Notation notation = desk.settings().notation(session.cursorProperty().get().orElseThrow().run().formula().dynamics().alphabet());
        boolean fold = desk.settings().foldRowsProperty().get();
        return () -> {
            TextTable table = TextTable.of(step, notation, fold);
            return format.equals("CSV") ? table.csv() : format.equals("Markdown") ? table.markdown() : table.latex("tabular");
        };
    }

    private void send(DiagramView diagram, String format, boolean toFile) {
        Figure figure = diagram.figure();
        if (!format.equals("PNG")) {
            send(() -> format.equals("SVG") ? Svg.of(figure) : format.equals("DOT") ? Dot.of(figure) : Tikz.of(figure), "figure", format, toFile);
            return;
        }
        Image picture = diagram.picture(desk.settings().darkProperty().get() ? Color.web("#0d1117") : Color.WHITE);
        if (toFile) {
            files.exportBytes("Figure", files.baseName() + "-figure.png", () -> Png.of(picture), () -> {});
        } else {
            copy(DataFormat.IMAGE, picture);
        }
    }

    private void send(Supplier<String> text, String what, String format, boolean toFile) {
        if (toFile) {
            files.export(what.equals("table") ? "Table" : "Figure", files.baseName() + "-" + what + "." + EXTENSIONS.get(format), text, () -> {});
        } else {
            new Background().run(text, made -> copy(DataFormat.PLAIN_TEXT, made));
        }
    }

    private void copy(DataFormat format, Object content) {
        Clipboard.getSystemClipboard().setContent(Map.of(format, content));
        desk.dialogs().tell("Copied to the clipboard.");
    }

    /** The handout is of a run of its own, so the one in the Learn view stays where it is. */
    public void handout() {
        Optional<Reading> reading = analysis.readingProperty().get();
        Optional<Formula> formula = reading.flatMap(Reading::requirement);
        if (formula.isEmpty()) {
            reading.ifPresent(found -> desk.dialogs().tell(found.obstacle()));
            return;
        }
        ObjectProperty<String> format = new SimpleObjectProperty<>("HTML");
        CheckBox worksheet = Widgets.named(new CheckBox("As a worksheet: blank cells and answers, and a key at the end"), "worksheet");
        Notation notation = desk.settings().notation(formula.get().dynamics().alphabet());
        desk.dialogs().show("Write the whole run as a handout", new VBox(12, Widgets.segments(List.of("HTML", "LaTeX"), Function.identity(), format), worksheet), Dialogs.dismiss("Cancel"), new Command("Save…", () -> {
            Run run = session.newRun(formula.get());
            Handout.Format language = format.get().equals("HTML") ? Handout.Format.HTML : Handout.Format.LATEX;
            boolean blank = worksheet.isSelected();
            files.export("Handout", files.baseName() + (blank ? "-worksheet." : "-handout.") + EXTENSIONS.get(format.get()), () -> Handout.of(run, notation, language, blank), () -> {});
        }));
    }
}

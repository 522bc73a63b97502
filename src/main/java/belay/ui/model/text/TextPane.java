package belay.ui.model.text;

import belay.io.formats.ModelText;
import belay.io.formats.TextBuild;
import belay.io.prism.Extent;
import belay.io.prism.PrismText;
import belay.io.text.Prose;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Progress;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.ConstantsDialog;
import belay.ui.document.Document;
import belay.ui.document.Rebuilder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.ClipboardActions;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Text tab: the document's text, and under it how its model stands. */
public final class TextPane extends BorderPane {
    private static final String FAULT = "fault";

    private final Document document;
    private final Rebuilder rebuilder;
    private final WindowContext context;
    private final ObjectProperty<OptionalInt> command;
    private final CodeEditor editor = new CodeEditor();
    private final Completions completions = new Completions(editor);
    private final FindBar finder = new FindBar(editor);
    private final Background nameFinder = new Background();
    private final Label status = Widgets.named(Widgets.growing(Widgets.paragraph("")), "text-status");
    private final HBox cures = Widgets.row(6);
    private final HBox footer;
    private boolean following;
    private int commandLine;
    private String shown = "";

    /** {@code command} is kept at the number of the command that the caret is in. */
    public TextPane(
            Document document, Rebuilder rebuilder, WindowContext context, ObjectProperty<OptionalInt> command) {
        this.document = document;
        this.rebuilder = rebuilder;
        this.context = context;
        this.command = command;
        status.setMaxWidth(Double.MAX_VALUE);
        status.setPrefWidth(0);
        status.setOnMouseClicked(event -> goToFault());
        cures.setMinWidth(USE_PREF_SIZE);
        Progress building =
                new Progress(rebuilder.busyProperty(), new SimpleStringProperty("Building…"), rebuilder::cancel);
        building.setMinWidth(USE_PREF_SIZE);
        footer = Widgets.styled(Widgets.row(8, status, cures, building), "card-footer", "text-status");
        setTop(finder);
        setCenter(new StackPane(new VirtualizedScrollPane<>(editor), completions));
        setBottom(footer);
        setMinWidth(0);
        editor.plainTextChanges().filter(change -> !following).subscribe(change -> {
            shown = editor.getText();
            document.type(shown);
        });
        Observe.changes(this::findCommand, editor.caretPositionProperty());
        editor.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> findCommand());
        Observe.changes(() -> goTo(new Extent(0, 0), false), document.openingsProperty());
        Observe.now(this::follow, document.textProperty());
        Observe.now(this::report, document.buildProperty(), rebuilder.faultProperty());
    }

    /** Shows a change that was not typed here. After an undo, the caret goes to it. */
    private void follow() {
        String text = document.text().map(ModelText::text).orElse("");
        if (!text.equals(shown)) {
            boolean edited = !shown.isEmpty() && !document.isFresh();
            shown = text;
            following = true;
            int end = editor.become(text);
            following = false;
            if (!edited || editor.isFocused()) {
                goTo(edited ? new Extent(end, end) : new Extent(0, 0), false);
            }
            markRemarks();
        }
    }

    private Optional<TextBuild> currentBuild() {
        return document.buildProperty()
                .get()
                .filter(build -> build.source().text().equals(shown));
    }

    private Optional<Rebuilder.Fault> currentFault() {
        return rebuilder.faultProperty().get().filter(fault -> fault.text().equals(shown));
    }

    private void markRemarks() {
        editor.mark(
                FAULT,
                currentFault().flatMap(fault -> fault.remark().place()).stream().toList());
        if (document.buildProperty().get().isEmpty()) {
            editor.mark("idle", List.of());
        }
        currentBuild()
                .ifPresent(build -> editor.mark(
                        "idle",
                        build.remarks().stream()
                                .flatMap(remark -> remark.place().stream())
                                .toList()));
        findCommand();
    }

    private void report() {
        markRemarks();
        if (document.isFresh()) {
            editor.marked(FAULT).forEach(place -> editor.reveal(place.start()));
        }
        String text = document.text().map(ModelText::text).orElse("");
        nameFinder.run(() -> PrismText.names(text), completions::setNames);
        Optional<Rebuilder.Fault> fault = rebuilder.faultProperty().get();
        Widgets.mark(footer, FAULT, fault.isPresent());
        status.setGraphic(new FontIcon(fault.isPresent() ? Feather.X_CIRCLE : Feather.CHECK_CIRCLE));
        status.setText(fault.map(found -> Widgets.sentence(found.remark().located(found.text())))
                .or(() -> document.buildProperty().get().map(build -> Prose.size(build.model())))
                .orElse(""));
        status.setVisible(!status.getText().isEmpty());
        cures.getChildren()
                .setAll(fault.flatMap(this::cure).map(cure -> cure.button("small")).stream()
                        .toList());
    }

    private Optional<Command> cure(Rebuilder.Fault fault) {
        if (!fault.missing().isEmpty()) {
            return Optional.of(
                    new Command("Give Values…", () -> ConstantsDialog.askFor(document, context, fault.missing())));
        }
        if (!fault.remark().isError()) {
            return Optional.of(new Command("Build It", rebuilder::build));
        }
        Optional<Command> mending = fault.remark()
                .mend()
                .map(mend -> new Command(mend.title(), () -> {
                    if (fault.text().equals(shown)) {
                        editor.requestFocus();
                        document.endGesture();
                        document.editText(
                                mend.title(),
                                source -> source.withText(mend.place().replacedIn(source.text(), mend.replacement())));
                    }
                }));
        // A value that was given may be the cause, and with no model there is no slider to change it.
        return mending.or(() -> Optional.of(new Command(
                        "Give Other Values…", () -> ConstantsDialog.askFor(document, context, givenNames())))
                .filter(unused -> document.buildProperty().get().isEmpty()
                        && !givenNames().isEmpty()));
    }

    private List<String> givenNames() {
        return document.text().stream()
                .flatMap(text -> text.given().keySet().stream())
                .sorted()
                .toList();
    }

    /** While the text is ahead of the model, the places of its commands are not known. The command then stays until the caret leaves its line. */
    private void findCommand() {
        if (!editor.isFocused()) {
            return;
        }
        int caret = editor.getCaretPosition();
        Optional<List<Extent>> commands = currentBuild().map(TextBuild::commands);
        if (commands.isPresent()) {
            command.set(IntStream.range(0, commands.get().size())
                    .filter(number -> commands.get().get(number).touches(caret))
                    .findFirst());
            commandLine = editor.getCurrentParagraph();
        } else if (commandLine != editor.getCurrentParagraph()) {
            command.set(OptionalInt.empty());
        }
    }

    /** Highlights these commands, and scrolls to the first. */
    public void light(List<Integer> commands) {
        List<Extent> places = currentBuild().stream()
                .flatMap(build -> commands.stream().map(build.commands()::get))
                .toList();
        if (!places.equals(editor.marked("lit")) && !editor.isFocused()) {
            places.stream().findFirst().ifPresent(place -> editor.reveal(place.start()));
        }
        editor.mark("lit", places);
    }

    /** Puts the caret at the start of a stretch, or selects it. */
    public void goTo(Extent place, boolean selecting) {
        editor.select(selecting ? place : new Extent(place.start(), place.start()));
        findCommand();
    }

    public void goToFault() {
        editor.requestFocus();
        editor.marked(FAULT).forEach(place -> goTo(place, true));
    }

    public void find() {
        finder.open();
    }

    public void complete() {
        editor.requestFocus();
        completions.offer(0);
    }

    public void toggleComment() {
        editor.toggleComment();
    }

    /** For the Edit menu. */
    public ClipboardActions<?, ?, ?> clipboard() {
        return editor;
    }

    public void selectAll() {
        editor.selectAll();
    }

    @Override
    public void requestFocus() {
        editor.requestFocus();
    }
}

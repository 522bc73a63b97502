package belay.ui.teaching;

import belay.io.formats.TargetFile;
import belay.learn.language.HumanTeacher;
import belay.learn.language.RegexException;
import belay.learn.language.Target;
import belay.learn.language.Teacher;
import belay.model.Pomdp;
import belay.synthesis.Run;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Document;
import belay.ui.files.FileCommands;
import belay.ui.session.LearnSession;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Chooses the target of plain L*. It stands in place of the formula while a language is learnt. */
public final class LanguageBar extends VBox {
    private final LearnSession session;
    private final WindowContext context;
    private final Background background = new Background();
    private final TextField field = Widgets.named(new TextField(), "regex");
    private final Label caption = Widgets.named(Widgets.paragraph("", "small"), "regex-caption");

    LanguageBar(LearnSession session, Document document, WindowContext context, FileCommands files) {
        super(4);
        this.session = session;
        this.context = context;
        getStyleClass().add("language-bar");
        field.setAccessibleText("The target, as a regular expression");
        field.setPromptText("a regular expression, such as (a|b)*abb");
        field.setOnAction(event -> learn(field.getText()));
        MenuButton others = Widgets.named(new MenuButton("Other Targets"), "targets");
        List<MenuItem> items = others.getItems();
        Target.SAMPLES.forEach(sample -> items.add(Widgets.item(sample.name(), () -> learn(sample.regex()))));
        items.add(new SeparatorMenuItem());
        items.add(Widgets.item("Be the Teacher Yourself…", this::askForLetters));
        items.add(Widgets.item("The DFA Drawn in the Model View", () -> learnDrawn(document.model())));
        items.add(Widgets.item("Open a DFA…", () -> open(files)));
        Button back = new Command("Back to the POMDP", session.source()::leave).button();
        HBox row = Widgets.row(8, Widgets.rigid("Plain L*", "card-title"), Widgets.growing(field), others, back);
        getChildren().addAll(row, caption);
        Observe.now(
                () -> session.source().guest().flatMap(Run::teacher).ifPresent(this::introduce),
                session.source().guestProperty());
    }

    private void introduce(Teacher teacher) {
        String more = teacher instanceof Target target && !target.warnings().isEmpty()
                ? "Warning, " + String.join("; ", target.warnings()) + "."
                : "Type another expression, and press Enter.";
        String letters = String.join(", ", teacher.letters());
        say("The learner is to find " + teacher.description() + ", over " + letters + ". " + more, false);
    }

    private void learnDrawn(Pomdp model) {
        String advice =
                " To draw one, start a new model, use its actions as letters, and give the accepting states the label “accept”.";
        background.run(
                () -> Target.ofModel(model),
                this::take,
                failure -> context.inform("The model is not a DFA", Background.describeInput(failure) + advice));
    }

    private void open(FileCommands files) {
        context.chooser()
                .toOpen("Open a DFA")
                .ifPresent(path -> background.run(() -> TargetFile.read(path), this::take, files::refuse));
    }

    public void edit() {
        field.requestFocus();
    }

    void learn(String regex) {
        if (!field.getText().equals(regex)) {
            field.setText(regex);
        }
        background.run(() -> Target.ofRegex(regex, List.of()), this::start, failure -> {
            String place = "";
            if (failure instanceof RegexException fault) {
                field.requestFocus();
                field.selectRange(fault.start(), fault.end());
                place = "Column " + (fault.start() + 1) + ": ";
            }
            say(place + Background.describeInput(failure), true);
        });
    }

    private void take(Teacher teacher) {
        field.clear();
        start(teacher);
    }

    private void start(Teacher teacher) {
        context.page().set(Page.LEARN);
        session.source().learn(teacher);
        // The arrow keys step only once the field has let go of them.
        requestFocus();
    }

    private void askForLetters() {
        TextField letters = Widgets.named(new TextField("ab"), "letters");
        letters.setAccessibleText("The letters");
        String question =
                "Think of a regular language, and step. The learner asks, and you answer. Which letters does it have?";
        VBox body = new VBox(8, Widgets.paragraph(question, "dialog-text"), letters);
        context.ask("You are the teacher", body, new Command("Start", () -> {
            String typed = letters.getText();
            background.run(
                    () -> new HumanTeacher(Target.lettersOf(typed)),
                    this::take,
                    failure -> say(Background.describeInput(failure), true));
        }));
    }

    private void say(String text, boolean fault) {
        caption.setText(text);
        Widgets.mark(field, "faulty", fault);
        caption.getStyleClass().removeAll("muted", "alert");
        caption.getStyleClass().add(fault ? "alert" : "muted");
    }
}

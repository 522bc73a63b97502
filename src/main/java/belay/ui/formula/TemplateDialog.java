package belay.ui.formula;

import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Writes a formula from a {@link Template}, and says in plain words what that formula means before it is added. */
final class TemplateDialog {
    private static final int MOST_CHOICES = 500;

    private final Vocabulary words;
    private final Optional<Dynamics> dynamics;
    private final ObjectProperty<Template> template = new SimpleObjectProperty<>(Template.REACH);
    private final Map<Template.Blank, String> values = new EnumMap<>(Template.Blank.class);
    private final GridPane form = new GridPane(14, 8);
    private final Label text = Widgets.named(Widgets.paragraph("", "template-text"), "template-text");
    private final Label meaning = Widgets.named(Widgets.paragraph("", "readback"), "template-meaning");
    private final BooleanProperty sound = new SimpleBooleanProperty();
    private final Background background = new Background();

    private TemplateDialog(Pomdp model, Optional<Dynamics> dynamics) {
        words = new Vocabulary(model);
        this.dynamics = dynamics;
    }

    /** With no dynamics, as when the model has errors, the formula is not read. */
    static void show(WindowContext context, Pomdp model, Optional<Dynamics> dynamics, Consumer<String> add) {
        TemplateDialog dialog = new TemplateDialog(model, dynamics);
        Node body = dialog.body();
        context.ask(
                "Add a formula",
                body,
                new Command("Add", () -> add.accept(dialog.text.getText())).enabledWhen(dialog.sound));
        Observe.changes(dialog.background::cancel, body.sceneProperty());
    }

    private Node body() {
        VBox list = new VBox(1);
        for (Template own : Template.values()) {
            Button row = Widgets.traceRow(
                    "template-" + own.name().toLowerCase(Locale.ROOT),
                    Widgets.label(own.title),
                    false,
                    () -> template.set(own));
            row.setDisable(own.blanks().contains(Template.Blank.REWARD)
                    && words.rewards().isEmpty());
            Observe.now(() -> Widgets.mark(row, "current", template.get() == own), template);
            list.getChildren().add(row);
        }
        list.setMinWidth(240);
        VBox right = new VBox(12, form, Widgets.spacer(), text, meaning);
        right.setPrefWidth(500);
        Observe.now(this::layOut, template);
        return new HBox(20, list, right);
    }

    /** Numbers carry over from one template to the next. */
    private void layOut() {
        values.keySet().removeIf(blank -> blank.usual.isEmpty());
        template.get().suggested(words).forEach(values::putIfAbsent);
        form.getChildren().clear();
        for (Template.Blank blank : template.get().blanks()) {
            Label name = Widgets.rigid(blank.title, "muted");
            name.setPrefWidth(180);
            form.addRow(
                    form.getRowCount(),
                    name,
                    Widgets.named(input(blank), "blank-" + blank.name().toLowerCase(Locale.ROOT)));
        }
        form.getChildren().get(1).requestFocus();
        read();
    }

    private Control input(Template.Blank blank) {
        Consumer<String> set = value -> {
            values.put(blank, value);
            read();
        };
        if (!blank.usual.isEmpty()) {
            TextField field = Widgets.input(blank.title, values.getOrDefault(blank, ""), "");
            field.setMaxWidth(90);
            field.textProperty().addListener((observed, before, typed) -> set.accept(typed.strip()));
            return field;
        }
        ComboBox<String> choice = new ComboBox<>();
        choice.getItems()
                .setAll(blank.choices(words).stream().limit(MOST_CHOICES).toList());
        choice.setValue(values.get(blank));
        choice.setPrefWidth(260);
        choice.setAccessibleText(blank.title);
        choice.valueProperty().addListener((observed, before, chosen) -> set.accept(chosen));
        return choice;
    }

    private void read() {
        try {
            text.setText(template.get().filled(values));
        } catch (IllegalArgumentException e) {
            background.cancel();
            tell(Background.describeInput(e), false);
            return;
        }
        String formula = text.getText();
        dynamics.ifPresentOrElse(
                model -> background.run(
                        () -> FormulaViewModel.inWords(Formula.parse(formula, model)),
                        said -> tell(said, true),
                        failure -> tell(Background.describe(failure), false)),
                () -> tell("The model has errors, so the formula cannot be read yet.", true));
    }

    private void tell(String said, boolean canBeAdded) {
        meaning.setText(said);
        Widgets.mark(meaning, "fault", !canBeAdded);
        sound.set(canBeAdded);
    }
}

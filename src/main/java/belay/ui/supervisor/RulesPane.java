package belay.ui.supervisor;

import belay.analysis.SupervisedSystem;
import belay.io.text.Notation;
import belay.io.text.RuleNarration;
import belay.pctl.Formula;
import belay.synthesis.rules.Rule;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Progress;
import belay.ui.common.ProseView;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** What the supervisor forbids, in words. Pointing at a rule marks it on the model. */
final class RulesPane extends VBox implements SupervisorTool {
    private static final int MOST_RULES = 8;

    private final Settings settings;
    private final Consumer<Optional<Rule>> mark;
    private final Background background = new Background();
    private final VBox lines = Widgets.named(new VBox(2), "rule-list");

    RulesPane(Settings settings, Consumer<Optional<Rule>> mark) {
        this.settings = settings;
        this.mark = mark;
        getStyleClass().add("proof");
        getChildren().addAll(lines, new Progress(background, "Reading the supervisor…"));
        lines.setOnMouseExited(event -> mark.accept(Optional.empty()));
    }

    @Override
    public void show(CheckedSupervisor checked) {
        Formula formula = checked.audit().formula();
        lines.getChildren().clear();
        Notation notation = new Notation(formula.alphabet().brief(), true, settings.numbers());
        background.run(
                () -> new RuleNarration(
                        new SupervisedSystem(formula, checked.supervision()).rules(MOST_RULES), formula, notation),
                words -> {
                    words.book().rules().forEach(rule -> lines.getChildren().add(row(words, rule)));
                    lines.getChildren().add(Widgets.paragraph(words.scope(), "muted", "small", "rule-scope"));
                },
                failure -> lines.getChildren().setAll(Widgets.paragraph(Background.describe(failure))));
    }

    private Node row(RuleNarration words, Rule rule) {
        VBox row = Widgets.styled(
                new VBox(ProseView.of(words.sentence(rule)), ProseView.of(words.reason(rule), "small")), "rule-row");
        row.setId("rule-" + lines.getChildren().size());
        row.setFocusTraversable(true);
        row.setAccessibleText(words.sentence(rule) + " " + words.reason(rule));
        row.setOnMouseEntered(event -> mark.accept(Optional.of(rule)));
        Observe.changes(
                () -> mark.accept(row.isFocused() ? Optional.of(rule) : Optional.empty()), row.focusedProperty());
        return row;
    }

    @Override
    public void stop() {
        background.cancel();
        mark.accept(Optional.empty());
    }
}

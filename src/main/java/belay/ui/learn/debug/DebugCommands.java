package belay.ui.learn.debug;

import belay.automaton.Word;
import belay.check.Supervisor;
import belay.io.text.Notation;
import belay.pctl.Formula;
import belay.synthesis.Event;
import belay.synthesis.Step;
import belay.ui.common.Banner;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.learn.frame.LearnViewModel;
import belay.ui.learn.frame.Selection;
import belay.ui.product.ProductDialog;
import belay.ui.session.Cursor;
import belay.ui.session.LearnSession;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Debug menu: run to a condition, query a string, and compare forks. */
public final class DebugCommands {
    private final LearnSession session;
    private final LearnViewModel viewModel;
    private final WindowContext context;
    private final Command compare;
    private final Command switchRun;
    private final Command product;
    private final Banner banner = Widgets.styled(new Banner(Feather.GIT_BRANCH), "calm");

    public DebugCommands(LearnSession session, LearnViewModel viewModel, WindowContext context) {
        this.session = session;
        this.viewModel = viewModel;
        this.context = context;
        BooleanBinding forked = Bindings.isNotEmpty(session.forks().runs());
        compare = new Command("Compare the Runs…", this::compareRuns).enabledWhen(forked);
        switchRun = new Command("Switch to the Other Run", session.forks()::switchToTheOther).enabledWhen(forked);
        product = new Command(
                        "Product with the Hypothesis…", () -> session.cursor().ifPresent(this::showProduct))
                .icon(Feather.GIT_PULL_REQUEST)
                .enabledWhen(isAt(step -> step.hypothesis().isPresent()));
        Observe.changes(this::noteFork, session.cursorProperty());
    }

    /** Whether the run is one for a model, and its current step passes a test. */
    private BooleanBinding isAt(Predicate<Step> test) {
        return Bindings.createBooleanBinding(
                () -> session.cursor()
                        .filter(at -> !at.run().isPlain() && test.test(at.step()))
                        .isPresent(),
                session.cursorProperty());
    }

    private void compareRuns() {
        session.forks()
                .compare((runs, difference) -> context.inform(
                        "The two runs", ForkComparisonView.describe(runs, difference, context.settings())));
    }

    private void showProduct(Cursor at) {
        Step step = at.step();
        Formula formula = at.run().longest();
        ProductDialog.show(
                context,
                "hypothesis " + (step.iteration() - (step.hasOwnHypothesis() ? 0 : 1)),
                formula,
                new Supervisor(step.hypothesis().orElseThrow().dfa(), at.run().horizon()));
    }

    private void noteFork() {
        banner.hide();
        session.cursor()
                .map(at -> session.forks().runs().indexOf(at.run()))
                .filter(index -> index >= 0)
                .ifPresent(index -> banner.show(
                        index == 0
                                ? "This is the first run."
                                : "This run goes on from your ban. The first run is kept.",
                        switchRun,
                        compare));
    }

    /** Says which of two runs is shown, once there are two. */
    public Node banner() {
        return banner;
    }

    public Command product() {
        return product;
    }

    public List<MenuItem> menuItems() {
        BooleanBinding here = context.isAt(Page.LEARN).and(isAt(step -> true));
        List<MenuItem> until = new ArrayList<>();
        for (char oracle : new char[] {'P', 'B', 'S'}) {
            until.add(new Command(
                            "Oracle" + oracle + " Objects",
                            () -> session.runUntil(
                                    step -> step.event() instanceof Event.Judged judged
                                            && judged.oracle() == oracle
                                            && judged.counterexample().isPresent(),
                                    step -> {}))
                    .enabledWhen(here)
                    .menuItem());
        }
        until.add(new Command(
                        "A String Is Banned…", () -> ask("Run until a string is banned", "Run", this::runUntilBanned))
                .keys("Shortcut+B")
                .enabledWhen(here)
                .menuItem());
        return List.of(
                Widgets.menu("Run Until", until),
                new Command(
                                "Ask About a String…",
                                () -> ask(
                                        "Is this string allowed?",
                                        "Ask",
                                        word -> viewModel.select(new Selection.OfWord(word))))
                        .keys("Shortcut+F")
                        .enabledWhen(here)
                        .menuItem(),
                product.menuItem(),
                switchRun.menuItem(),
                compare.menuItem());
    }

    private void runUntilBanned(Word word) {
        Step now = session.cursor().orElseThrow().step();
        if (now.membership().explain(word).cover().isPresent()) {
            session.goToRefusalOf(session.cursor().orElseThrow().run(), word);
            return;
        }
        session.runUntil(step -> step.bans(word), found -> {
            if (!found.bans(word)) {
                context.tell("The run ended, and no oracle banned that string.");
            }
            session.explain(word);
        });
    }

    private void ask(String title, String verb, Consumer<Word> use) {
        Notation notation = session.cursor().orElseThrow().notation(context.settings());
        TextField field = Widgets.named(new TextField(), "string");
        field.setAccessibleText(title);
        Label reading = Widgets.paragraph("", "muted", "dialog-text");
        BooleanProperty valid = new SimpleBooleanProperty();
        Observe.now(
                () -> {
                    try {
                        Word word = notation.parse(field.getText());
                        reading.setText(
                                word.isEmpty()
                                        ? "Type symbols by number, as in the table, or by name, like "
                                                + new Notation(notation.alphabet(), true, notation.numbers()).symbol(0)
                                                + "."
                                        : Widgets.sentence(notation.spoken(word)));
                        valid.set(true);
                    } catch (IllegalArgumentException e) {
                        reading.setText(Widgets.sentence(String.valueOf(e.getMessage())));
                        valid.set(false);
                    }
                },
                field.textProperty());
        context.ask(
                title,
                new VBox(8, field, reading),
                new Command(verb, () -> use.accept(notation.parse(field.getText()))).enabledWhen(valid));
    }
}

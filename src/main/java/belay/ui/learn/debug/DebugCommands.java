package belay.ui.learn.debug;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Supervisor;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import belay.ui.common.Banner;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.ProseView;
import belay.ui.common.TextGrid;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.learn.frame.LearnViewModel;
import belay.ui.learn.frame.Selection;
import belay.ui.product.ProductDialog;
import belay.ui.session.Cursor;
import belay.ui.session.LearnSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        compare = new Command("Compare the Runs…", () -> session.forks().compare(this::showComparison))
                .enabledWhen(forked);
        switchRun = new Command("Switch to the Other Run", session.forks()::switchToTheOther).enabledWhen(forked);
        product = new Command("Product with the Hypothesis…", this::showProduct)
                .icon(Feather.GIT_PULL_REQUEST)
                .enabledWhen(isAt(step -> step.hypothesis().isPresent()));
        Observe.changes(this::noteFork, session.cursorProperty());
    }

    /** Whether the run is one for a model, and its current step passes a test. Never in practice mode, where these commands would give the answers. */
    private BooleanBinding isAt(Predicate<Step> test) {
        return Bindings.createBooleanBinding(
                () -> !session.practisingProperty().get()
                        && session.isAt(at -> !at.run().isPlain() && test.test(at.step())),
                session.cursorProperty(),
                session.practisingProperty());
    }

    /** The results of two runs that part at an OracleS step, side by side. */
    private void showComparison(List<Run> runs, Optional<Word> difference) {
        Run first = runs.get(0);
        Narrator narrator = Narrator.of(first, context.settings().notation(first.formula()));
        TextGrid grid = new TextGrid(
                "Runs", List.of(List.of("", "Iterations", "States", "Worst case", "Strings allowed", "Freedom")));
        for (Run run : runs) {
            Result result = run.result().orElseThrow();
            Step last = run.step(run.size() - 1);
            Prose worst = narrator.hasSeveralBounds()
                    ? narrator.worstCases((Event.Finished) last.event())
                    : narrator.probability(result.worstCase().orElseThrow());
            grid.append(List.of(
                    run == first ? "The first run" : "Your run",
                    String.valueOf(last.iteration()),
                    String.valueOf(result.supervisor().stateCount()),
                    worst + (result.proved() ? "" : ", estimated"),
                    Numbers.count(result.allowed()),
                    Numbers.freedom(run.solution().flatMap(Solution::freedom).orElseThrow())));
        }
        Dfa allowed = first.result().orElseThrow().supervisor().dfa();
        Prose verdict = difference
                .map(word -> Prose.of(
                        "A shortest string that tells them apart is {} ({}). Only {} allows it.",
                        narrator.word(word),
                        narrator.notation().spoken(word),
                        allowed.accepts(word) ? "the first run" : "your run"))
                .orElse(Prose.of("Both allow exactly the same strings."));
        context.inform("The two runs", new VBox(14, grid, ProseView.of(verdict, "dialog-text")));
    }

    private void showProduct() {
        Cursor at = session.cursor().orElseThrow();
        String name = "hypothesis " + (at.step().iteration() - (at.step().hasOwnHypothesis() ? 0 : 1));
        Supervisor hypothesis = new Supervisor(at.step().dfa(), at.run().horizon());
        ProductDialog.show(context, name, at.run().longest(), hypothesis);
    }

    private void noteFork() {
        banner.hide();
        List<Run> runs = session.forks().runs();
        int index = session.cursor().map(at -> runs.indexOf(at.run())).orElse(-1);
        if (index >= 0) {
            String forked = "This run goes on from your ban. The first run is kept.";
            banner.show(index == 0 ? "This is the first run." : forked, switchRun, compare);
        }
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
            Predicate<Step> objects = step -> step.event() instanceof Event.Judged judged
                    && judged.oracle() == oracle
                    && judged.counterexample().isPresent();
            Command run = new Command("Oracle" + oracle + " Objects", () -> session.runUntil(objects, step -> {}));
            until.add(run.enabledWhen(here).menuItem());
        }
        Command banned = new Command(
                "A String Is Banned…", () -> ask("Run until a string is banned", "Run", this::runUntilBanned));
        until.add(banned.keys("Shortcut+B").enabledWhen(here).menuItem());
        Consumer<Word> select = word -> viewModel.select(new Selection.OfWord(word));
        Command query = new Command("Ask About a String…", () -> ask("Is this string allowed?", "Ask", select));
        List<MenuItem> items = new ArrayList<>(List.of(Widgets.menu("Run Until", until)));
        items.addAll(Command.menuItems(query.keys("Shortcut+F").enabledWhen(here), product, switchRun, compare));
        return items;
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
        String advice = "Type symbols by number, as in the table, or by name, like "
                + new Notation(notation.alphabet(), true, notation.numbers()).symbol(0) + ".";
        BooleanProperty valid = new SimpleBooleanProperty();
        Runnable read = () -> {
            try {
                Word word = notation.parse(field.getText());
                reading.setText(word.isEmpty() ? advice : Widgets.sentence(notation.spoken(word)));
                valid.set(true);
            } catch (IllegalArgumentException e) {
                reading.setText(Widgets.sentence(String.valueOf(e.getMessage())));
                valid.set(false);
            }
        };
        Observe.now(read, field.textProperty());
        Command accept = new Command(verb, () -> use.accept(notation.parse(field.getText())));
        context.ask(title, new VBox(8, field, reading), accept.enabledWhen(valid));
    }
}

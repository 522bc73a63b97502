package belay.ui.supervisor;

import belay.automaton.Word;
import belay.check.ExactChecker;
import belay.check.Supervisor;
import belay.check.multiobjective.Conjunction;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.synthesis.Run;
import belay.ui.common.Command;
import belay.ui.common.ProseView;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The user as the controller under an automaton. A disabled action says what allowing it would cost. */
final class PlayPane extends StackPane implements SupervisorTool {
    private final SupervisorViewModel viewModel;
    private final Settings settings;
    private final BiConsumer<Run, Word> showRefusal;
    private final ControllerGame game;
    private @Nullable Formula playedOn;

    /**
     * Why an action is disabled.
     *
     * @param widened the supervisor that would allow it here, with the safest policy after it
     * @param worstCase that supervisor's
     */
    private record Refusal(Supervisor widened, BigFraction worstCase) {}

    /** {@code showRefusal} goes to the step of a run that disabled a string. */
    PlayPane(
            SupervisorViewModel viewModel,
            Settings settings,
            Consumer<DiagramHighlight> highlight,
            BiConsumer<Run, Word> showRefusal) {
        this.viewModel = viewModel;
        this.settings = settings;
        this.showRefusal = showRefusal;
        game = new ControllerGame(highlight);
        getChildren().add(game);
    }

    /** The game goes on from where it was, if the supervisor still allows that. */
    @Override
    public void show(CheckedAutomaton checked) {
        Trace kept = game.place()
                .filter(old -> playedOn != null
                        && playedOn.meansTheSameAs(checked.formula())
                        && checked.strings().accepts(old.word()))
                .orElse(Trace.START);
        playedOn = checked.formula();
        Dynamics dynamics = checked.formula().dynamics();
        Narrator narrator =
                new Narrator(checked.formula().requirement(), settings.notationOutsideLearn(dynamics.alphabet()));
        game.go(
                new ControllerGame.Match(
                        dynamics,
                        checked.objective().horizon(),
                        narrator,
                        (turn, play) -> actions(checked, narrator, turn, play)),
                kept);
    }

    @Override
    public void stop() {
        game.stop();
    }

    private Supplier<List<Node>> actions(CheckedAutomaton checked, Narrator narrator, Turn turn, Consumer<Word> play) {
        if (checked.forEver().isPresent()) {
            return () -> forEver(checked, turn, play);
        }
        if (checked.joint().isPresent() || !checked.isExact()) {
            return jointly(checked, turn, play);
        }
        Alphabet alphabet = narrator.notation().alphabet();
        ExactChecker checker = checked.newChecker();
        Supervisor supervisor =
                checked.supervisor().governing(checked.objective().horizon());
        Map<Word, Optional<Refusal>> options = new LinkedHashMap<>();
        for (int symbol : alphabet.choices(turn.seen().getAsInt())) {
            Word word = turn.history().append(symbol);
            options.put(
                    word,
                    Optional.of(word)
                            .filter(tried -> !supervisor.dfa().accepts(tried))
                            .map(disabled -> checker.allowing(supervisor, disabled))
                            .map(widened -> new Refusal(
                                    widened,
                                    checked.objective()
                                            .probability(checker.check(widened)
                                                    .worst()
                                                    .badMass()))));
        }
        return () -> {
            List<Node> nodes = new ArrayList<>();
            options.forEach((word, refusal) -> {
                Button button =
                        ControllerGame.action(alphabet, word.last(), refusal.isEmpty(), () -> play.accept(word));
                nodes.add(refusal.map(why -> explained(checked, word, button, why, narrator))
                        .orElse(button));
            });
            if (options.values().stream().allMatch(Optional::isPresent)) {
                nodes.add(Widgets.paragraph("The supervisor blocks here.", "alert"));
            }
            return nodes;
        };
    }

    private Node explained(CheckedAutomaton checked, Word word, Button button, Refusal refusal, Narrator narrator) {
        boolean harmless = narrator.bound().isMetBy(refusal.worstCase());
        HBox links = Widgets.row(6);
        checked.held()
                .run()
                .filter(run -> run.formula().meansTheSameAs(checked.formula()))
                .ifPresent(run -> links.getChildren()
                        .add(new Command("Show the step", () -> showRefusal.accept(run, word)).button("small")));
        Prose why = Prose.of(
                "Disabled: allowing it here would make the worst case {}.", narrator.againstBound(refusal.worstCase()));
        if (harmless) {
            why = Prose.of(
                    "Disabled, but it could be allowed: the worst case would be {}.",
                    narrator.againstBound(refusal.worstCase()));
            links.getChildren()
                    .add(new Command("Allow it", () -> viewModel.edit(Draft.of(refusal.widened()))).button("small"));
        }
        return row(button, why, links, narrator.notation().alphabet().action(word.last()));
    }

    /** An action can be allowed if some way to go on from it keeps every bound, which means nothing while one is broken, and is not asked beyond the exact checker. */
    private Supplier<List<Node>> jointly(CheckedAutomaton checked, Turn turn, Consumer<Word> play) {
        Alphabet alphabet = checked.formula().dynamics().alphabet();
        Optional<Conjunction> bounds =
                checked.joint().filter(unused -> checked.isExact()).map(joint -> new Conjunction(joint.whole()));
        List<Supplier<Node>> rows = new ArrayList<>();
        for (int symbol : alphabet.choices(turn.seen().getAsInt())) {
            Word word = turn.history().append(symbol);
            boolean enabled = checked.strings().accepts(word);
            Optional<Supervisor> wider =
                    enabled || !checked.isSound() || checked.maximal().orElse(false)
                            ? Optional.empty()
                            : bounds.flatMap(own -> own.allowing(checked.supervisor(), word));
            String why = wider.isPresent()
                    ? "Disabled, but it could be allowed."
                    : checked.isSound() && bounds.isPresent()
                            ? "Disabled: no way to go on from it would keep every bound."
                            : "Disabled.";
            rows.add(() -> {
                Button button = ControllerGame.action(alphabet, symbol, enabled, () -> play.accept(word));
                HBox links = Widgets.row(6);
                wider.ifPresent(found -> links.getChildren()
                        .add(new Command("Allow it", () -> viewModel.edit(Draft.of(found))).button("small")));
                return enabled ? button : row(button, Prose.of(why), links, alphabet.action(symbol));
            });
        }
        return () -> rows.stream().map(Supplier::get).toList();
    }

    /** With no step bound there is no probability to give: an action is harmless just if the greatest supervisor enables it. */
    private static List<Node> forEver(CheckedAutomaton checked, Turn turn, Consumer<Word> play) {
        Alphabet alphabet = checked.formula().dynamics().alphabet();
        return alphabet.choices(turn.seen().getAsInt()).stream()
                .map(symbol -> {
                    Word word = turn.history().append(symbol);
                    boolean enabled = checked.strings().accepts(word);
                    boolean harmless = checked.forEver()
                            .flatMap(CheckedAutomaton.ForEver::greatest)
                            .filter(greatest -> greatest.dfa().accepts(word))
                            .isPresent();
                    Button button = ControllerGame.action(alphabet, symbol, enabled, () -> play.accept(word));
                    return enabled
                            ? button
                            : row(
                                    button,
                                    Prose.of(
                                            harmless
                                                    ? "Disabled, but it could be allowed."
                                                    : "Disabled: after it, no controller could be sure to hold for ever."),
                                    new HBox(),
                                    alphabet.action(symbol));
                })
                .toList();
    }

    private static Node row(Button button, Prose why, HBox links, int action) {
        VBox words = Widgets.growing(new VBox(4, ProseView.of(why, "small"), links));
        words.setPrefWidth(0);
        HBox row = Widgets.named(new HBox(10, button, words), "why-not-" + action);
        row.setFillHeight(false);
        return row;
    }
}

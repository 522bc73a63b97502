package belay.ui.supervisor;

import belay.analysis.AutomatonReport;
import belay.automaton.Word;
import belay.check.Supervisor;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.synthesis.Run;
import belay.ui.common.ProseView;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import belay.ui.supervisor.ControllerGame.Match;
import belay.ui.supervisor.ControllerGame.Options;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The user as the controller under a supervisor. A disabled action says what allowing it would cost. */
final class PlayPane extends StackPane implements SupervisorTool {

    private final SupervisorViewModel viewModel;
    private final Settings settings;
    private final BiConsumer<Run, Word> showRefusal;
    private final ControllerGame game;
    private @Nullable CheckedSupervisor played;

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
        setMinWidth(0);
        getChildren().add(game);
    }

    /** The game goes on from where it was, if the supervisor still allows that. */
    @Override
    public void show(CheckedSupervisor checked) {
        Trace kept = game.place().filter(old -> canContinue(checked, old)).orElse(Trace.START);
        played = checked;
        Narrator narrator = new Narrator(checked.formula().requirement(), SupervisorView.notation(checked, settings));
        Dynamics dynamics = checked.formula().dynamics();
        if (checked instanceof CheckedAutomaton automaton) {
            int horizon = automaton.report().objective().horizon();
            game.go(new Match(dynamics, horizon, narrator, turn -> options(automaton, narrator, turn)), kept);
        } else if (checked instanceof CheckedSupervisor.OfShield shield) {
            int horizon = shield.report().shield().horizon();
            game.go(new Match(dynamics, horizon, narrator, turn -> ShieldActions.of(shield.report(), turn)), kept);
        }
    }

    private boolean canContinue(CheckedSupervisor checked, Trace place) {
        return checked instanceof CheckedAutomaton automaton
                ? played != null
                        && played.formula().meansTheSameAs(checked.formula())
                        && automaton.report().strings().accepts(place.word())
                : played != null && played.supervision().equals(checked.supervision());
    }

    @Override
    public void stop() {
        game.stop();
    }

    private Supplier<Options> options(CheckedAutomaton checked, Narrator narrator, Turn turn) {
        Formula formula = checked.audit().formula();
        Function<Word, AutomatonReport.Allowing> allowing = checked.report().allowing();
        Set<Integer> enabled = new HashSet<>();
        Map<Word, AutomatonReport.Allowing> refusals = new HashMap<>();
        for (int symbol : narrator.notation().alphabet().choices(turn.seen().getAsInt())) {
            Word word = turn.history().append(symbol);
            if (checked.report().strings().accepts(word)) {
                enabled.add(symbol);
            } else {
                refusals.put(word, allowing.apply(word));
            }
        }
        Optional<Run> learned = checked.held().run().filter(run -> run.formula().meansTheSameAs(formula));
        return () -> {
            Map<Integer, Node> reasons = new HashMap<>();
            refusals.forEach((word, found) ->
                    reasons.put(word.last(), explained(word, why(found, formula, narrator), found.wider(), learned)));
            return new Options(enabled, reasons, "");
        };
    }

    /** {@code wider} is the supervisor that would allow the word, if that keeps every bound. */
    private Node explained(Word word, Prose why, Optional<Supervisor> wider, Optional<Run> learned) {
        HBox links = Widgets.row(6);
        List<Node> buttons = links.getChildren();
        learned.ifPresent(
                run -> buttons.add(Widgets.smallButton("Show the step", () -> showRefusal.accept(run, word))));
        wider.ifPresent(other -> buttons.add(Widgets.smallButton("Allow it", () -> viewModel.edit(Draft.of(other)))));
        VBox words = new VBox(4, ProseView.of(why, "small"), links);
        words.setPrefWidth(0);
        return words;
    }

    private static Prose why(AutomatonReport.Allowing found, Formula formula, Narrator narrator) {
        if (found.harmless().isEmpty()) {
            return Prose.of("Disabled.");
        }
        boolean harmless = found.harmless().get();
        if (found.worstCase().isPresent()) {
            return Prose.of(
                    harmless
                            ? "Disabled, but it could be allowed: the worst case would be {}."
                            : "Disabled: allowing it here would make the worst case {}.",
                    narrator.againstBound(found.worstCase().get()));
        }
        if (harmless) {
            return Prose.of("Disabled, but it could be allowed.");
        }
        return Prose.of(
                formula.isUnbounded()
                        ? "Disabled: after it, no controller could keep the formula for ever."
                        : "Disabled: no way to go on from it would keep every bound.");
    }
}

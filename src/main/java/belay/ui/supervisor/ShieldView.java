package belay.ui.supervisor;

import static java.util.Objects.requireNonNull;

import belay.analysis.ShieldReport;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.model.Dynamics;
import belay.synthesis.Supervision;
import belay.synthesis.shield.Shield;
import belay.ui.common.Card;
import belay.ui.common.CardLayout;
import belay.ui.common.CardPair;
import belay.ui.common.Observe;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.graph.BeliefView;
import belay.ui.graph.Trace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A shield: its budget left and the POMDP at the left, and at the right a game against it or a simulation. */
final class ShieldView extends VBox {
    private static final List<String> TOOLS = List.of("Rules", "Play", "Simulate", "Formulas");

    private final Settings settings;
    private final ObservableValue<Optional<ShieldReport>> shielded;
    private final Supplier<String> origin;
    private final SupervisorSummary summary;
    private final RemainingBudgets room = new RemainingBudgets();
    private final Card roomCard = new Card("Shield", room);
    private final BeliefView belief = new BeliefView();
    private final ObjectProperty<String> toolName = new SimpleObjectProperty<>(TOOLS.get(0));
    private final ScrollPane toolPlace = Widgets.scrolling(new Region());
    private final ControllerGame game = new ControllerGame(this::light);
    private final SimulationPane simulation;
    private final FormulasPane formulas;
    private final RulesPane rules;
    private final CardLayout board;
    private @Nullable CardPair diagrams;
    private @Nullable Shield playedOn;

    ShieldView(
            ObservableValue<Optional<ShieldReport>> shielded,
            Supplier<String> origin,
            SupervisorSummary summary,
            SupervisorFiles files,
            WindowContext context,
            FormulasPane formulas) {
        this.formulas = formulas;
        this.shielded = shielded;
        this.origin = origin;
        this.summary = summary;
        settings = context.settings();
        rules = new RulesPane(settings, rule -> belief.mark(rule.map(RulesPane::banOf)));
        simulation = new SimulationPane(context, this::light);
        roomCard.addTools(
                files.open().iconButton(),
                files.save().iconButton(),
                files.export().iconButton());
        board = new CardLayout(places -> {
            diagrams = new CardPair(places, 0.56, roomCard, new Card("POMDP", belief));
            return SupervisorView.arrange(
                    summary, diagrams, Widgets.segments(TOOLS, Function.identity(), toolName), toolPlace);
        });
        getChildren().addAll(summary, Widgets.growing(board));
        Observe.now(this::refresh, shielded, toolName, settings.fractionsProperty());
    }

    void restore() {
        board.restore();
    }

    private void refresh() {
        game.stop();
        simulation.stop();
        formulas.stop();
        rules.stop();
        setVisible(shielded.getValue().isPresent());
        shielded.getValue().ifPresent(checked -> {
            summary.show(checked, settings.numbers());
            roomCard.setTitle("Shield", origin.get());
            requireNonNull(diagrams)
                    .setShare(
                            SupervisorView.shareAbove(checked.shield().formula().dynamics()));
            switch (TOOLS.indexOf(toolName.get())) {
                case 0 -> {
                    toolPlace.setContent(rules);
                    rules.show(checked.shield().formula(), new Supervision.ByShield(checked.shield()));
                    light(DiagramHighlight.START);
                }
                case 1 -> {
                    toolPlace.setContent(game);
                    play(checked);
                }
                case 2 -> {
                    toolPlace.setContent(simulation);
                    simulation.show(checked);
                }
                default -> {
                    toolPlace.setContent(formulas);
                    formulas.show(checked.longest().formula().dynamics(), new Supervision.ByShield(checked.shield()));
                }
            }
        });
    }

    private void play(ShieldReport checked) {
        Dynamics dynamics = checked.longest().formula().dynamics();
        Trace kept = game.place().filter(old -> playedOn == checked.shield()).orElse(Trace.START);
        playedOn = checked.shield();
        Narrator narrator = new Narrator(checked.longest().formula().requirement(), notation(dynamics));
        game.go(
                new ControllerGame.Match(
                        dynamics, checked.shield().horizon(), narrator, turn -> ShieldActions.of(checked, turn)),
                kept);
    }

    /** No automaton has numbers on its edges here, so symbols go by name. */
    private Notation notation(Dynamics dynamics) {
        return new Notation(dynamics.alphabet().brief(), true, settings.numbers());
    }

    private void light(DiagramHighlight lit) {
        shielded.getValue().ifPresent(checked -> {
            Dynamics dynamics = checked.longest().formula().dynamics();
            room.show(checked, lit.trace());
            belief.setForbidden(trace -> new Supervision.ByShield(checked.shield())
                    .disabled(
                            dynamics.alphabet(),
                            trace.word(),
                            trace.observation().orElseThrow()));
            belief.reveal(lit.trueStates());
            belief.show(new BeliefView.Subject(
                    dynamics, checked.longest().objective(), lit.trace(), notation(dynamics), Map.of()));
        });
    }
}

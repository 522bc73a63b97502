package belay.ui.supervisor;

import static java.util.Objects.requireNonNull;

import belay.diagram.chart.MapChoice;
import belay.io.text.Notation;
import belay.synthesis.rules.Rule;
import belay.ui.common.Card;
import belay.ui.common.CardLayout;
import belay.ui.common.CardPair;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Progress;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.graph.BeliefView;
import belay.ui.graph.Trace;
import belay.ui.session.LearnSession;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The supervisor and the POMDP at the left, and at the right what can be done with them. */
final class SupervisorView extends BorderPane {
    private static final List<String> TOOLS = List.of("Rules", "Play", "Edit", "Simulate", "Formulas");
    private static final double SCROLL_BAR_WIDTH = 10;

    private final SupervisorViewModel viewModel;
    private final Settings settings;
    private final SupervisorSummary summary;
    private final SynthesisCommands methods;
    private final AutomatonPane automaton;
    private final Card supervisorCard;
    private final BeliefView belief;
    private final BeliefPane simplex = new BeliefPane();
    private final ObjectProperty<String> toolName = new SimpleObjectProperty<>(TOOLS.get(0));
    private final BooleanBinding followsARun = toolName.isEqualTo("Play").or(toolName.isEqualTo("Simulate"));
    private final ObjectProperty<DiagramHighlight> highlight = new SimpleObjectProperty<>(DiagramHighlight.START);
    private final TransitionsPane transitions;
    private final List<SupervisorTool> tools;
    private final ScrollPane toolPlace = Widgets.scrolling(new Region());
    private final SupervisorFiles files;
    private final CardLayout board;
    private @Nullable CardPair diagrams;
    private final RemainingBudgets budgets = new RemainingBudgets();
    private final HBox toolChoice = Widgets.segments(TOOLS, Function.identity(), toolName);

    SupervisorView(
            SupervisorViewModel viewModel,
            SupervisorFiles files,
            SynthesisCommands methods,
            Command product,
            LearnSession session,
            WindowContext context) {
        this.viewModel = viewModel;
        this.files = files;
        this.methods = methods;
        settings = context.settings();
        belief = new BeliefView(settings);
        summary = new SupervisorSummary(methods, viewModel.outdated);
        automaton = new AutomatonPane(settings, this::choose);
        supervisorCard = new Card("Supervisor", new StackPane(automaton, budgets));
        transitions = new TransitionsPane(viewModel, highlight::set);
        PlayPane play = new PlayPane(viewModel, settings, highlight::set, (run, word) -> {
            context.page().set(Page.LEARN);
            session.goToRefusalOf(run, word);
        });
        // Play leaves the scroll bar its width, so that its buttons do not shift when the bar appears.
        play.maxWidthProperty().bind(toolPlace.widthProperty().subtract(SCROLL_BAR_WIDTH));
        tools = List.of(
                new RulesPane(settings, this::pointAt),
                play,
                transitions,
                new SimulationPane(context, highlight::set),
                new FormulasPane(settings, viewModel::formulas));
        HBox automatonTools = Widgets.shownWhen(Widgets.row(2, product.iconButton()), automaton.visibleProperty());
        automatonTools.getChildren().addAll(automaton.tools());
        supervisorCard.addTools(
                files.open.iconButton(), files.save.iconButton(), files.export.iconButton(), automatonTools);
        Widgets.shownWhen(toolChoice.getChildren().get(TOOLS.indexOf("Edit")), automaton.visibleProperty());
        board = new CardLayout(this::arrange);
        VBox content = new VBox(summary, Widgets.growing(board));
        content.visibleProperty().bind(viewModel.checked.isNotEqualTo(Optional.empty()));
        ReadOnlyBooleanProperty checking = viewModel.background.busyProperty();
        setTop(DifferenceBanner.of(session, viewModel));
        setCenter(new StackPane(
                content,
                emptyState(content),
                Progress.floating(session.busyProperty(), session.progressProperty(), session::cancel),
                Progress.floating(checking, new SimpleStringProperty("Checking…"), viewModel::cancel),
                Progress.floating(methods.background.busyProperty(), methods.status, methods.background::cancel)));
        Observe.changes(this::refresh, settings.fractionsProperty(), settings.namesOutsideLearnProperty());
        Observe.now(this::refresh, viewModel.checked, toolName);
        Observe.changes(this::light, highlight, transitions.state);
        Observe.now(() -> Widgets.mark(summary, "stale", checking.get()), checking);
    }

    void fit() {
        automaton.fit();
    }

    private void pointAt(Optional<Rule> rule) {
        belief.mark(rule.map(found -> new BeliefView.Ban(found.action(), found.belief())));
        highlight.set(rule.flatMap(Rule::example)
                .map(word -> DiagramHighlight.of(Trace.of(word.prefix(word.length() - 1))))
                .orElse(DiagramHighlight.START));
    }

    private void choose(int state, boolean onlyMoves) {
        if (!onlyMoves) {
            toolName.set("Edit");
        }
        if (toolName.get().equals("Edit")) {
            transitions.state.set(state);
        }
    }

    private Node arrange(CardLayout places) {
        Card model = new Card("POMDP", belief);
        model.addTools(
                Widgets.shownWhen(Widgets.toggle("Draw the belief", Feather.TRIANGLE, simplex.wanted), followsARun));
        diagrams = new CardPair(places, 0.56, supervisorCard, model);
        Pane drawing = places.place(simplex.card);
        SplitPane pictures = new SplitPane(diagrams);
        Observe.changes(
                () -> {
                    boolean drawn = followsARun.get() && simplex.wanted.get();
                    if (drawn != pictures.getItems().contains(drawing)) {
                        places.restore();
                        pictures.getItems().setAll(drawn ? List.of(diagrams, drawing) : List.of(diagrams));
                        pictures.setDividerPositions(0.57);
                    }
                },
                followsARun,
                simplex.wanted);
        VBox side = new VBox(Widgets.header(toolChoice), Widgets.growing(toolPlace));
        side.setMinWidth(330);
        VBox left = new VBox(summary.remarks(), Widgets.growing(pictures));
        return CardLayout.split(Orientation.HORIZONTAL, new double[] {0.68}, left, side);
    }

    private Node emptyState(Node content) {
        Label obstacle = Widgets.named(Widgets.paragraph("", "hint", "large"), "obstacle");
        obstacle.textProperty().bind(viewModel.obstacle);

        Node update = Widgets.shownWhen(methods.update().button("accent"), viewModel.outdated);
        Node find = methods.find().splitButton(methods.byMethod(), "accent");
        HBox buttons = new HBox(8, update, Widgets.shownWhen(find, viewModel.outdated.not()), files.open.button());
        buttons.setAlignment(Pos.CENTER);
        VBox box = new VBox(10, obstacle, buttons);
        box.setAlignment(Pos.CENTER);
        BooleanBinding filled = content.visibleProperty().or(methods.background.busyProperty());
        box.visibleProperty().bind(viewModel.obstacle.isNotEmpty().and(filled.not()));
        return box;
    }

    /** A shield has no diagram with numbered edges, so its symbols always go by name. */
    static Notation notation(CheckedSupervisor checked, Settings settings) {
        Notation chosen = settings.notationOutsideLearn(checked.formula());
        return checked instanceof CheckedSupervisor.OfShield
                ? new Notation(chosen.alphabet(), true, chosen.numbers())
                : chosen;
    }

    private void refresh() {
        tools.forEach(SupervisorTool::stop);
        simplex.stop();
        viewModel.checked.get().ifPresent(checked -> {
            boolean isShield = checked instanceof CheckedSupervisor.OfShield;
            if (isShield && toolName.get().equals("Edit")) {
                toolName.set(TOOLS.get(0));
                return;
            }
            SupervisorTool tool = tools.get(TOOLS.indexOf(toolName.get()));
            highlight.set(DiagramHighlight.START);
            // A map needs more height than a graph.
            requireNonNull(diagrams).setShare(MapChoice.suits(checked.formula().model()) ? 0.36 : 0.56);
            automaton.setVisible(!isShield);
            budgets.setVisible(isShield);
            summary.show(checked, settings.narrator(checked.formula()));
            supervisorCard.setTitle(
                    isShield ? "Shield" : "Supervisor",
                    viewModel.held().map(OpenSupervisor::origin).orElse(""));
            toolPlace.setContent((Node) tool);
            tool.show(checked);
            light();
        });
    }

    private void light() {
        Trace trace = highlight.get().trace();
        viewModel.checked.get().ifPresent(checked -> {
            if (checked instanceof CheckedSupervisor.OfShield shield) {
                budgets.show(shield.report(), trace);
            } else {
                boolean editing = toolName.get().equals("Edit");
                OptionalInt edited = editing ? OptionalInt.of(transitions.state.get()) : OptionalInt.empty();
                automaton.show((CheckedAutomaton) checked, trace.word(), edited);
            }
            Notation notation = notation(checked, settings);
            belief.setForbidden(at -> checked.supervision()
                    .disabled(notation.alphabet(), at.word(), at.observation().orElseThrow()));
            if (followsARun.get()) {
                simplex.show(checked, trace);
            }
            belief.reveal(highlight.get().trueStates());
            belief.show(new BeliefView.Subject(checked.whole(), trace, notation, Map.of()));
        });
    }

    void restorePanes() {
        board.restore();
    }
}

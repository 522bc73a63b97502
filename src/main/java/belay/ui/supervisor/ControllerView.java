package belay.ui.supervisor;

import belay.analysis.Answer;
import belay.analysis.ProvedValue;
import belay.analysis.Solved;
import belay.check.Supervisor;
import belay.diagram.PolicySketch;
import belay.io.result.SolveReport;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.model.Alphabet;
import belay.pctl.Formula;
import belay.ui.common.Card;
import belay.ui.common.CardLayout;
import belay.ui.common.CardPair;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Progress;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.graph.BeliefView;
import belay.ui.graph.ChartView;
import belay.ui.graph.Trace;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the Supervisor view shows for a query: the controller and the POMDP at the left, and at the right what can be done with them. */
final class ControllerView extends StackPane {
    private static final List<String> TOOLS = List.of("Play", "Simulate", "Bounds");
    private static final double SCROLL_BAR_WIDTH = 10;

    private final ControllerViewModel viewModel;
    private final Settings settings;
    private final Command find;
    private final FlowPane figures = new FlowPane(26, 6);
    private final Label doubt = Widgets.paragraph("");
    private final PolicyGraphPane graph = new PolicyGraphPane();
    private final Card controllerCard = new Card("Controller", graph);
    private final BeliefView belief;
    private final ControllerGame game = new ControllerGame(this::light);
    private final SimulationPane simulation;
    private final ObjectProperty<String> toolName = new SimpleObjectProperty<>(TOOLS.get(0));
    private final ScrollPane toolPlace = Widgets.scrolling(new Region());
    private final CardLayout board;

    ControllerView(ControllerViewModel viewModel, SupervisorFiles files, WindowContext context) {
        this.viewModel = viewModel;
        settings = context.settings();
        find = viewModel.find;
        belief = new BeliefView(settings);
        simulation = new SimulationPane(context, this::light);
        // Play leaves the scroll bar its width, so that its buttons do not shift when the bar appears.
        game.maxWidthProperty().bind(toolPlace.widthProperty().subtract(SCROLL_BAR_WIDTH));
        controllerCard.addTools(files.open.iconButton(), files.save.iconButton(), files.export.iconButton());
        board = new CardLayout(this::arrange);
        VBox summary = Widgets.named(
                Widgets.styled(
                        new VBox(
                                6,
                                figures,
                                Widgets.shownWhen(doubt, doubt.textProperty().isNotEmpty())),
                        "summary"),
                "controller-summary");
        VBox content = new VBox(summary, Widgets.growing(board));
        ReadOnlyBooleanProperty searching = viewModel.searcher.busyProperty();
        content.visibleProperty()
                .bind(viewModel.shown.isNotEqualTo(Optional.empty()).and(searching.not()));
        Label obstacle = Widgets.named(Widgets.paragraph("", "hint", "large"), "controller-obstacle");
        obstacle.textProperty().bind(viewModel.obstacle);
        VBox empty = centred(obstacle, centred(find.button("accent"), files.open.button()));
        empty.visibleProperty().bind(viewModel.obstacle.isNotEmpty().and(searching.not()));
        getChildren()
                .addAll(
                        content,
                        empty,
                        Widgets.shownWhen(search(), searching),
                        Progress.floating(
                                viewModel.checker.busyProperty(),
                                new SimpleStringProperty("Checking…"),
                                viewModel::cancelCheck));
        Observe.now(this::refresh, viewModel.shown);
        Observe.changes(this::refresh, settings.fractionsProperty());
        Observe.changes(this::showTool, toolName);
    }

    private static VBox centred(Label words, Node... others) {
        VBox box = new VBox(10, words);
        box.getChildren().addAll(others);
        box.setAlignment(Pos.CENTER);
        return box;
    }

    private static HBox centred(Button... buttons) {
        HBox row = new HBox(8, buttons);
        row.setAlignment(Pos.CENTER);
        return row;
    }

    private Node arrange(CardLayout places) {
        VBox side = new VBox(
                Widgets.header(Widgets.segments(TOOLS, Function.identity(), toolName)), Widgets.growing(toolPlace));
        side.setMinWidth(330);
        return CardLayout.split(
                Orientation.HORIZONTAL,
                new double[] {0.68},
                new CardPair(places, 0.56, controllerCard, new Card("POMDP", belief)),
                side);
    }

    /** The bounds as they close, while the search goes on. */
    private Node search() {
        Label status = Widgets.label("", "figure");
        ChartView chart = chart();
        chart.setMaxWidth(640);
        Observe.now(
                () -> {
                    List<Solved.Stage> stages = viewModel.stages.get();
                    boolean maximises =
                            viewModel.query().filter(Formula::asksForTheLeast).isEmpty();
                    if (stages.isEmpty()) {
                        status.setText("Looking for the best controller…");
                        chart.clear();
                    } else {
                        status.setText("The best value is "
                                + Numbers.between(stages.get(stages.size() - 1).optimum(), Optional.empty())
                                + ". Still looking…");
                        chart.show(size -> BoundsChart.of(stages, maximises, size));
                    }
                },
                viewModel.stages);
        return centred(status, chart, new Command("Take the Best So Far", viewModel::stop).button());
    }

    private static ChartView chart() {
        return ChartView.plot("The achieved value and the bound over time", "closing");
    }

    private void refresh() {
        viewModel.shown.get().ifPresent(shown -> {
            showFigures(shown);
            controllerCard.setTitle("Controller", shown.origin());
            graph.show(new PolicySketch(shown.graph(), notation(shown).alphabet()));
        });
        showTool();
    }

    private void showFigures(ControllerViewModel.Shown shown) {
        Optional<String> why =
                shown.solved().map(Solved::doubt).orElseGet(() -> shown.value().flatMap(Answer::doubt));
        doubt.setText(why.map(Narrator::notProved).orElse(""));
        List<Node> row = figures.getChildren();
        row.clear();
        String standing =
                shown.solved().filter(own -> own.optimum().isExact()).isPresent() ? "Optimal, proved" : "Proved";
        row.add(
                why.isEmpty()
                        ? SupervisorSummary.badge(standing, "open", Feather.CHECK_CIRCLE)
                        : SupervisorSummary.badge("Not proved", "unknown", Feather.HELP_CIRCLE));
        shown.solved().ifPresent(solved -> {
            row.add(SupervisorSummary.figure("It achieves", SolveReport.achieved(solved, settings.numbers())));
            if (!solved.optimum().isExact()) {
                row.add(SupervisorSummary.figure("Any controller achieves", SolveReport.bound(solved)));
            }
        });
        shown.value()
                .ifPresent(answer -> row.add(SupervisorSummary.figure(
                        "It achieves", answer.value().map(this::inWords).orElse("–"))));
        row.add(SupervisorSummary.figure(
                "Nodes", Numbers.count(BigInteger.valueOf(shown.graph().nodeCount() - 1))));
        if (shown.solved().isEmpty()) {
            row.add(find.button("accent"));
        }
    }

    private String inWords(ProvedValue value) {
        return value.low()
                .filter(unused -> value.isExact())
                .map(settings.numbers()::format)
                .orElseGet(() -> Numbers.between(value.enclosure(), Optional.empty()));
    }

    /** The graph has no numbered symbols, so they always go by name. */
    private Notation notation(ControllerViewModel.Shown shown) {
        Notation chosen = settings.notationOutsideLearn(shown.formula());
        return new Notation(chosen.alphabet(), true, chosen.numbers());
    }

    private void showTool() {
        game.stop();
        simulation.stop();
        viewModel.shown.get().ifPresent(shown -> {
            light(DiagramHighlight.START);
            switch (toolName.get()) {
                case "Play" -> play(shown);
                case "Simulate" -> {
                    toolPlace.setContent(simulation);
                    simulation.showController(shown.system());
                }
                default -> toolPlace.setContent(bounds(shown));
            }
        });
    }

    private void play(ControllerViewModel.Shown shown) {
        Formula formula = shown.formula();
        Alphabet alphabet = notation(shown).alphabet();
        Function<Turn, Supplier<ControllerGame.Options>> rules = turn -> {
            int state = shown.controller().dfa().stateAfter(turn.history());
            Set<Integer> enabled = alphabet.choices(turn.seen().getAsInt()).stream()
                    .filter(symbol -> shown.controller().dfa().enables(state, symbol))
                    .collect(Collectors.toSet());
            return () -> new ControllerGame.Options(
                    enabled, Map.of(), "The controller leaves one action. Take it, or choose what is seen.");
        };
        int horizon = formula.isUnbounded() ? Supervisor.FOREVER : formula.horizon();
        toolPlace.setContent(game);
        game.go(
                new ControllerGame.Match(
                        formula.dynamics(),
                        horizon,
                        new Narrator(formula.operators().get(0), notation(shown)),
                        rules),
                Trace.START);
    }

    private static Node bounds(ControllerViewModel.Shown shown) {
        VBox box = Widgets.styled(new VBox(8), "proof");
        Optional<Solved> solved = shown.solved();
        solved.filter(own -> own.stages().size() > 1).ifPresent(own -> {
            ChartView chart = chart();
            chart.show(size -> BoundsChart.of(own.stages(), own.maximises(), size));
            box.getChildren().add(chart);
        });
        box.getChildren()
                .add(Widgets.paragraph(
                        solved.map(
                                        own -> own.optimum().isExact()
                                                ? "The best value was computed exactly, and this controller achieves it."
                                                : "One end is what a controller is proved to achieve. No controller passes the other, even one that draws lots.")
                                .orElse("Bounds come with the search for the best controller."),
                        "muted"));
        return box;
    }

    private void light(DiagramHighlight highlight) {
        viewModel.shown.get().ifPresent(shown -> {
            Trace trace = highlight.trace();
            IntStream seen = trace.word().symbols().map(shown.formula().alphabet()::observation);
            graph.follow(shown.graph()
                    .path(IntStream.concat(seen, trace.observation().stream())
                            .boxed()
                            .toList()));
            belief.reveal(highlight.trueStates());
            belief.show(new BeliefView.Subject(shown.formula(), trace, notation(shown), Map.of()));
        });
    }

    void restorePanes() {
        board.restore();
    }
}

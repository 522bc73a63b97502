package belay.ui.supervisor;

import belay.automaton.Dfa;
import belay.diagram.Link;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.synthesis.Event;
import belay.ui.common.Background;
import belay.ui.common.Board;
import belay.ui.common.Card;
import belay.ui.common.Command;
import belay.ui.common.Desk;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Progress;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.graph.BeliefView;
import belay.ui.graph.DiagramView;
import belay.ui.session.LearnSession;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The supervisor and the POMDP at the left, and at the right what can be done with them. */
final class SupervisorView extends BorderPane {
    private static final List<String> TOOLS = List.of("Play", "Edit", "Simulate", "Formulas");

    private final SupervisorViewModel viewModel;
    private final Desk desk;
    private final Summary summary;
    private final SynthesisCommands methods;
    private final DiagramView automaton = new DiagramView("The supervisor");
    private final Card automatonCard = new Card("Supervisor", automaton);
    private final BeliefView belief = new BeliefView();
    private final ObjectProperty<String> toolName = new SimpleObjectProperty<>(TOOLS.get(0));
    private final ObjectProperty<DiagramHighlight> highlight = new SimpleObjectProperty<>(DiagramHighlight.START);
    private final BooleanProperty showDead = new SimpleBooleanProperty();
    private final Background painter = new Background();
    private final TransitionsPane transitions;
    private final List<SupervisorTool> tools;
    private final ScrollPane toolPlace = Widgets.scrolling(new Region());
    private final SupervisorFiles files;
    private final Board board;
    private final ShieldView shield;

    SupervisorView(
            SupervisorViewModel viewModel,
            SupervisorFiles files,
            SynthesisCommands methods,
            Command product,
            LearnSession session,
            Desk desk) {
        this.viewModel = viewModel;
        this.files = files;
        this.methods = methods;
        this.desk = desk;
        summary = new Summary(methods.widen());
        transitions = new TransitionsPane(viewModel, highlight::set);
        PlayPane play = new PlayPane(viewModel, desk.settings(), highlight::set, (run, word) -> {
            desk.page().set(Page.LEARN);
            session.goToRefusalOf(run, word);
        });
        tools = List.of(
                play,
                transitions,
                new SimulationPane(desk, highlight::set),
                new FormulasPane(desk.settings(), viewModel::formulas));
        automatonCard.addTools(
                files.open().iconButton(),
                files.save().iconButton(),
                product.iconButton(),
                Widgets.toggle("Show what can never be taken", Feather.EYE, showDead));
        board = new Board(places -> arrange(
                places, automatonCard, belief, Widgets.segments(TOOLS, Function.identity(), toolName), toolPlace));
        shield = new ShieldView(
                viewModel.shieldedProperty(),
                new Summary(methods.widen()),
                files,
                desk,
                new FormulasPane(desk.settings(), viewModel::formulas));
        VBox content = new VBox(summary, Widgets.growing(board));
        content.visibleProperty().bind(viewModel.checkedProperty().isNotEqualTo(Optional.empty()));
        setCenter(new StackPane(
                content,
                shield,
                emptyState(session, content),
                Progress.floating(viewModel.busyProperty(), new SimpleStringProperty("Checking…"), viewModel::cancel),
                Progress.floating(
                        methods.background().busyProperty(), methods.statusProperty(), methods.background()::cancel)));
        automaton.setOnMouseClicked(event -> {
            if (automaton.pointedProperty().get() != DiagramView.NONE && event.isStillSincePress()) {
                toolName.set("Edit");
                transitions.stateProperty().set(automaton.pointedProperty().get());
            }
        });
        Settings settings = desk.settings();
        Observe.now(
                this::refresh,
                viewModel.checkedProperty(),
                toolName,
                showDead,
                settings.fractionsProperty(),
                settings.symbolNamesProperty());
        Observe.changes(this::light, highlight, transitions.stateProperty());
        Observe.now(
                () -> Widgets.mark(summary, "stale", viewModel.busyProperty().get()), viewModel.busyProperty());
    }

    void fit() {
        automaton.viewport().fit();
    }

    /** The layout that automata and shields share. */
    static Node arrange(Board places, Card supervisor, BeliefView belief, Node toolChoice, ScrollPane toolPlace) {
        VBox side = new VBox(Widgets.styled(Widgets.row(0, toolChoice), "card-header"), Widgets.growing(toolPlace));
        side.setMinWidth(300);
        return Board.split(
                Orientation.HORIZONTAL,
                new double[] {0.68},
                Board.split(
                        Orientation.VERTICAL,
                        new double[] {0.5},
                        places.place(supervisor),
                        places.place(new Card("POMDP", belief))),
                side);
    }

    private Node emptyState(LearnSession session, Node content) {
        Label obstacle = Widgets.named(Widgets.paragraph("", "hint", "large"), "obstacle");
        obstacle.textProperty().bind(viewModel.obstacleProperty());
        Button learn = new Command(
                        "Learn One Now",
                        () -> session.finishAfresh(step -> {
                            if (step.event() instanceof Event.Finished end
                                    && end.result().worstCase().isEmpty()) {
                                desk.page().set(Page.DIAGNOSE);
                            }
                        }))
                .button();
        learn.visibleProperty().bind(viewModel.isLearnable());
        learn.managedProperty().bind(learn.visibleProperty());
        HBox buttons = Widgets.row(
                8, methods.find().button("accent"), learn, files.open().button());
        buttons.setAlignment(Pos.CENTER);
        VBox box = new VBox(
                10,
                obstacle,
                buttons,
                new Progress(session.busyProperty(), session.progressProperty(), session::cancel));
        box.setAlignment(Pos.CENTER);
        box.visibleProperty()
                .bind(content.visibleProperty()
                        .not()
                        .and(viewModel.obstacleProperty().isNotEmpty())
                        .and(methods.background().busyProperty().not()));
        return box;
    }

    private void refresh() {
        tools.forEach(SupervisorTool::stop);
        viewModel.checkedProperty().get().ifPresent(checked -> {
            Notation notation =
                    desk.settings().notation(checked.formula().dynamics().alphabet());
            SupervisorTool tool = tools.get(TOOLS.indexOf(toolName.get()));
            boolean dead = showDead.get();
            highlight.set(DiagramHighlight.START);
            summary.show(checked, new Narrator(checked.formula().requirement(), notation));
            automatonCard.setTitle("Supervisor", checked.held().title());
            toolPlace.setContent((Node) tool);
            tool.show(checked);
            painter.run(() -> DraftPicture.of(checked, notation, dead), picture -> {
                automaton.show(picture.drawing());
                automaton.markEdges("faint", picture.dead()::contains);
                light();
            });
        });
    }

    private void light() {
        viewModel.checkedProperty().get().ifPresent(checked -> {
            DiagramHighlight lit = highlight.get();
            Draft draft = checked.held().draft();
            List<Link.Ends> path =
                    draft.path(lit.trace().word().prefix(draft.base().horizon()));
            int end = path.isEmpty() ? Dfa.INITIAL : path.get(path.size() - 1).to();
            boolean editing = toolName.get().equals("Edit");
            automaton.markEdges("traced", path::contains);
            automaton.markStates("traced", state -> state == end && (!editing || !lit.equals(DiagramHighlight.START)));
            automaton.markStates(
                    "pointed",
                    state -> editing && state == transitions.stateProperty().get());
            Widgets.mark(automaton, "objection", editing);
            belief.reveal(lit.trueState());
            belief.show(new BeliefView.Subject(
                    checked.formula().dynamics(),
                    checked.objective(),
                    lit.trace(),
                    desk.settings().notation(checked.formula().dynamics().alphabet()),
                    Map.of()));
        });
    }

    void restorePanes() {
        board.restore();
        shield.restore();
    }
}

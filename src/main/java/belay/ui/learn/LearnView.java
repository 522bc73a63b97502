package belay.ui.learn;

import belay.diagram.Placement;
import belay.io.text.Prose;
import belay.learn.Cell;
import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.learn.Move;
import belay.synthesis.BanStrategy;
import belay.synthesis.Event;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.ui.common.Banner;
import belay.ui.common.Card;
import belay.ui.common.CardLayout;
import belay.ui.common.CardPair;
import belay.ui.common.Command;
import belay.ui.common.ExportableTable;
import belay.ui.common.Lazy;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Progress;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.graph.DiagramView;
import belay.ui.graph.SymbolKey;
import belay.ui.learn.debug.DebugCommands;
import belay.ui.learn.explanation.AlgorithmView;
import belay.ui.learn.explanation.ExplanationView;
import belay.ui.learn.frame.Frame;
import belay.ui.learn.frame.LearnViewModel;
import belay.ui.learn.frame.Selection;
import belay.ui.learn.playback.LongRunWarning;
import belay.ui.learn.playback.PlaybackBar;
import belay.ui.learn.playback.ShorterRunOffer;
import belay.ui.learn.playback.TimelineView;
import belay.ui.learn.practice.PracticePane;
import belay.ui.learn.practice.Practices;
import belay.ui.learn.table.TableGrid;
import belay.ui.learn.table.TableLegend;
import belay.ui.session.Cursor;
import belay.ui.session.LearnSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The learner at work: the timeline, the table, the hypothesis, the POMDP and the proof, over the narration. */
public final class LearnView extends BorderPane {
    /** A narrower view leaves the timeline out. */
    private static final double ROOM_FOR_THE_TIMELINE = 1040;

    private final LearnSession session;
    private final LearnViewModel viewModel;
    private final PlaybackBar playback;
    private final PracticePane practice;
    private final Lazy<AlgorithmView> algorithm = new Lazy<>(AlgorithmView::new);
    private final BooleanProperty algorithmShown = new SimpleBooleanProperty();
    private final TimelineView timeline;
    private final TableGrid table;
    private final TableLegend legend = new TableLegend();
    private final DiagramView automaton = new DiagramView("The automaton");

    private final ExplanationView explanation;
    private final Card tableCard;
    private final Card automatonCard = new Card("Hypothesis", automaton);
    private final SubjectPane subject;
    private final ToggleButton rejecting;
    private final ToggleButton whole;
    private final Button product;
    private final SymbolKey key = new SymbolKey();
    private final CardLayout board;
    private final Banner banner = new Banner();
    private final Label obstacle = Widgets.named(Widgets.paragraph("", "hint", "large"), "obstacle");
    private final Command restart;
    private final DebugCommands debug;
    private Optional<Cursor> shown = Optional.empty();

    /** {@code offers} are what can be done with a result, {@code find} is the way out of a run that grows long, {@code remark} stands above the view, and {@code practices} record what a student does. */
    public LearnView(
            LearnSession session,
            WindowContext context,
            List<Command> offers,
            Command find,
            Node remark,
            Practices practices) {
        this.session = session;
        subject = new SubjectPane(context.settings());
        viewModel = new LearnViewModel(session, context.settings());
        practice = new PracticePane(session, context, viewModel::trace, practices);
        playback = new PlaybackBar(session, context.isAt(Page.LEARN), practice::step);
        timeline = new TimelineView(session, playback.news());
        table = new TableGrid(cell -> explain(cell, context));
        explanation = new ExplanationView(session, viewModel::select, offers);
        restart =
                new Command("Start Again", session::restart).keys("Shortcut+R").enabledWhen(context.isAt(Page.LEARN));
        tableCard = new Card("Observation table", table);
        tableCard.getChildren().add(legend);
        tableCard.addTools(Widgets.toggle(
                "Group equal rows", Feather.LAYERS, context.settings().foldRowsProperty()));
        rejecting = Widgets.toggle("Show the rejecting state", Feather.EYE, viewModel.rejectingStateShownProperty());
        debug = new DebugCommands(session, viewModel, context);
        whole = Widgets.toggle("Show all states at once", Feather.GRID, viewModel.wholeProperty());
        product = debug.product().iconButton();
        automatonCard.addTools(product, whole, rejecting);
        Observe.changes(
                () -> viewModel.drawFor(automaton.room()), automaton.widthProperty(), automaton.heightProperty());
        Observe.changes(() -> automaton.viewport().fit(viewModel.wholeProperty().get()), viewModel.wholeProperty());
        automaton.setOnStateClicked(viewModel::visit);
        board = new CardLayout(this::arrange);
        // The table has a key of its own, but it is out of sight while this pane is enlarged.
        automatonCard.getChildren().add(Widgets.shownWhen(new VBox(key), board.hasEnlarged(automatonCard)));

        Node shorter = new ShorterRunOffer(session).banner();
        Node warning = Widgets.shownWhen(
                new VBox(new LongRunWarning(session, find).banner()),
                shorter.visibleProperty().not());
        setTop(new VBox(banner, practices.banner(), debug.banner(), shorter, warning, remark));
        BooleanExpression stepping = session.busyProperty();
        StringBinding status =
                Bindings.when(stepping).then(session.progressProperty()).otherwise("Drawing…");
        Progress progress = Progress.floating(stepping.or(viewModel.busyProperty()), status, this::cancel);
        setCenter(new StackPane(board, obstacle, progress));
        setBottom(playback);

        IntegerProperty pointed = table.pointedProperty();
        automaton.pointedProperty().addListener((observed, before, state) -> pointed.setValue(state));
        Observe.changes(() -> automaton.markStates("pointed", state -> state == pointed.get()), pointed);
        Observe.now(this::refresh, viewModel.frameProperty());
        // If the session has moved on, the frame that is on its way will draw the timeline.
        Observe.changes(() -> viewModel.currentFrame().ifPresent(timeline::show), session.madeProperty());
        Observe.changes(this::warn, session.source().guestProperty());
        Observe.now(this::warn, session.staleProperty(), session.failureProperty(), session.runProperty());
        obstacle.textProperty().bind(session.obstacleProperty());
        ExportableTable.offer(
                this, () -> viewModel.frameProperty().get().map(Frame::tables).orElse(List.of()));
    }

    /** The reasons for a blank cell would answer the next question. */
    private void explain(Cell cell, WindowContext context) {
        if (session.practisingProperty().get()
                && viewModel
                        .currentFrame()
                        .filter(frame -> !frame.step().table().isFilled(cell.row(), cell.column()))
                        .isPresent()) {
            context.tell("In practice mode, a cell is explained once it is filled.");
        } else {
            viewModel.select(new Selection.OfCell(cell));
        }
    }

    private Node arrange(CardLayout places) {
        Node tablePlace = places.place(tableCard);
        CardPair diagrams = new CardPair(places, 0.5, automatonCard, subject.card);
        BooleanExpression asking = practice.askingProperty();
        ScrollPane questions = Widgets.shownWhen(Widgets.scrolling(practice), asking);
        Card why = new Card("Why", new StackPane(Widgets.shownWhen(explanation, asking.not()), questions));
        Observe.changes(() -> why.setTitle(asking.get() ? "Your turn" : "Why", ""), asking);
        why.addTools(Widgets.toggle("Practice mode", Feather.EDIT_3, session.practisingProperty()));
        automaton.setOnEdgeClicked(practice::follow);
        BooleanBinding wide = widthProperty()
                .greaterThan(ROOM_FOR_THE_TIMELINE)
                .or(widthProperty().isEqualTo(0));
        SplitPane cards = CardLayout.split(
                Orientation.HORIZONTAL, new double[] {0.28, 0.682}, tablePlace, diagrams, places.place(why));
        HBox panes = new HBox(Widgets.shownWhen(timeline, algorithmShown.not().and(wide)), Widgets.growing(cards));
        algorithmShown.addListener((observed, before, after) -> {
            if (algorithm.ifBuilt().isEmpty()) {
                panes.getChildren().add(1, Widgets.shownWhen(algorithm.get(), algorithmShown));
                viewModel.frameProperty().get().ifPresent(algorithm.get()::show);
            }
        });
        return panes;
    }

    private void refresh() {
        Optional<Frame> frame = viewModel.frameProperty().get();
        board.setVisible(frame.isPresent());
        obstacle.setVisible(frame.isEmpty());
        playback.show(frame);
        frame.ifPresent(this::show);
        shown = frame.map(made -> made.request().cursor());
    }

    private void show(Frame frame) {
        Step step = frame.step();
        boolean newStep = !shown.equals(Optional.of(frame.request().cursor()));
        timeline.show(frame);
        algorithm.ifBuilt().ifPresent(chart -> chart.show(frame));
        Selection selection = frame.request().selection();
        Cell cell = selection instanceof Selection.OfCell picked ? picked.cell() : null;
        table.show(frame.table(), Optional.ofNullable(cell), newStep);
        boolean learns = !(frame.run().step(0).event() instanceof Event.Preprocessed found)
                || found.shortcut().isEmpty();
        tableCard.setHint(
                step.iteration() > 0 ? "" : learns ? "Press → to start the table." : "This formula needs no table.");
        CounterexampleHandler handler = frame.run().handler();
        tableCard.setTitle("Observation table", handler.equals(Handlers.DEFAULT) ? "" : handler.name());
        legend.show(frame);

        key.show(frame.narrator().notation());
        showAutomaton(frame);
        subject.show(frame);
        explanation.show(frame, newStep);
    }

    private void showAutomaton(Frame frame) {
        Step step = frame.step();
        boolean current = frame.table().tagsAreCurrent();
        boolean isResult = step.event() instanceof Event.Finished end
                && end.result().worstCase().isPresent();
        boolean plain = frame.run().isPlain();
        rejecting.setVisible(step.hypothesis().isPresent() && !plain);
        Widgets.show(product, !plain);
        String early = "The first hypothesis appears once the table is closed and consistent.";
        automatonCard.setHint(frame.automaton().isPresent() ? "" : early);
        automatonCard.setTitle("Hypothesis", "");
        frame.automaton().ifPresent(drawn -> {
            Placement placement = drawn.placement();
            if (isResult || step.event() instanceof Event.Identified) {
                automatonCard.setTitle(plain ? "Minimal automaton" : "Supervisor", "");
            } else if (step.iteration() == 0) {
                automatonCard.setTitle("Safest policy", "all the strings that it can play");
            } else {
                automatonCard.setTitle(
                        "Hypothesis " + (step.iteration() - (current ? 0 : 1)),
                        current ? Prose.count(placement.dfa().stateCount(), "state") : "refuted");
            }
            if (shown.filter(at -> at.run() == frame.run() && at.step().iteration() > 0)
                    .isEmpty()) {
                automaton.viewport().fit(viewModel.wholeProperty().get());
            }
            boolean fresh =
                    step.move().filter(Move.Conjectured.class::isInstance).isPresent();
            Widgets.show(
                    whole, !drawn.trail().isEmpty() || viewModel.wholeProperty().get());
            automaton.setNavigable(!drawn.trail().isEmpty());
            automaton.show(drawn.drawing(), drawn.room());
            automaton.trace(placement.dfa(), drawn.path());
            mark(placement, !plain, fresh);
            Widgets.mark(automaton, "outdated", !current);
            boolean selected = !frame.request().selection().equals(Selection.NOTHING);
            Widgets.mark(automaton, "objection", step.event() instanceof Event.Judged && !selected);
        });
    }

    private void mark(Placement placement, boolean dimRejecting, boolean fresh) {
        IntPredicate dim = state -> dimRejecting && !placement.dfa().isAccepting(state);
        automaton.markStates("rejecting", dim);
        automaton.markEdges("rejecting", edge -> dim.test(edge.to()));
        automaton.markStates("changed", state -> fresh && placement.isNew(state));
        automaton.markEdges("changed", edge -> fresh && placement.isNew(edge));
    }

    private void warn() {
        Widgets.mark(board, "stale", session.staleProperty().get());
        if (session.staleProperty().get()) {
            String formula =
                    session.cursor().map(at -> ", " + at.run().formula().text()).orElse("");
            banner.show("Stale: this run is for an older model or formula" + formula + ".", restart);
        } else if (session.source().guest().filter(run -> !run.isPlain()).isPresent()) {
            banner.show(
                    "This is the run of a saved practice, on its own model and formula.",
                    new Command("Back to Your Model", session.source()::leave));
        } else if (!session.failureProperty().get().isEmpty()) {
            banner.show("The run has stopped. " + session.failureProperty().get());
        } else if (session.run().flatMap(Run::sampling).isPresent()) {
            Runnable exact = () -> session.source().samplingProperty().set(Optional.empty());
            banner.show(
                    "POMCP checks this run, so its result is an estimate.",
                    new Command("Use the Exact Checker", exact));
        } else {
            banner.hide();
        }
    }

    /** Stops what is under way; failing that, restores an enlarged pane and drops the selection. */
    public void cancel() {
        playback.pause();
        if (session.busyProperty().get()) {
            session.cancel();
        } else if (!board.restore()) {
            viewModel.select(Selection.NOTHING);
        }
    }

    /** Takes the keys that move through the run, whatever has the focus. */
    public void onKey(KeyEvent event, boolean presenting) {
        playback.onKey(event);
        int pane = List.of(KeyCode.DIGIT1, KeyCode.DIGIT2, KeyCode.DIGIT3, KeyCode.DIGIT4)
                .indexOf(event.getCode());
        if (presenting && pane >= 0 && !event.isShortcutDown()) {
            board.toggle(pane);
        }
    }

    public BooleanProperty algorithmShownProperty() {
        return algorithmShown;
    }

    public List<MenuItem> learnItems() {
        List<MenuItem> items = new ArrayList<>(List.of(Widgets.menu("Move", playback.menuItems())));
        items.add(new SeparatorMenuItem());
        items.add(Widgets.checkItem("Practice Mode", "Shortcut+T", session.practisingProperty()));
        items.add(Widgets.menu("Debug", debug.menuItems()));
        items.add(new SeparatorMenuItem());
        items.add(Widgets.menu(
                "OracleS Bans",
                Widgets.radioItems(
                        List.of(BanStrategy.values()),
                        strategy -> switch (strategy) {
                            case TWINS -> "The Counterexample and Its Twins";
                            case SINGLE -> "The Counterexample Alone";
                            case RISKIER -> "Also All That Are at Least as Risky";
                        },
                        session.source().strategyProperty())));
        items.add(restart.menuItem());
        return items;
    }

    public List<MenuItem> viewItems(WindowContext context) {
        List<MenuItem> panes = new ArrayList<>();
        for (String name : List.of("Table", "Hypothesis", "POMDP", "Why")) {
            int index = panes.size();
            Command enlarge = new Command(name, () -> board.toggle(index)).keys("F" + (index + 5));
            panes.add(enlarge.enabledWhen(context.isAt(Page.LEARN)).menuItem());
        }
        return List.of(
                Widgets.checkItem("Flow Chart and Pseudocode", "F9", algorithmShown),
                Widgets.checkItem("Rejecting State", "", viewModel.rejectingStateShownProperty()),
                Widgets.menu("Enlarge Pane", panes));
    }
}

package belay.ui.supervisor;

import belay.analysis.SupervisedSystem;
import belay.automaton.Word;
import belay.check.ClosedLoop;
import belay.check.simulation.Simulator;
import belay.io.text.Prose;
import belay.io.text.SimulationNarration;
import belay.io.text.TaskNarration;
import belay.model.Alphabet;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.synthesis.Solution;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.FactTable;
import belay.ui.common.Field;
import belay.ui.common.Observe;
import belay.ui.common.Progress;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.graph.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kordamp.ikonli.feather.Feather;

/** The closed loop: one run to watch, and many to count. */
final class SimulationPane extends VBox implements SupervisorTool {
    private static final Duration STEP_DELAY = Duration.millis(900);

    /** A longer run is played twice as fast. */
    private static final int SHORT_RUN = 12;

    private final Settings settings;
    private final Consumer<DiagramHighlight> highlight;
    private final Background background = new Background();
    private final ObjectProperty<ClosedLoop.Driver> driver = new SimpleObjectProperty<>(ClosedLoop.Driver.RANDOM);
    private final CheckBox reveal = Widgets.named(new CheckBox("Show the true state"), "reveal");
    private final Label story = Widgets.named(Widgets.paragraph(""), "episode");
    private final VBox tally = Widgets.named(new VBox(), "tally");
    private final HBox choice = Widgets.row(8);
    private final HBox policy = Widgets.row(8, Widgets.label("Policy", "card-title"));
    private final Timeline animation = new Timeline();
    private final Random random = new Random();
    private Optional<SupervisedSystem> subject = Optional.empty();
    private Runnable retell = () -> {};
    private int runs = 10_000;
    private long seed = 1;

    SimulationPane(WindowContext context, Consumer<DiagramHighlight> highlight) {
        settings = context.settings();
        this.highlight = highlight;
        getStyleClass().addAll("proof", "inspector", "simulation");
        setSpacing(8);
        reveal.setSelected(true);
        Field count = Field.runs("Runs", runs, context.dialogs(), typed -> runs = typed);
        Field seeded = Field.seed(seed, context.dialogs(), typed -> seed = typed);
        count.setPrefColumnCount(6);
        seeded.setPrefColumnCount(3);
        policy.getChildren().add(Widgets.segments(List.of(ClosedLoop.Driver.values()), SimulationPane::name, driver));
        getChildren().addAll(choice, policy);
        Button watch =
                new Command("Watch a run", this::watch).icon(Feather.PLAY).button("small");
        getChildren()
                .addAll(
                        Widgets.label("One run", "section-title"),
                        Widgets.row(
                                12,
                                watch,
                                reveal,
                                Widgets.shownWhen(
                                        Widgets.smallButton("Stop", animation::stop),
                                        animation.statusProperty().isEqualTo(Timeline.Status.RUNNING))),
                        story);
        HBox many = Widgets.row(
                8, count, Widgets.rigid("runs, seed", "muted"), seeded, Widgets.smallButton("Count", this::count));
        getChildren().addAll(Widgets.label("Many runs", "section-title"), many);
        getChildren().addAll(new Progress(background, "Simulating…"), tally);
        Observe.changes(() -> subject.ifPresent(this::show), driver);
        Observe.changes(() -> retell.run(), reveal.selectedProperty());
    }

    private static String name(ClosedLoop.Driver driver) {
        return driver.name().charAt(0) + driver.name().substring(1).toLowerCase(Locale.ROOT);
    }

    @Override
    public void show(CheckedSupervisor checked) {
        List<SupervisedSystem> subjects =
                checked.audit().formula().boundedBy(Solution.STEPS_FOR_EVER).requirements().stream()
                        .map(bound -> new SupervisedSystem(bound, checked.supervision()))
                        .toList();
        ObjectProperty<SupervisedSystem> chosen = new SimpleObjectProperty<>(subjects.get(0));
        choice.getChildren().clear();
        if (subjects.size() > 1) {
            HBox bounds = Widgets.segments(subjects, own -> "Bound " + (subjects.indexOf(own) + 1), chosen);
            choice.getChildren().addAll(Widgets.label("Count", "card-title"), bounds);
        }
        choice.setManaged(subjects.size() > 1);
        Observe.now(() -> show(chosen.get()), chosen);
    }

    /** A controller leaves no policy to choose. */
    void showController(SupervisedSystem system) {
        Widgets.show(choice, false);
        Widgets.show(policy, false);
        show(system);
    }

    private void show(SupervisedSystem next) {
        stop();
        subject = Optional.of(next);
        story.setText("");
        tally.getChildren().clear();
        retell = () -> {};
        highlight.accept(DiagramHighlight.START);
    }

    @Override
    public void stop() {
        background.cancel();
        animation.stop();
    }

    private <T> void inLoop(BiFunction<SupervisedSystem, ClosedLoop.Driver, T> work, Consumer<T> done) {
        SupervisedSystem shown = subject.orElseThrow();
        ClosedLoop.Driver chosen = driver.get();
        background.run(() -> work.apply(shown, chosen), done, failure -> story.setText(Background.describe(failure)));
    }

    private void watch() {
        animation.stop();
        inLoop((system, chosen) -> system.run(chosen, random), run -> {
            ClosedLoop.Episode episode = run.episode();
            Duration pace = episode.word().length() > SHORT_RUN ? STEP_DELAY.divide(2) : STEP_DELAY;
            animation
                    .getKeyFrames()
                    .setAll(IntStream.rangeClosed(0, episode.word().length())
                            .mapToObj(step -> new KeyFrame(pace.multiply(step).add(Duration.ONE), event -> {
                                retell = () -> tell(run, step);
                                retell.run();
                            }))
                            .toList());
            animation.playFromStart();
        });
    }

    private void tell(Simulator.Run run, int step) {
        ClosedLoop.Episode episode = run.episode();
        Formula formula = subject.orElseThrow().formula();
        Alphabet alphabet = formula.alphabet().brief();
        IntFunction<String> where = index -> reveal.isSelected()
                ? formula.dynamics().stateInWords(episode.states().get(index))
                : "?";
        List<String> lines = new ArrayList<>();
        for (int index = Math.max(0, step - 6); index < step; index++) {
            int symbol = episode.word().at(index);
            lines.add((index + 1) + ".  In " + where.apply(index) + " see " + alphabet.observationInWords(symbol)
                    + ", do " + alphabet.actionName(symbol) + " → " + where.apply(index + 1));
        }
        boolean ended = step == episode.word().length();
        if (!run.earned().isEmpty()) {
            String what = (formula.operators().get(0).discount().equals(BigFraction.ONE) ? "“" : "Discounted “")
                    + formula.operators().get(0).reward().orElseThrow();
            lines.add(what
                    + (ended ? "” in all: " : "” so far: ")
                    + SimulationNarration.earned(run.earned().get(step)));
        } else if (ended && !run.isCutOff()) {
            lines.add((episode.blocked() ? "It blocked, and " : "It ") + (episode.satisfied() ? "did " : "did not ")
                    + TaskNarration.event(formula.operators().get(0)) + ".");
        }
        if (ended && run.isCutOff()) {
            lines.add("The run is cut off here.");
        }
        story.setText(String.join("\n", lines));
        Word word = episode.word();
        OptionalInt seen = word.symbols().skip(step).map(alphabet::observation).findFirst();
        List<Integer> states = episode.states().stream()
                .limit(reveal.isSelected() ? step + 1 : 0)
                .toList();
        highlight.accept(new DiagramHighlight(new Trace(word.prefix(step), seen), states));
    }

    private void count() {
        int wanted = runs;
        long seeded = seed;
        ProbabilityOperator operator =
                subject.orElseThrow().formula().operators().get(0);
        inLoop((system, chosen) -> system.simulate(chosen, Optional.empty(), wanted, seeded), counted -> {
            String share = String.format(
                    Locale.ROOT, "%,d of %,d runs", counted.tally().satisfied(), wanted);
            FactTable facts = new FactTable();
            if (counted.reward().isEmpty()) {
                facts.with("Satisfied", share + " " + TaskNarration.event(operator));
            } else if (!operator.isCumulative()) {
                facts.with("At the goal", share);
            }
            facts.with("Estimate", SimulationNarration.estimate(counted));
            counted.cutOff().ifPresent(cut -> facts.with("Cut off", SimulationNarration.cutOff(cut, operator)));
            if (counted.exact().isPresent()) {
                String exact = settings.numbers().format(counted.exact().get());
                facts.with("Exact", Prose.marked(Prose.Kind.NUMBER, exact));
            } else if (driver.get() != ClosedLoop.Driver.RANDOM) {
                String which = driver.get() == ClosedLoop.Driver.WORST ? "riskiest" : "safest";
                facts.with("Policy", "The " + which + " enabled action at each step, by the shield's own risks");
            }
            if (counted.tally().blocked() > 0) {
                facts.with("Blocked", Prose.count(counted.tally().blocked(), "run"));
            }
            tally.getChildren().setAll(facts);
        });
    }
}

package belay.ui.pomcp;

import belay.analysis.Check;
import belay.analysis.ExactVerdict;
import belay.analysis.Question;
import belay.check.Sampling;
import belay.check.Verdict;
import belay.io.text.Numbers;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.FactTable;
import belay.ui.common.Field;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Progress;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.Reading;
import belay.ui.graph.ChartView;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.apache.commons.numbers.fraction.BigFraction;

/** Checks the formula with POMCP, and offers to learn with it too. */
public final class PomcpDialog {
    private static final Duration REDRAW_INTERVAL = Duration.millis(150);

    private final Analysis analysis;
    private final WindowContext context;
    private final ObjectProperty<Optional<Sampling>> learnerSampling;
    private final Background background = new Background();
    private final ChartView plot = ChartView.plot("How POMCP converges", "roomy", "wide");
    private final VBox outcome = Widgets.named(Widgets.styled(new VBox(8), "pomcp-outcome"), "pomcp-outcome");
    private final StringProperty status = new SimpleStringProperty("");
    private final Timeline redraw = new Timeline();
    private int simulations = Sampling.USUAL_SIMULATIONS;
    private long seed = 1;

    /** {@code learnerSampling} is the checker that learning uses: POMCP with these settings, or with nothing the exact one. */
    public PomcpDialog(Analysis analysis, WindowContext context, ObjectProperty<Optional<Sampling>> learnerSampling) {
        this.analysis = analysis;
        this.context = context;
        this.learnerSampling = learnerSampling;
        redraw.setCycleCount(Animation.INDEFINITE);
        Observe.changes(background::cancel, context.dialogs().showingProperty());
        background.busyProperty().addListener((observed, before, busy) -> redraw.stop());
    }

    public Command command() {
        return new Command("Check with POMCP…", this::show).keys("Shortcut+Shift+P");
    }

    private void show() {
        Optional<Formula> formula = analysis.formula(Reading::formula)
                .filter(found -> found.soleOperator().isPresent());
        if (formula.isEmpty()) {
            context.tell("POMCP needs a model with no errors, and a formula that is one P operator.");
            return;
        }
        Field count = Field.runs("Simulations", simulations, context.dialogs(), typed -> {
            simulations = typed;
            check(formula.get());
        });
        Field seeded = Field.seed(seed, context.dialogs(), typed -> {
            seed = typed;
            check(formula.get());
        });
        count.setPrefColumnCount(7);
        seeded.setPrefColumnCount(4);
        HBox options = Widgets.row(8, Widgets.label("Simulations"), count, Widgets.label("Seed"), seeded);
        options.getChildren()
                .addAll(Widgets.spacer(), new Progress(background.busyProperty(), status, background::cancel));
        Command learn = new Command("Learn with These Settings", () -> {
            learnerSampling.set(Optional.of(new Sampling(simulations, seed)));
            context.page().set(Page.LEARN);
        });
        context.dialogs()
                .show("Check with POMCP", new VBox(12, options, plot, outcome), learn, Dialogs.dismiss("Close"));
        check(formula.get());
    }

    private void check(Formula formula) {
        List<Sampling.Sample> samples = new CopyOnWriteArrayList<>();
        Sampling sampling = new Sampling(simulations, seed, samples::add);
        Optional<Bound> bound = formula.soleOperator().orElseThrow().bound();
        Runnable draw = () -> {
            plot.show(ConvergencePlot.of(List.copyOf(samples), sampling.simulations(), bound)::draw);
            status.set(Math.min(100, samples.size()) + "%");
        };
        outcome.getChildren().clear();
        draw.run();
        background.run(
                () -> Check.solve(Question.of(formula, Question.Detail.NONE).sampledBy(sampling))
                        .verdict(),
                verdict -> {
                    draw.run();
                    describe(verdict);
                },
                failure -> outcome.getChildren().setAll(Widgets.paragraph(Background.describe(failure))));
        redraw.stop();
        redraw.getKeyFrames().setAll(new KeyFrame(REDRAW_INTERVAL, event -> draw.run()));
        redraw.play();
    }

    private void describe(Verdict verdict) {
        Numbers numbers = context.settings().numbers();
        Solver.Range found = verdict.ranges().get(0);
        Optional<Solver.Range> exact = analysis.currentAnswer()
                .filter(ExactVerdict.class::isInstance)
                .map(answer -> ((ExactVerdict) answer).verdict().ranges().get(0));
        Function<Function<Solver.Range, BigFraction>, String> beside = end -> numbers.format(end.apply(found))
                + exact.map(range -> "   (exact checker: " + numbers.format(end.apply(range)) + ")")
                        .orElse("");
        FactTable facts = new FactTable()
                .with("Least found", beside.apply(Solver.Range::min))
                .with("Greatest found", beside.apply(Solver.Range::max));
        verdict.holds()
                .map(holds -> holds
                        ? "No violation found. Estimated, not proved."
                        : "Violated: a policy that it found breaks the bound.")
                .ifPresent(words -> facts.with("Verdict", words));
        Label caveat = Widgets.footnote(
                "Each figure is the exact value of one policy that POMCP found, so the true extremes may lie further out.");
        outcome.getChildren().setAll(facts, Widgets.styled(caveat, "dialog-text"));
    }
}

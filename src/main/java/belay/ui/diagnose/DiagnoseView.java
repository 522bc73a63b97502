package belay.ui.diagnose;

import belay.analysis.BoundFindings;
import belay.analysis.Findings;
import belay.check.Supervisor;
import belay.diagram.Link;
import belay.diagram.Point;
import belay.diagram.chart.Pen;
import belay.diagram.chart.Trend;
import belay.io.json.SupervisorJson;
import belay.io.text.CauseNarration;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.RepairNarration;
import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.synthesis.Diagnosis;
import belay.synthesis.Event;
import belay.synthesis.Lever;
import belay.synthesis.Repairs;
import belay.ui.common.Background;
import belay.ui.common.Banner;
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
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.files.FileCommands;
import belay.ui.graph.BeliefView;
import belay.ui.graph.ChartView;
import belay.ui.graph.DiagramView;
import belay.ui.graph.PolicyPicture;
import belay.ui.graph.SymbolKey;
import belay.ui.graph.Trace;
import belay.ui.learn.explanation.EvidenceList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kordamp.ikonli.feather.Feather;

/** The causes at the left, the safest policy and the model in the middle, and the repairs at the right. */
public final class DiagnoseView extends BorderPane {
    private final DiagnosisViewModel viewModel;
    private final Settings settings;
    private final VBox causes = Widgets.named(Widgets.styled(new VBox(), "proof"), "causes");
    private final VBox remedies = Widgets.named(Widgets.styled(new VBox(), "proof"), "remedies");
    private final DiagramView policy = Widgets.styled(new DiagramView("The policy"), "policy");
    private final SymbolKey key = new SymbolKey();
    private final Card policyCard = new Card("Safest policy", new VBox(Widgets.growing(policy), key));
    private final Command find;
    private final BeliefView belief;
    private final Card beliefCard;
    private final ChartView plot = ChartView.plot("The least and greatest probability by horizon", "roomy");
    private final Card plotCard = new Card("By horizon", plot);
    private final Label obstacle = Widgets.paragraph("", "hint", "large");
    private final Banner banner = new Banner();
    private final Background painter = new Background();
    private final ObjectProperty<Optional<Trace>> traced = new SimpleObjectProperty<>(Optional.empty());
    private final ConflictView conflict;
    private final CardLayout board;
    private Optional<BoundFindings> shown = Optional.empty();

    public DiagnoseView(Document document, Analysis analysis, WindowContext context, FileCommands files, Command find) {
        this.find = find;
        belief = new BeliefView(context.settings());
        beliefCard = new Card("POMDP", belief);
        Command save = new Command("Save this policy…", () -> shown.ifPresent(found -> savePolicy(found, files)));
        policyCard.addTools(save.icon(Feather.SAVE).iconButton());
        board = new CardLayout(this::arrange);
        settings = context.settings();
        viewModel = new DiagnosisViewModel(document, analysis, context.page().isEqualTo(Page.DIAGNOSE));

        conflict = new ConflictView(viewModel);
        setTop(banner);
        Progress progress = Progress.floating(viewModel.background.busyProperty(), viewModel.status, this::cancel);
        setCenter(new StackPane(board, obstacle, conflict, progress));
        Observe.changes(this::refresh, settings.fractionsProperty(), settings.namesOutsideLearnProperty());
        Observe.now(this::refresh, viewModel.findings, analysis.readingProperty());
        Observe.changes(this::trace, traced);
        Observe.changes(this::warn, viewModel.failure, viewModel.findings);
    }

    private void warn() {
        banner.hide();
        if (!viewModel.failure.get().isEmpty()) {
            banner.show(viewModel.failure.get());
        }
    }

    private static void savePolicy(BoundFindings found, FileCommands files) {
        Formula formula = found.formula();
        files.export(
                "Policy",
                files.baseName() + "-policy.json",
                () -> SupervisorJson.write(
                        new Supervisor(found.policy(), formula.horizon()),
                        formula.alphabet(),
                        Optional.of(formula.text())));
    }

    private Node arrange(CardLayout places) {
        return CardLayout.split(
                Orientation.HORIZONTAL,
                new double[] {0.29, 0.7},
                places.place(new Card("Why", Widgets.scrolling(causes))),
                new CardPair(places, 0.42, policyCard, beliefCard),
                new CardPair(places, 0.62, new Card("What would help", Widgets.scrolling(remedies)), plotCard));
    }

    public void cancel() {
        if (viewModel.background.busyProperty().get()) {
            viewModel.background.cancel();
            banner.show("The diagnosis was stopped before it was complete.", new Command("Continue", () -> {
                banner.hide();
                viewModel.goOn();
            }));
        }

        board.restore();
    }

    private void refresh() {
        Optional<Findings> findings = viewModel.findings.get();
        Optional<BoundFindings> one =
                findings.filter(BoundFindings.class::isInstance).map(BoundFindings.class::cast);
        if (!one.map(Findings::formula).equals(shown.map(Findings::formula))) {
            shown = Optional.empty();
            traced.set(Optional.empty());
        }
        shown = one;
        board.setVisible(one.isPresent());
        conflict.setVisible(findings.isPresent() && one.isEmpty());
        obstacle.setText(viewModel.obstacle());
        obstacle.setVisible(findings.isEmpty());
        findings.filter(unused -> one.isEmpty())
                .ifPresent(found -> conflict.show(found, settings.notationOutsideLearn(found.formula())));
        one.ifPresent(found -> {
            Narrator narrator = settings.narrator(found.formula());
            remedies.getChildren()
                    .setAll(Paragraphs.of(RepairNarration.of(found, narrator.notation()), viewModel::apply));
            found.cost().ifPresent(cost -> {
                VBox box = Widgets.named(new VBox(6), "cost");
                box.getChildren().addAll(Paragraphs.of(RepairNarration.of(cost, settings.numbers()), viewModel::apply));
                box.getChildren().add(find.button("small"));
                remedies.getChildren().add(0, box);
            });
            policyCard.setTitle(found.diagnosis().isImpossible() ? "Safest policy" : "Worst policy", "");
            plot(found, narrator);
            trace();
        });
    }

    private void trace() {
        shown.ifPresent(found -> {
            Diagnosis diagnosis = found.diagnosis();
            Narrator narrator = settings.narrator(found.formula());
            List<Event.RankedEvidence> evidence = found.evidence().stream()
                    .map(piece -> new Event.RankedEvidence(piece.word(), piece.weight(), false))
                    .toList();
            causes.getChildren().setAll(Paragraphs.of(CauseNarration.of(found, narrator.notation()), viewModel::apply));
            Node bar = EvidenceList.bar(narrator, evidence, found.badMass(), Optional.empty());
            Node rows = EvidenceList.rows(narrator, evidence, Optional.empty(), this::tracing);
            Label advice = Widgets.footnote(evidence.isEmpty() ? "" : "Click a string to trace it on the model.");
            causes.getChildren().addAll(bar, rows, advice);
            Optional<Trace> trace = traced.get();
            key.show(narrator.notation());
            painter.run(
                    () -> PolicyPicture.of(found.policy(), diagnosis.objective().horizon(), narrator.notation()),
                    picture -> {
                        policy.show(picture.drawing());
                        policy.trace(picture.dfa(), trace.map(Trace::word));
                    });
            Notation notation = narrator.notation();
            beliefCard.setTitle(
                    "POMDP",
                    trace.map(along -> "along " + notation.word(along.word())).orElse(""));
            Map<Link.Ends, String> marks = trace.isPresent() ? Map.of() : marks(found);
            belief.show(new BeliefView.Subject(diagnosis.formula(), trace.orElse(Trace.START), notation, marks));
        });
    }

    /** A second click lets go of the trace. */
    private Button tracing(Trace trace, Node line) {
        boolean current = traced.get().equals(Optional.of(trace));
        Runnable toggle = () -> traced.set(current ? Optional.empty() : Optional.of(trace));
        return Widgets.traceRow("trace-" + trace.word(), line, current, toggle);
    }

    /** Each listed lever's rank, on its edge, or for an observation on its state; or if the bound is achievable, each state's share of the risk. */
    private static Map<Link.Ends, String> marks(BoundFindings found) {
        List<String> names = found.diagnosis().formula().model().stateNames();
        List<Lever> ranked = found.diagnosis().isImpossible() ? found.ranked() : List.of();
        Map<Link.Ends, String> marks = new HashMap<>();
        Map<Integer, Double> shares = new HashMap<>();
        found.worst()
                .ifPresent(exposure -> exposure.sources().stream()
                        .limit(CauseNarration.MOST_SOURCES)
                        .forEach(source -> shares.merge(source.state(), source.share(), Double::sum)));
        shares.forEach((state, share) ->
                marks.put(new Link.Ends(state, Link.OUTSIDE), Numbers.percent(share) + " of the risk"));
        for (int rank = 0; rank < Math.min(RepairNarration.MOST_LEVERS, ranked.size()); rank++) {
            Lever lever = ranked.get(rank);
            Link.Ends place =
                    new Link.Ends(lever.state(), lever.isObservation() ? Link.OUTSIDE : names.indexOf(lever.outcome()));
            marks.merge(place, "#" + (rank + 1), (first, second) -> first + " " + second);
        }
        return marks;
    }

    private void plot(BoundFindings found, Narrator narrator) {
        List<Repairs.AtHorizon> horizons = found.horizons();
        Function<Function<Solver.Range, BigFraction>, List<Point>> curve = end -> horizons.stream()
                .map(at -> new Point(at.horizon(), end.apply(at.range()).doubleValue()))
                .toList();
        boolean upper = narrator.bound().comparison().isUpperBound();
        int own = found.diagnosis().objective().horizon();
        int last = Math.max(2, Math.max(own, horizons.size()));
        plotCard.setHint(
                horizons.isEmpty() && found.stage() != BoundFindings.Stage.HORIZONS
                        ? "This formula speaks of fixed steps, so it has no other horizon."
                        : "");
        double threshold = narrator.bound().threshold().doubleValue();
        Trend trend = new Trend(1, "k = 1", last, String.valueOf(last))
                .curve("greatest", upper ? Pen.ALERT : Pen.ACCENT, curve.apply(Solver.Range::max))
                .curve("least", upper ? Pen.ACCENT : Pen.ALERT, curve.apply(Solver.Range::min))
                .rule(threshold, narrator.boundText().toString());
        plot.show((own < 1 ? trend : trend.cursor(own))::draw);
    }
}

package belay.ui.diagnose;

import static java.util.Objects.requireNonNull;

import belay.analysis.BoundFindings;
import belay.analysis.Causes;
import belay.analysis.Findings;
import belay.check.Supervisor;
import belay.diagram.Link;
import belay.io.json.SupervisorJson;
import belay.io.text.CauseNarration;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.RepairNarration;
import belay.pctl.Formula;
import belay.synthesis.Diagnosis;
import belay.synthesis.Event;
import belay.synthesis.Lever;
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
import belay.ui.graph.DiagramView;
import belay.ui.graph.PolicyPicture;
import belay.ui.graph.SymbolKey;
import belay.ui.graph.Trace;
import belay.ui.learn.explanation.EvidenceList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The causes at the left, a policy and the model in the middle, and the repairs at the right. Of several bounds, one at a time is traced. */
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
    private final DiagnosisCharts charts;
    private final Label obstacle = Widgets.paragraph("", "hint", "large");
    private final Banner banner = new Banner();
    private final Background painter = new Background();
    private final ObjectProperty<Optional<Trace>> traced = new SimpleObjectProperty<>(Optional.empty());
    private final VBox verdict = Widgets.named(Widgets.styled(new VBox(), "proof"), "verdict-only");
    private final Card verdictCard = new Card("Why", Widgets.scrolling(verdict));
    private final ObjectProperty<Integer> bound = new SimpleObjectProperty<>(0);
    private final HBox boundChoice = Widgets.row(0);
    private @Nullable CardPair help;
    private final CardLayout board;
    private Optional<BoundFindings> shown = Optional.empty();

    public DiagnoseView(Document document, Analysis analysis, WindowContext context, FileCommands files, Command find) {
        this.find = find;
        belief = new BeliefView(context.settings());
        beliefCard = new Card("POMDP", belief);
        Command save = new Command("Save this policy…", () -> shown.ifPresent(found -> savePolicy(found, files)));
        policyCard.addTools(save.icon(Feather.SAVE).iconButton());
        settings = context.settings();
        viewModel = new DiagnosisViewModel(document, analysis, context.page().isEqualTo(Page.DIAGNOSE));
        charts = new DiagnosisCharts(viewModel::useFormula);
        board = new CardLayout(this::arrange);
        setTop(banner);
        Progress progress = Progress.floating(viewModel.background.busyProperty(), viewModel.status, this::cancel);
        setCenter(new StackPane(board, obstacle, verdictCard, progress));
        Observe.changes(this::refresh, settings.fractionsProperty(), settings.namesOutsideLearnProperty());
        Observe.now(this::refresh, viewModel.findings, analysis.readingProperty());
        Observe.changes(this::trace, traced);
        Observe.changes(
                () -> Widgets.keepingFocus(causes, () -> {
                    traced.set(Optional.empty());
                    trace();
                }),
                bound);
        Observe.changes(this::warn, viewModel.failure, viewModel.findings);
    }

    private void warn() {
        banner.hide();
        if (!viewModel.failure.get().isEmpty()) {
            banner.show(viewModel.failure.get());
        }
    }

    private void savePolicy(BoundFindings found, FileCommands files) {
        Causes.Part part = found.causes().parts().get(bound.get());
        Formula formula = part.formula();
        files.export(
                "Policy",
                files.baseName() + "-policy.json",
                () -> SupervisorJson.write(
                        new Supervisor(part.policy(), formula.horizon()),
                        formula.alphabet(),
                        Optional.of(formula.text())));
    }

    private Node arrange(CardLayout places) {
        Node why = places.place(new Card("Why", Widgets.scrolling(causes)));
        Node middle = new CardPair(places, 0.42, policyCard, beliefCard);
        help = new CardPair(places, 0.62, new Card("What would help", Widgets.scrolling(remedies)), charts.card);
        return CardLayout.split(Orientation.HORIZONTAL, new double[] {0.29, 0.7}, why, middle, help);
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
        Optional<BoundFindings> exact =
                findings.filter(BoundFindings.class::isInstance).map(BoundFindings.class::cast);
        if (!exact.map(Findings::formula).equals(shown.map(Findings::formula))) {
            shown = Optional.empty();
            traced.set(Optional.empty());
            exact.map(BoundFindings::causes).ifPresent(this::begin);
        }
        shown = exact;
        board.setVisible(exact.isPresent());
        verdictCard.setVisible(findings.isPresent() && exact.isEmpty());
        obstacle.setText(viewModel.obstacle());
        obstacle.setVisible(findings.isEmpty());
        findings.ifPresent(found -> {
            Notation notation = settings.notationOutsideLearn(found.formula());
            List<Node> repairs = Paragraphs.of(RepairNarration.of(found, notation), viewModel::apply);
            if (exact.isPresent()) {
                remedies.getChildren().setAll(repairs);
            } else {
                verdict.getChildren().setAll(Paragraphs.of(CauseNarration.of(found, notation), viewModel::apply));
                verdict.getChildren()
                        .add(Widgets.paragraph(repairs.isEmpty() ? "" : "What would help", "section-title"));
                verdict.getChildren().addAll(repairs);
            }
        });
        exact.flatMap(BoundFindings::cost).ifPresent(cost -> {
            VBox box = Widgets.named(new VBox(6), "cost");
            box.getChildren().addAll(Paragraphs.of(RepairNarration.of(cost, settings.numbers()), viewModel::apply));
            box.getChildren().add(find.button("small"));
            remedies.getChildren().add(0, box);
        });
        trace();
    }

    private void begin(Causes found) {
        List<Integer> indices = IntStream.range(0, found.parts().size()).boxed().toList();
        bound.set(found.culprit());
        boundChoice.getChildren().setAll(Widgets.segments(indices, index -> "Bound " + (index + 1), bound));
        Widgets.show(boundChoice, indices.size() > 1);
        requireNonNull(help).setShare(indices.size() > 1 ? 0.52 : 0.62);
    }

    private void trace() {
        shown.ifPresent(found -> {
            Causes.Part part = found.causes().parts().get(bound.get());
            Diagnosis diagnosis = part.diagnosis();
            Narrator narrator = settings.narrator(part.formula());
            String name = CauseNarration.policy(found.causes());
            policyCard.setTitle(
                    Character.toUpperCase(name.charAt(0)) + name.substring(1),
                    found.causes().joint().isPresent() ? "over the steps of bound " + (bound.get() + 1) : "");
            charts.show(found, bound.get(), narrator);
            List<Event.RankedEvidence> evidence = part.evidence().stream()
                    .map(piece -> new Event.RankedEvidence(piece.word(), piece.weight(), false))
                    .toList();
            causes.getChildren().setAll(Paragraphs.of(CauseNarration.of(found, narrator.notation()), viewModel::apply));
            causes.getChildren().add(boundChoice);
            causes.getChildren()
                    .addAll(Paragraphs.of(
                            CauseNarration.of(found.causes(), bound.get(), narrator.notation()), viewModel::apply));
            Node bar = EvidenceList.bar(narrator, evidence, part.badMass(), Optional.empty());
            Node rows = EvidenceList.rows(narrator, evidence, Optional.empty(), this::tracing);
            Label advice = Widgets.footnote(evidence.isEmpty() ? "" : "Click a string to trace it on the model.");
            causes.getChildren().addAll(bar, rows, advice);
            Optional<Trace> trace = traced.get();
            key.show(narrator.notation());
            painter.run(
                    () -> PolicyPicture.of(part.policy(), diagnosis.objective().horizon(), narrator.notation()),
                    picture -> {
                        policy.show(picture.drawing());
                        policy.trace(picture.dfa(), trace.map(Trace::word));
                    });
            Notation notation = narrator.notation();
            beliefCard.setTitle(
                    "POMDP",
                    trace.map(along -> "along " + notation.word(along.word())).orElse(""));
            Map<Link.Ends, String> marks = trace.isPresent() ? Map.of() : marks(found, part);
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
    private static Map<Link.Ends, String> marks(BoundFindings found, Causes.Part part) {
        List<String> names = found.formula().model().stateNames();
        List<BoundFindings.Pulled> ranked = found.causes().isImpossible() ? found.ranked() : List.of();
        Map<Link.Ends, String> marks = new HashMap<>();
        Map<Integer, Double> shares = new HashMap<>();
        part.worst()
                .ifPresent(exposure -> exposure.sources().stream()
                        .limit(CauseNarration.MOST_SOURCES)
                        .forEach(source -> shares.merge(source.state(), source.share(), Double::sum)));
        shares.forEach((state, share) ->
                marks.put(new Link.Ends(state, Link.OUTSIDE), Numbers.percent(share) + " of the risk"));
        for (int rank = 0; rank < Math.min(RepairNarration.MOST_LEVERS, ranked.size()); rank++) {
            Lever lever = ranked.get(rank).lever();
            Link.Ends place =
                    new Link.Ends(lever.state(), lever.isObservation() ? Link.OUTSIDE : names.indexOf(lever.outcome()));
            marks.merge(place, "#" + (rank + 1), (first, second) -> first + " " + second);
        }
        return marks;
    }
}

package belay.ui.formula;

import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.FormulaText;
import belay.pctl.Span;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Progress;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.document.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip above every view: the formula, what it says, and how the model stands towards it. */
public final class FormulaPanel extends VBox {
    private static final String MOVING = "Move the bound";
    private static final int USUAL_HORIZON = 10;

    /** The share of the panel's width that several gauges may take. Those that do not fit go on in another row. */
    private static final double GAUGES_SHARE = 0.56;

    private final Document document;
    private final Analysis analysis;
    private final Settings settings;
    private final FormulaViewModel viewModel;
    private final FormulaField field = new FormulaField();
    private final Label readback = Widgets.named(Widgets.paragraph("", "readback"), "readback");
    private final List<Gauge> gauges = new ArrayList<>();
    private final HBox beside = Widgets.row(0);
    private final FlowPane beneath = new FlowPane();
    private final StackPane words = Widgets.growing(new StackPane(readback));
    private final VBox left = Widgets.growing(new VBox(3));
    private final HBox secondRow = new HBox(18);
    private final Label badge = Widgets.named(Widgets.label("", "badge"), "verdict");
    private final MenuButton formulas =
            Widgets.described(Widgets.styled(new MenuButton(), "tool"), "This model's formulas, and templates");
    private final Button retry;
    private final Button exact;
    private final Button horizon = new Command("Add a horizon", this::addHorizon).button("small");
    private final BooleanProperty hasTask = new SimpleBooleanProperty();
    private final Command add;
    private final Command monitor;
    private final BooleanProperty settled = new SimpleBooleanProperty();
    private boolean following;

    public FormulaPanel(
            Document document,
            Analysis analysis,
            WindowContext context,
            ObservableValue<Optional<Formula>> supervised) {
        super(3);
        this.document = document;
        this.analysis = analysis;
        settings = context.settings();
        viewModel = new FormulaViewModel(analysis, settings, supervised);
        getStyleClass().add("formula-panel");
        add = new Command(
                "Add a Formula…",
                () -> TemplateDialog.show(
                        context, document.model(), analysis.reading().flatMap(Reading::dynamics), this::addFormula));
        monitor = new Command(
                        "Show the Monitor…",
                        () -> analysis.formula(Reading::formula)
                                .ifPresent(formula -> MonitorDialog.show(context, formula)))
                .enabledWhen(hasTask);
        Completion completion = new Completion(field, document);
        readback.setMaxWidth(Double.MAX_VALUE);
        readback.visibleProperty().bind(completion.visibleProperty().not());
        words.getChildren().add(completion);
        left.getChildren().add(box());
        for (Region yielding : List.of(left, words)) {
            yielding.setPrefWidth(0);
            yielding.setMinWidth(0);
        }
        beneath.prefWrapLengthProperty().bind(widthProperty().multiply(GAUGES_SHARE));
        beneath.setAlignment(Pos.TOP_RIGHT);

        readback.setOnMouseClicked(event -> goToFault());

        badge.setOnMouseClicked(event -> {
            if (badge.getStyleClass().contains("bad")
                    && viewModel.gaugeData().get(0).bound().isPresent()) {
                context.page().set(Page.DIAGNOSE);
            }
        });
        retry = new Command("Check", analysis::insist).button("small");
        Progress progress = new Progress(
                analysis.busyProperty().and(settled.not()), new SimpleStringProperty(""), analysis::cancel);
        badge.visibleProperty()
                .bind(progress.visibleProperty().or(retry.visibleProperty()).not());
        exact = new Command("Find the exact values", () -> {
                    if (analysis.busyProperty().get()) {
                        analysis.cancel();
                    } else {
                        analysis.insist();
                    }
                })
                .icon(Feather.CROSSHAIR)
                .iconButton();
        HBox status =
                Widgets.row(0, beside, exact, Widgets.styled(new StackPane(badge, retry, progress), "verdict-box"));
        status.setMaxHeight(USE_PREF_SIZE);
        getChildren().addAll(new HBox(18, left, status), secondRow);
        placeGauges(1);
        listen(supervised);
    }

    private void listen(ObservableValue<Optional<Formula>> supervised) {
        field.textProperty().addListener((observed, before, text) -> {
            if (!following) {
                document.editFormula("Edit the formula", text);
            }
        });
        Observe.changes(document::endGesture, field.focusedProperty());
        Observe.now(this::follow, document.currentProperty());
        Observe.changes(this::refresh, analysis.answerProperty(), analysis.failureProperty(), analysis.busyProperty());
        Observe.changes(
                this::refresh,
                analysis.awaitedProperty(),
                analysis.rebuilder().staleProperty(),
                supervised,
                settings.fractionsProperty());
        Observe.now(this::refresh, analysis.readingProperty());
    }

    /** Puts the caret in the field, on its fault if it has one. */
    public void goToFault() {
        field.requestFocus();
        int length = field.getLength();
        Optional<Span> place = viewModel.fault().map(FormulaException::span);
        place.ifPresent(span -> field.selectRange(Math.min(span.start(), length), Math.min(span.end(), length)));
        field.requestFollowCaret();
    }

    public boolean isTyping() {
        return field.isFocused();
    }

    private HBox box() {
        formulas.setId("formulas");
        horizon.managedProperty().bind(horizon.visibleProperty());
        horizon.setMinWidth(USE_PREF_SIZE);
        Widgets.described(
                horizon, "A supervisor needs a horizon. This writes one of " + USUAL_HORIZON + " into the formula.");
        FormulaMenu.keepFilled(formulas.getItems(), document, add, monitor);
        Node draw = Widgets.shownWhen(new Command("Monitor", monitor::run).button("small"), hasTask);
        Widgets.described(draw, "Draw the automaton that follows this task");
        HBox box = Widgets.styled(Widgets.row(4, Widgets.growing(field), horizon, draw, formulas), "formula-box");
        Observe.now(() -> Widgets.mark(box, "focused", field.isFocused()), field.focusedProperty());
        return box;
    }

    /** One gauge stands beside the formula. Several go under it, beside its paraphrase, and leave it the whole width. */
    private void placeGauges(int count) {
        if (count == beside.getChildren().size() + beneath.getChildren().size()) {
            return;
        }
        while (gauges.size() < count) {
            int index = gauges.size();
            Gauge gauge = Widgets.named(new Gauge(), index == 0 ? "gauge" : "gauge-" + (index + 1));
            gauge.setOnMove(threshold -> moveBound(index, threshold), document::endGesture);
            gauges.add(gauge);
        }
        beside.getChildren().clear();
        beneath.getChildren().clear();
        secondRow.getChildren().clear();
        (count > 1 ? beneath : beside).getChildren().setAll(gauges.subList(0, count));
        Widgets.show(secondRow, count > 1);
        if (count > 1) {
            secondRow.getChildren().addAll(words, beneath);
        } else {
            left.getChildren().add(words);
        }
    }

    private void follow() {
        String text = FormulaField.oneLine(document.formula());
        if (!text.equals(field.getText())) {
            following = true;
            field.replaceText(text);
            following = false;
        }
    }

    private void addFormula(String text) {
        List<String> all = new ArrayList<>(document.model().specifications());
        all.removeIf(String::isBlank);
        all.add(text);
        document.editFormulas("Add a formula", all, all.size() - 1);
    }

    private void addHorizon() {
        Optional<Reading> lacking = analysis.reading().filter(Reading::lacksHorizon);
        lacking.ifPresent(
                read -> document.editFormula("Add a horizon", FormulaText.bounded(read.text(), USUAL_HORIZON)));
    }

    /** In a fast drag the reading lags, but then it differs from the text only in the number that is being replaced. */
    private void moveBound(int index, BigFraction threshold) {
        boolean dragging = document.currentProperty().get().edit().equals(MOVING);
        analysis.reading()
                .filter(read -> dragging || read.text().equals(document.formula()))
                .flatMap(Reading::demand)
                .ifPresent(formula -> document.editFormula(MOVING, formula.withThreshold(index, threshold)));
    }

    private void refresh() {
        Optional<FormulaException> fault = viewModel.fault();
        field.underline(fault.map(FormulaException::span));
        readback.setText(viewModel.readback());
        Widgets.mark(readback, "fault", fault.isPresent());
        horizon.setVisible(viewModel.lacksHorizon());
        Widgets.mark(readback, "warning", viewModel.warns());
        hasTask.set(analysis.formula(Reading::formula).filter(Formula::hasTask).isPresent());
        if (!analysis.awaitedProperty().get()) {
            showFigures();
        }
    }

    private void showFigures() {
        List<FormulaViewModel.GaugeData> gaugeData = viewModel.gaugeData();
        placeGauges(gaugeData.size());
        for (int index = 0; index < gaugeData.size(); index++) {
            Gauge gauge = gauges.get(index);
            gauge.show(gaugeData.get(index).extremes(), gaugeData.get(index).bound(), settings.numbers());
            Widgets.mark(gauge, "stale", viewModel.isStale());
            gauge.setNumber(gaugeData.size() > 1 ? index + 1 : 0);
        }
        FormulaViewModel.Badge verdict = viewModel.badge();
        badge.setText(verdict.text());
        badge.setGraphic(new FontIcon(verdict.icon()));
        badge.getStyleClass().setAll("label", "badge", verdict.style());
        Widgets.described(badge, verdict.explanation());
        boolean busy = analysis.busyProperty().get();
        settled.set(analysis.isSettled() || viewModel.isSupervised());
        retry.setVisible(viewModel.lacksExactValues() && !settled.get() && !busy);
        exact.setVisible(viewModel.lacksExactValues() && settled.get());
        exact.setGraphic(new FontIcon(busy ? Feather.STOP_CIRCLE : Feather.CROSSHAIR));
        String action =
                busy ? "Stop looking for the exact values." : "Look for the exact values, which may take very long.";
        Widgets.described(exact, "The gauge shows proved bounds. " + action);
    }

    /** The same choices as under the field's own button. */
    public Menu menu() {
        Menu menu = new Menu("Formulas");
        FormulaMenu.keepFilled(menu.getItems(), document, add, monitor);
        return menu;
    }
}

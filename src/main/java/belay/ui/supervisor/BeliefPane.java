package belay.ui.supervisor;

import belay.analysis.belief.Simplex;
import belay.analysis.belief.Simplices;
import belay.automaton.Word;
import belay.io.figure.BeliefFigure;
import belay.io.text.BeliefNarration;
import belay.pctl.Formula;
import belay.ui.common.Background;
import belay.ui.common.Card;
import belay.ui.common.Observe;
import belay.ui.common.Progress;
import belay.ui.common.Widgets;
import belay.ui.graph.ChartView;
import belay.ui.graph.Trace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The belief along the run that is played or watched, with the region of each action. */
final class BeliefPane {
    /** Whether the user wants it. It is set anew for each formula, by whether the model has few enough states. */
    final BooleanProperty wanted = new SimpleBooleanProperty();

    private final Background background = new Background();
    private final ChartView chart = Widgets.growing(ChartView.plot("The belief"));
    private final Label heading = Widgets.named(Widgets.paragraph(""), "belief-heading");
    private final Label meaning = Widgets.named(Widgets.footnote(""), "belief-meaning");
    private final HBox choice = Widgets.row(8);
    private final VBox drawing = Widgets.styled(new VBox(heading, chart, meaning), "belief-pane");
    final Card card = new Card(
            "Belief",
            new StackPane(
                    Widgets.scrolling(drawing),
                    Progress.floating(
                            background.busyProperty(),
                            new SimpleStringProperty("Tracing the regions…"),
                            background::cancel)));
    private final IntegerProperty bound = new SimpleIntegerProperty();
    private final DoubleProperty arrived = new SimpleDoubleProperty(1);
    private final Timeline glide = new Timeline(
            new KeyFrame(Duration.ZERO, new KeyValue(arrived, 0)),
            new KeyFrame(Duration.millis(300), new KeyValue(arrived, 1, Interpolator.EASE_BOTH)));

    /** By bound. Only the background's thread uses what is in it. */
    private Map<Integer, Simplices> makers = new HashMap<>();

    private Optional<CheckedSupervisor> checked = Optional.empty();
    private Optional<Formula> suited = Optional.empty();
    private Trace trace = Trace.START;
    private Optional<Simplex> shown = Optional.empty();

    /** {@code note} says why there is no simplex, or that it is an earlier one. */
    private record Found(Optional<Simplex> simplex, String note, boolean suits) {}

    BeliefPane() {
        card.addTools(choice);
        Observe.changes(this::refresh, wanted, bound);
        Observe.changes(this::draw, arrived);
    }

    void show(CheckedSupervisor next, Trace along) {
        trace = along;
        if (checked.filter(old -> old == next).isEmpty()) {
            checked = Optional.empty();
            makers = new HashMap<>();
            List<Formula> bounds = Simplices.boundsOf(next.audit().formula());
            bound.set(bounds.indexOf(Formula.longest(bounds)));
            ObjectProperty<Integer> chosen = new SimpleObjectProperty<>(bound.get());
            chosen.subscribe(index -> bound.set(index));
            choice.getChildren()
                    .setAll(Widgets.segments(
                            IntStream.range(0, bounds.size()).boxed().toList(),
                            index -> "Bound " + (index + 1),
                            chosen));
            Widgets.show(choice, bounds.size() > 1);
            checked = Optional.of(next);
            present(new Found(Optional.empty(), "", false));
        }
        refresh();
    }

    void stop() {
        background.cancel();
    }

    private void refresh() {
        checked.ifPresent(own -> {
            Formula formula = own.audit().formula();
            boolean isNew = suited.filter(formula::meansTheSameAs).isEmpty();
            Map<Integer, Simplices> known = makers;
            int index = bound.get();
            Trace along = trace;
            if (isNew || wanted.get()) {
                background.run(
                        () -> {
                            Simplices maker = known.computeIfAbsent(
                                    index, unused -> new Simplices(formula, own.supervision(), index));
                            return isNew
                                    ? new Found(Optional.empty(), "", maker.suitsTheModel())
                                    : find(maker, formula, along);
                        },
                        found -> {
                            suited = Optional.of(formula);
                            if (isNew) {
                                wanted.set(found.suits());
                                refresh();
                            } else {
                                present(found);
                            }
                        },
                        failure -> present(new Found(Optional.empty(), Background.describe(failure), false)));
            }
        });
    }

    /** Once the outcome is settled or the horizon is reached, the last decision before that stays in sight. */
    private static Found find(Simplices maker, Formula formula, Trace along) {
        Word word = along.word();
        if (along.observation().isEmpty() && !word.isEmpty()) {
            return find(
                    maker,
                    formula,
                    new Trace(
                            word.prefix(word.length() - 1),
                            OptionalInt.of(formula.alphabet().observation(word.last()))));
        }
        int now = along.observation()
                .orElse(formula.dynamics().origin().observations().get(0));
        int step = maker.lastOpenStep(word, now).orElse(word.length());
        int seen = step < word.length() ? formula.alphabet().observation(word.at(step)) : now;
        Optional<Simplex> simplex = maker.at(word.prefix(step), seen);
        String note = simplex.isEmpty()
                ? Widgets.sentence(BeliefNarration.whyNone(maker.openStates(word, now), formula.dynamics()))
                : step < word.length() ? "The outcome has been settled since this step. " : "";
        return new Found(simplex, note, true);
    }

    private void present(Found found) {
        boolean moves = shown.isPresent()
                && found.simplex()
                        .filter(next -> next.step() == shown.get().step() + 1)
                        .isPresent();
        shown = found.simplex();
        Optional<BeliefNarration> words = shown.map(BeliefNarration::new);
        Formula formula = checked.orElseThrow().audit().formula();
        card.setHint(words.isEmpty() ? found.note() : "");
        heading.setText(words.map(BeliefNarration::briefHeading).orElse(""));
        meaning.setText(words.map(own -> found.note() + own.meaning(formula)).orElse(""));
        Widgets.described(meaning, words.map(own -> own.terms(formula)).orElse(""));
        meaning.setAccessibleText(meaning.getText());
        chart.setAccessibleHelp(words.map(own -> String.join(". ", own.lines())).orElse(""));
        chart.setStyle("-fx-min-height: "
                + Math.round(shown.map(BeliefFigure::leastHeight).orElse(0.0)));
        chart.printAs(shown.map(simplex -> () -> BeliefFigure.forPrint(simplex, formula)));
        glide.stop();
        arrived.set(moves ? 0 : 1);
        draw();
        if (moves) {
            glide.playFromStart();
        }
    }

    private void draw() {
        shown.ifPresentOrElse(
                simplex -> chart.show(size -> new BeliefFigure(simplex, size, arrived.get())), chart::clear);
    }
}

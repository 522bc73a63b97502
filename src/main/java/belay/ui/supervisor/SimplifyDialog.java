package belay.ui.supervisor;

import belay.analysis.FewStates;
import belay.analysis.Recipe;
import belay.check.simulation.Freedom;
import belay.diagram.Point;
import belay.diagram.chart.Axis;
import belay.diagram.chart.Chart;
import belay.diagram.chart.Mark;
import belay.diagram.chart.Pen;
import belay.io.FileException;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Progress;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.graph.ChartView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apache.commons.numbers.fraction.BigFraction;

/** Plots freedom against states, as supervisors of more and more states are found. A click takes one. */
final class SimplifyDialog {
    private final Formula formula;
    private final Optional<OpenSupervisor> held;
    private final WindowContext context;
    private final BiConsumer<Solution, Recipe> take;
    private final Background background = new Background();
    private final List<Offer> offers = new ArrayList<>();
    private final ChartView chart = Widgets.named(new ChartView("Freedom against states", this::choose), "frontier");
    private final Label reading = Widgets.named(Widgets.paragraph("", "dialog-text"), "offer");

    /** {@code lossless} is the current supervisor, with its states merged. */
    private record Offer(Solution solution, boolean lossless) {
        int states() {
            return solution.automaton().orElseThrow().stateCount();
        }

        Freedom freedom() {
            return solution.freedom().orElseThrow();
        }

        Point place() {
            return new Point(Math.log(states()), freedom().value());
        }
    }

    SimplifyDialog(
            Formula formula, Optional<OpenSupervisor> held, WindowContext context, BiConsumer<Solution, Recipe> take) {
        this.formula = formula;
        this.held = held;
        this.context = context;
        this.take = take;
    }

    void show() {
        HBox progress = Widgets.row(0, new Progress(background, "Trying more states…"));
        progress.setMinHeight(28);
        reading.setMinHeight(40);
        reading.setAlignment(Pos.TOP_LEFT);
        VBox body = new VBox(8, chart, reading, progress);
        context.inform("Simplify", body);
        body.sceneProperty().addListener((observed, before, scene) -> background.cancel());
        Observe.changes(this::describe, chart.pointedProperty(), background.busyProperty());
        background.stream(this::search, this::add, context::tellFailure);
        chart.show(this::draw);
    }

    private void search(Consumer<Offer> each) {
        FewStates search = new FewStates(formula, 1);
        try {
            held.filter(own -> !own.isShield())
                    .flatMap(own -> search.mergedIfSound(
                            own.automatonFor(formula.dynamics()).draft().supervisor()))
                    .ifPresent(merged -> each.accept(new Offer(merged, true)));
        } catch (FileException misfit) {
            // The view says so already. The search needs no supervisor to start from.
        }
        search.frontier(found -> each.accept(new Offer(found, false)));
    }

    private void add(Offer offer) {
        offers.add(offer);
        chart.show(this::draw);
        describe();
    }

    private void describe() {
        int pointed = chart.pointedProperty().get();
        if (pointed == Mark.NONE) {
            reading.setText(
                    offers.isEmpty() && !background.busyProperty().get()
                            ? "No supervisor with few states was found. There may still be one."
                            : "Each point is a supervisor that is proved. Click one to take it.");
            return;
        }
        Offer offer = offers.get(pointed);
        Numbers numbers = context.settings().numbers();
        List<String> worst = new ArrayList<>();
        for (BigFraction value : offer.solution().worstCases()) {
            Bound bound = formula.operators().get(worst.size()).bound().orElseThrow();
            worst.add(numbers.format(value, bound.threshold()));
        }
        reading.setText(Prose.count(offer.states(), "state") + ", freedom " + Numbers.freedom(offer.freedom())
                + ", worst case " + String.join(" and ", worst)
                + (offer.solution().kind() == Solution.Kind.BOUNDED ? " or better." : ".")
                + (offer.lossless() ? " It allows just what the current supervisor does." : ""));
    }

    /** States go by their logarithm, since the first few matter most. */
    private Chart draw(Point size) {
        int most = offers.stream().mapToInt(Offer::states).reduce(12, Math::max);
        SortedMap<Double, String> ticks = new TreeMap<>();
        IntStream.concat(
                        IntStream.of(1, 2, 3, 4, 6, 8, 12),
                        IntStream.iterate(20, states -> states < most, states -> states * 5 / 2))
                .filter(states -> most < 200 || states != 3)
                .forEach(states -> ticks.put(Math.log(states), String.valueOf(states)));
        DoubleStream freedoms = offers.stream()
                .mapToDouble(offer -> offer.freedom().value())
                .flatMap(value -> DoubleStream.of(Math.max(0, value - 0.02), Math.min(1, value + 0.02)));
        Chart drawn = new Chart(
                new Axis("states", -0.15, Math.log(most) + 0.15, ticks), Axis.around("freedom", freedoms), size);
        Stream<Point> found = offers.stream().filter(offer -> !offer.lossless()).map(Offer::place);
        drawn.line(found.sorted(Comparator.comparingDouble(Point::x)).toList(), Pen.ACCENT, false);
        for (int index = 0; index < offers.size(); index++) {
            Offer offer = offers.get(index);
            drawn.dot(offer.place(), 6.5, offer.lossless() ? Pen.INK : Pen.ACCENT, offer.lossless(), index);
            if (offer.lossless()) {
                drawn.words("current, states merged", offer.place(), 22, Pen.MUTED);
            }
        }
        return drawn;
    }

    private void choose(int index) {
        Offer offer = offers.get(index);
        context.dialogs().close();
        take.accept(
                offer.solution(),
                offer.lossless() ? held.orElseThrow().recipe() : new Recipe(Recipe.Method.STATES, offer.states()));
    }
}

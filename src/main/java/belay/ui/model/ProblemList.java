package belay.ui.model;

import static java.util.stream.Collectors.joining;

import belay.diagram.ModelGraph;
import belay.io.formats.Remark;
import belay.io.formats.TextBuild;
import belay.io.prism.Extent;
import belay.io.text.Prose;
import belay.model.Pomdp;
import belay.model.Problem;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.document.Reading;
import belay.ui.document.Rebuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What is wrong with the model now. A click on a line goes to its place. */
final class ProblemList extends VBox {
    private static final int MOST_SHOWN = 30;
    private static final double TALLEST = 132;

    private final Background background = new Background();
    private final Label summary = Widgets.label("", "card-title");
    private final VBox lines = new VBox();
    private final ScrollPane scroll = Widgets.scrolling(lines);
    private List<Finding> listed = List.of();

    ProblemList(Document document, Analysis analysis, Consumer<Finding> go) {
        getStyleClass().add("problems");
        setMinHeight(USE_PREF_SIZE);
        summary.setId("problem-summary");
        lines.setId("problems");
        scroll.setFitToHeight(false);
        scroll.setMinHeight(0);
        scroll.prefHeightProperty().bind(Bindings.min(TALLEST, lines.heightProperty()));
        getChildren().addAll(Widgets.styled(Widgets.row(0, summary), "card-header"), scroll);
        Rebuilder rebuilder = analysis.rebuilder();
        Runnable list = () -> analysis.reading().ifPresent(reading -> {
            Optional<Rebuilder.Fault> fault = rebuilder.faultProperty().get();
            Optional<TextBuild> build = document.buildProperty().get();
            background.run(() -> Finding.of(reading, fault, build), found -> show(found, go));
        });
        Observe.now(list, analysis.readingProperty(), rebuilder.faultProperty(), document.buildProperty());
    }

    private void show(List<Finding> findings, Consumer<Finding> go) {
        long errors = findings.stream().filter(Finding::isError).count();
        String counts = Stream.of(Prose.count(errors, "error"), Prose.count(findings.size() - errors, "warning"))
                .filter(count -> !count.startsWith("0"))
                .collect(joining(", "));
        summary.setText(findings.isEmpty() ? "No problems" : counts);
        List<Finding> first = findings.stream().limit(MOST_SHOWN).toList();
        if (first.equals(listed)) {
            return;
        }
        listed = first;
        Widgets.show(scroll, !first.isEmpty());
        lines.getChildren().clear();
        for (Finding finding : first) {
            Button line = new Command(Widgets.sentence(finding.text()), () -> go.accept(finding))
                    .icon(finding.isError() ? Feather.X_CIRCLE : Feather.ALERT_TRIANGLE)
                    .button("trace-row", finding.isError() ? "error" : "warning");
            line.setWrapText(true);
            line.setMinSize(0, USE_PREF_SIZE);
            line.setMaxWidth(Double.MAX_VALUE);
            lines.getChildren().add(line);
        }
    }

    /**
     * A line of the problem list, with where a click on it goes.
     *
     * @param formula the index of the formula that it is about, if any
     * @param place where it is in the model's text
     */
    record Finding(boolean isError, String text, OptionalInt state, OptionalInt formula, Optional<Extent> place) {
        Finding(boolean isError, String text, OptionalInt state, OptionalInt formula) {
            this(isError, text, state, formula, Optional.empty());
        }

        /** With what is wrong with the text, if the model has one. While that has a fault, the rest is about an older model, and is left out. */
        static List<Finding> of(Reading reading, Optional<Rebuilder.Fault> fault, Optional<TextBuild> build) {
            if (fault.isPresent()) {
                return List.of(of(fault.get().remark(), fault.get().text()));
            }
            List<Finding> findings = new ArrayList<>(of(reading));
            build.ifPresent(built -> built.remarks()
                    .forEach(remark -> findings.add(
                            findings.size() < MOST_SHOWN
                                    ? of(remark, built.source().text())
                                    : of(remark, ""))));
            return findings;
        }

        private static Finding of(Remark remark, String text) {
            return new Finding(
                    remark.isError(),
                    text.isEmpty() ? remark.message() : remark.located(text),
                    remark.state(),
                    OptionalInt.empty(),
                    remark.place());
        }

        /** The model's problems, the faults of all its formulas, and the states that cannot be reached. Errors come first. */
        static List<Finding> of(Reading reading) {
            Pomdp model = reading.model();
            List<Finding> findings = new ArrayList<>();
            if (model.states().isEmpty()) {
                return findings;
            }
            OptionalInt none = OptionalInt.empty();
            for (Problem problem : reading.problems()) {
                findings.add(new Finding(problem.isError(), problem.message(), problem.state(), none));
            }
            for (int index = 0;
                    index < model.specifications().size() && reading.dynamics().isPresent();
                    index++) {
                try {
                    Formula.parse(
                            model.specifications().get(index),
                            reading.dynamics().get());
                } catch (FormulaException e) {
                    String text = "formula " + (index + 1) + ": " + e.getMessage();
                    findings.add(new Finding(true, text, none, OptionalInt.of(index)));
                }
            }
            ModelGraph graph = new ModelGraph(model);
            Set<Integer> reached = new HashSet<>(graph.reachableFrom(graph.initialStates(), graph.size()));
            for (int state : graph.states()) {
                if (!reached.isEmpty() && !reached.contains(state)) {
                    String text = "state \"" + model.states().get(state).name() + "\" cannot be reached from the start";
                    findings.add(new Finding(false, text, OptionalInt.of(state), none));
                }
            }
            findings.sort(Comparator.comparing(finding -> !finding.isError()));
            return findings;
        }
    }
}

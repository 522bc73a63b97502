package belay.ui.model;

import belay.diagram.ModelGraph;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.ui.document.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A line of the problem list, with where a click on it goes.
 *
 * @param formula the index of the formula that it is about, if any
 */
record Finding(boolean isError, String text, OptionalInt state, OptionalInt formula) {
    /** The model's problems, the faults of all its formulas, and the states that cannot be reached. Errors come first. */
    static List<Finding> of(Reading reading) {
        Pomdp model = reading.model();
        List<Finding> findings = new ArrayList<>();
        if (model.states().isEmpty()) {
            return findings;
        }
        reading.problems()
                .forEach(problem -> findings.add(
                        new Finding(problem.isError(), problem.message(), problem.state(), OptionalInt.empty())));
        for (int index = 0;
                index < model.specifications().size() && reading.dynamics().isPresent();
                index++) {
            try {
                Formula.parse(
                        model.specifications().get(index), reading.dynamics().get());
            } catch (FormulaException e) {
                findings.add(new Finding(
                        true,
                        "formula " + (index + 1) + ": " + e.getMessage(),
                        OptionalInt.empty(),
                        OptionalInt.of(index)));
            }
        }
        ModelGraph graph = new ModelGraph(model);
        Set<Integer> reached = new HashSet<>(graph.reachableFrom(graph.initialStates(), graph.size()));
        IntStream.range(0, graph.size())
                .filter(state -> !reached.isEmpty() && !reached.contains(state))
                .forEach(state -> findings.add(new Finding(
                        false,
                        "state \"" + model.states().get(state).name() + "\" cannot be reached from the start",
                        OptionalInt.of(state),
                        OptionalInt.empty())));
        findings.sort(Comparator.comparing(finding -> !finding.isError()));
        return findings;
    }
}

package belay.ui.model;

import belay.diagram.ModelGraph;
import belay.model.Pomdp;
import belay.model.Problem;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.ui.document.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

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
        OptionalInt none = OptionalInt.empty();
        for (Problem problem : reading.problems()) {
            findings.add(new Finding(problem.isError(), problem.message(), problem.state(), none));
        }
        for (int index = 0;
                index < model.specifications().size() && reading.dynamics().isPresent();
                index++) {
            try {
                Formula.parse(
                        model.specifications().get(index), reading.dynamics().get());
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

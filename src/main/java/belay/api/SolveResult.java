package belay.api;

import belay.analysis.Attempt;
import belay.analysis.ControllerSearch;
import belay.analysis.Solved;
import belay.io.result.SolveReport;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The best controller that was found for a query, and how far from the best of all it can be. */
public final class SolveResult implements Result {
    private final Specification specification;
    private final Solved solved;
    private final Optional<StoppedException.Reason> cutShort;

    SolveResult(Specification specification, Formula query) {
        this.specification = specification;
        ControllerSearch search = new ControllerSearch(query, specification.settings().precision, stages -> {});
        Attempt<Solved> done = Worker.waiting(() -> search.run(TimeLimit.left(), () -> false));
        cutShort = done.limit().map(Worker::reason);
        solved = done.result()
                .orElseThrow(() -> new StoppedException(cutShort.orElse(StoppedException.Reason.UNDECIDED), null));
    }

    /** A supervisor that enables one action after each history. */
    public Supervisor controller() {
        return Supervisor.madeFor(specification, new Supervision.ByAutomaton(solved.controller()));
    }

    /** The controller is proved to do at least this well. It may be infinite. */
    public double achieved() {
        return solved.achieved();
    }

    /** No controller does better, even one that draws lots. It may be infinite. */
    public double bound() {
        return solved.bound();
    }

    /** The controller's value, if that is known exactly to be the best. */
    public Optional<BigFraction> value() {
        return solved.exact();
    }

    /** False where rounded rows of the model could change the values. */
    public boolean isProved() {
        return solved.doubt().isEmpty();
    }

    /** The limit that ended the search, if one did. */
    public Optional<StoppedException.Reason> cutShort() {
        return cutShort;
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(specification.warnings());
        if (!solved.optimum().isExact() && !solved.optimum().enclosure().isWithin(specification.settings().precision)) {
            warnings.add("note: this is the best controller so far; it is further from the bound than was asked for");
        }
        solved.doubt().ifPresent(cause -> warnings.add("warning: " + cause));
        return warnings;
    }

    @Override
    public String toJson() {
        return SolveReport.json(Optional.of(solved));
    }

    @Override
    public String toString() {
        return SolveReport.text(solved);
    }
}

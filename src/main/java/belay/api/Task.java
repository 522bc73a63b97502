package belay.api;

import belay.analysis.Check;
import belay.automaton.Word;
import belay.io.figure.MonitorFigure;
import belay.pctl.ProbabilityOperator;
import belay.pctl.monitor.TaskMonitor;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** A path formula that nests operators, speaks of actions or observations, or bounds a reward, with its monitor. It is immutable. */
public final class Task {
    private final Specification specification;
    private final ProbabilityOperator operator;
    private final TaskMonitor monitor;

    Task(Specification specification, ProbabilityOperator operator) {
        this.specification = specification;
        this.operator = operator;
        monitor = Check.monitor(specification.formula(), operator);
    }

    /** Its P operator in plain words. */
    public String reading() {
        return operator.reading();
    }

    /** Of its minimal monitor, with those that stand for "met" and "failed". */
    public int monitorStates() {
        return monitor.ownStates().size();
    }

    /**
     * How far it has come after a history: the likeliest stage first, and none if that history cannot occur.
     *
     * @throws BadInputException for a symbol that the model does not have
     */
    public List<TaskStage> progress(List<Symbol> history) {
        Word word = Symbol.word(history, specification.formula().alphabet());
        return specification
                .call(() -> operator.progress(word, OptionalInt.empty(), List.of()))
                .orElseThrow()
                .stages()
                .stream()
                .map(TaskStage::of)
                .toList();
    }

    /**
     * Draws its monitor as {@code .svg}, {@code .tex} (TikZ) or {@code .dot}.
     *
     * @return what each state has left to do, and what is not drawn
     */
    public List<String> saveMonitor(Path file) {
        specification.model().refuseToOverwrite(file);
        MonitorFigure figure = specification.call(() -> MonitorFigure.of(monitor));
        Worker.write(
                file,
                specification
                        .call(() -> figure.text(file))
                        .orElseThrow(() ->
                                new BadInputException(file + ": error: its extension must be .svg, .tex or .dot")));
        return figure.key();
    }
}

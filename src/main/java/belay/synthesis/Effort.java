package belay.synthesis;

import belay.automaton.Word;
import belay.check.Work;
import belay.learn.Cell;
import belay.learn.Move;
import belay.learn.ObservationTable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a run has cost so far.
 *
 * @param membershipQueries the different strings that the table and the probes have asked about
 * @param equivalenceQueries the hypotheses that were put to the teacher, or to the oracles
 */
public record Effort(int membershipQueries, int equivalenceQueries, int rows, int columns, int states) {
    /** Only so many symbols of a string count. */
    static Effort of(List<Step> steps, int horizon) {
        Step last = steps.get(steps.size() - 1);
        ObservationTable table = last.table();
        Set<Word> asked = new HashSet<>();
        for (int row = 0; row < table.rowCount(); row++) {
            Work.checkpoint();
            for (int column = 0; column < table.columns().size() && table.isFilled(row, column); column++) {
                asked.add(table.wordAt(new Cell(row, column)).prefix(horizon));
            }
        }
        int hypotheses = 0;
        for (Step step : steps) {
            Move move = step.move().orElse(null);
            hypotheses += move instanceof Move.Conjectured ? 1 : 0;
            if (move instanceof Move.Probed probe) {
                asked.add(probe.query().prefix(horizon));
            }
        }
        return new Effort(
                asked.size(),
                hypotheses,
                table.rowCount(),
                table.columns().size(),
                last.hypothesis().map(latest -> latest.dfa().stateCount()).orElse(0));
    }
}

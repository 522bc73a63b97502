package belay.api;

import belay.automaton.Word;
import belay.io.result.Trace;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.learn.ObservationTable;
import belay.model.Alphabet;
import belay.synthesis.Event;
import belay.synthesis.Run;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** One moment of a run of L*: what has just happened, and how things then stand. It is immutable. */
public final class Step {
    private final belay.synthesis.Step step;
    private final boolean opensIteration;
    private final Narrator narrator;
    private final Alphabet alphabet;

    Step(Run run, int index) {
        step = run.step(index);
        opensIteration = index > 0 && run.step(index - 1).iteration() != step.iteration();
        narrator = Narrator.of(run, Notation.of(run));
        alphabet = narrator.notation().alphabet();
    }

    /** From 1; preprocessing is 0. */
    public int iteration() {
        return step.iteration();
    }

    /** A few words for what has happened. */
    public String title() {
        return narrator.title(step);
    }

    /** A sentence or two, made from this run's own strings and numbers. */
    public String narration() {
        return Worker.call(() -> narrator.tell(step).toString().replace('\u00A0', ' '));
    }

    /** The rows of the observation table: the prefixes Y, and their extensions by one symbol. */
    public List<List<Symbol>> rows() {
        return IntStream.range(0, step.table().rowCount())
                .mapToObj(row -> symbols(step.table().label(row)))
                .toList();
    }

    /** The columns of the observation table: the suffixes. */
    public List<List<Symbol>> columns() {
        return step.table().columns().stream().map(this::symbols).toList();
    }

    /** Whether a row followed by a column is allowed, by their indices. Nothing if that has not been asked yet. */
    public Optional<Boolean> cell(int row, int column) {
        ObservationTable table = step.table();
        int columns = table.columns().size();
        if (row < 0 || row >= table.rowCount() || column < 0 || column >= columns) {
            throw new BadInputException("the table has no cell in row " + row + " and column " + column);
        }
        return table.isFilled(row, column) ? Optional.of(table.get(row, column)) : Optional.empty();
    }

    /** The latest one, which is the previous iteration's until this one forms its own. */
    public Optional<Automaton> hypothesis() {
        return step.hypothesis().map(latest -> new Automaton(latest.dfa(), alphabet));
    }

    /** {@code P}, {@code B} or {@code S}, if this step is an oracle's. */
    public Optional<String> oracle() {
        return judgement().map(judged -> String.valueOf(judged.oracle()));
    }

    /** What this step's oracle objects to, if anything. */
    public Optional<List<Symbol>> counterexample() {
        return judgement().flatMap(Event.Judged::counterexample).map(this::symbols);
    }

    /** If this step is OracleS's, the formula's probability under the worst controller that obeys the hypothesis. Of several bounds, it is of the first that is broken, or else the first. */
    public Optional<BigFraction> worstCase() {
        return step.event() instanceof Event.JudgedByS judged ? Optional.of(judged.worstCase()) : Optional.empty();
    }

    private Optional<Event.Judged> judgement() {
        return step.event() instanceof Event.Judged judged ? Optional.of(judged) : Optional.empty();
    }

    private List<Symbol> symbols(Word word) {
        return Symbol.of(word, alphabet);
    }

    /** As {@code belay synth --trace} tells it, with the table and the automaton of each hypothesis. */
    @Override
    public String toString() {
        return Worker.call(() -> Trace.tell(step, opensIteration, narrator));
    }
}

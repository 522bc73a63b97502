package belay.synthesis;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.learn.Hypothesis;
import belay.learn.Move;
import belay.learn.ObservationTable;
import java.util.Optional;

/**
 * One moment of a run: what has just happened, and how things then stand. Steps are immutable and share their parts.
 *
 * @param iteration from 1; preprocessing is 0
 * @param table blank until the learner starts
 * @param hypothesis the latest one, which is the previous iteration's until this one forms its own
 * @param answers those that the table's cells hold; a ban takes effect in the step after its oracle's
 * @param counterexample the one that ended the previous iteration, or ε
 */
public record Step(
        int iteration,
        Event event,
        ObservationTable table,
        Optional<Hypothesis> hypothesis,
        Answers answers,
        Word counterexample) {
    /** Of a run for a supervisor. */
    public Step(
            int iteration,
            Event event,
            ObservationTable table,
            Optional<Hypothesis> hypothesis,
            Membership membership,
            Word counterexample) {
        this(iteration, event, table, hypothesis, (Answers) membership, counterexample);
    }

    /** The answers with their risks, which only a run for a supervisor has. */
    public Membership membership() {
        if (answers instanceof Membership membership) {
            return membership;
        }
        throw new IllegalStateException("A plain language has no risks");
    }

    /** The automaton of the latest hypothesis, which there must be. */
    public Dfa dfa() {
        return hypothesis.orElseThrow().dfa();
    }

    /** Whether the run ends here. */
    public boolean isLast() {
        return event instanceof Event.Finished || event instanceof Event.Identified;
    }

    /** The next step of the same iteration, in which the learner does nothing. */
    Step then(Event next) {
        return new Step(iteration, next, table, hypothesis, answers, counterexample);
    }

    /** The next step of the same iteration, in which the learner moves. */
    Step then(Move move) {
        Optional<Hypothesis> latest =
                move instanceof Move.Conjectured conjectured ? Optional.of(conjectured.hypothesis()) : hypothesis;
        return new Step(iteration, new Event.Learned(move), move.table(), latest, answers, counterexample);
    }

    /** The first step of the next iteration. */
    Step thenIterate(Move move, Answers changed, Word answered) {
        return new Step(iteration + 1, new Event.Learned(move), move.table(), hypothesis, changed, answered);
    }

    /** Of several bounds, the index of the one that this step's values are about. */
    public int part() {
        return event instanceof Event.JudgedByS judged ? judged.part() : 0;
    }

    /** What the learner did, if this step is the learner's. */
    public Optional<Move> move() {
        return event instanceof Event.Learned learned ? Optional.of(learned.move()) : Optional.empty();
    }

    /** Whether this is the oracle's answer that ends an iteration: an objection, or the last approval. */
    public boolean concludesIteration() {
        boolean isLastJudge = event instanceof Event.JudgedByS || event instanceof Event.JudgedByTeacher;
        return isLastJudge
                || (event instanceof Event.Judged judged
                        && judged.counterexample().isPresent());
    }

    /** False while the learner is mending its table, when the hypothesis, if any, is the previous iteration's. */
    public boolean hasOwnHypothesis() {
        return move().filter(move -> !(move instanceof Move.Conjectured)).isEmpty();
    }

    /** Whether this step's oracle bans the word, or a prefix of it, for the first time. */
    public boolean bans(Word word) {
        Optional<Ban> ban = event instanceof Event.Judged judged ? judged.ban() : Optional.empty();
        return ban.isPresent()
                && membership().with(ban.get()).explain(word).cover().isPresent()
                && membership().explain(word).cover().isEmpty();
    }
}

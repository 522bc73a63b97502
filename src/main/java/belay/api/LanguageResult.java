package belay.api;

import belay.automaton.Dfa;
import belay.io.json.TargetJson;
import belay.io.report.Handout;
import belay.io.result.Trace;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.synthesis.Effort;
import belay.synthesis.Event;
import belay.synthesis.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A finished run of plain L*. */
public final class LanguageResult implements Result {
    private final Run run;
    private final Notation notation;
    private final Effort effort;
    private final Dfa dfa;

    LanguageResult(Run run) {
        this.run = run;
        notation = Notation.of(run);
        belay.synthesis.Step last = run.step(run.size() - 1);
        effort = ((Event.Identified) last.event()).effort();
        dfa = last.dfa();
    }

    /** Of the complete minimal automaton. */
    public int states() {
        return effort.states();
    }

    /** A string that is needed twice is asked once. */
    public int membershipQueries() {
        return effort.membershipQueries();
    }

    /** The last one, which succeeds, is counted. */
    public int equivalenceQueries() {
        return effort.equivalenceQueries();
    }

    /** Whether the learnt automaton accepts a string of letters. */
    public boolean accepts(String word) {
        return dfa.accepts(BadInputException.refusing(() -> notation.parse(word)));
    }

    /** In the strings of a step, each letter is the action of a symbol with an empty observation. */
    public List<Step> steps() {
        return IntStream.range(0, run.size())
                .mapToObj(index -> new Step(run, index))
                .toList();
    }

    /** As {@link LearningRun#saveHandout}. */
    public void saveHandout(Path file, boolean worksheet) {
        Handout.Format format = LearningRun.formatOf(file);
        Worker.write(file, Worker.call(() -> Handout.of(run, notation, format, worksheet)));
    }

    @Override
    public String toJson() {
        String automaton = TargetJson.write(dfa, notation.alphabet().actions());
        return HandlerComparison.json(run.handler(), effort)
                .put("automaton", automaton)
                .block();
    }

    @Override
    public String toString() {
        return Narrator.of(run, notation).tell(run.step(run.size() - 1)) + "\n\n" + Trace.automaton(dfa, notation);
    }
}

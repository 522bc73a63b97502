package belay.cli;

import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code synth} prints for people: the iterations, the result, and the supervisor. */
final class RunSummary {
    private final Run run;
    private final Terminal terminal;
    private final Narrator narrator;

    RunSummary(Run run, Terminal terminal) {
        this.run = run;
        this.terminal = terminal;
        narrator = narrator(run);
    }

    static Narrator narrator(Run run) {
        return Narrator.of(run, new Notation(run.formula().dynamics().alphabet(), false, Numbers.DECIMALS));
    }

    void print(boolean afterTrace) {
        List<Step> steps = run.steps();
        if (afterTrace) {
            terminal.result("");
        }
        terminal.field("formula", run.formula().text());
        if (!steps.isEmpty() && steps.get(0).event() instanceof Event.Preprocessed found) {
            terminal.field(
                    "unsupervised",
                    narrator.probability(found.range().min()) + " to "
                            + narrator.probability(found.range().max())
                            + (narrator.estimates() ? ", estimated by POMCP" : ""));
            if (found.shortcut().equals(Optional.of(Result.Outcome.IMPOSSIBLE))) {
                terminal.field(
                        "outcome",
                        "impossible: even the safest policy gives " + narrator.againstBound(found.achievable()));
            }
        }
        printIterations(steps.stream().filter(Step::concludesIteration).toList());
        run.result().ifPresent(result -> result.worstCase().ifPresent(worstCase -> printResult(result, worstCase)));
    }

    private void printIterations(List<Step> iterations) {
        if (iterations.isEmpty()) {
            return;
        }
        terminal.field("symbols", Trace.legend(narrator.notation()));
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("iteration", "states", "oracle", "counterexample", "worst case")));
        for (Step step : iterations) {
            Event.Judged judged = (Event.Judged) step.event();
            rows.add(List.of(
                    String.valueOf(step.iteration()),
                    String.valueOf(step.hypothesis().orElseThrow().dfa().stateCount()),
                    judged.counterexample().isPresent() ? String.valueOf(judged.oracle()) : "none",
                    judged.counterexample().map(narrator.notation()::word).orElse(""),
                    judged instanceof Event.JudgedByS safety
                            ? narrator.probability(safety.worstCase()).toString()
                            : ""));
        }
        terminal.result("\n" + String.join("\n", Trace.aligned(rows)) + "\n");
    }

    private void printResult(Result result, BigFraction worstCase) {
        terminal.field(
                "outcome",
                result.outcome() == Result.Outcome.FOUND
                        ? "found a supervisor"
                        : "all allowed: there is nothing to forbid");
        terminal.field(
                "worst case",
                narrator.againstBound(worstCase)
                        + (result.proved() ? ", proved" : ", estimated, not proved; check --supervisor can prove it"));
        terminal.field(
                "allows",
                result.allowed() + " of " + result.possible() + " possible strings, "
                        + result.maximal()
                                .map(maximal -> maximal ? "maximal" : "not maximal")
                                .orElse("maximality not established"));
        if (result.outcome() == Result.Outcome.FOUND) {
            terminal.result("\n" + Trace.automaton(result.supervisor().dfa(), narrator.notation()));
        }
    }
}

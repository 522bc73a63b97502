package belay.cli;

import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.pctl.Formula;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code synth} prints for people: the iterations, the result, and the supervisor. */
final class RunSummary {
    private static final int MOST_STATES_PRINTED = 60;

    private final Synthesised found;
    private final Formula formula;
    private final Terminal terminal;
    private final Narrator narrator;

    RunSummary(Synthesised found, Formula formula, Terminal terminal) {
        this.found = found;
        this.formula = formula;
        this.terminal = terminal;
        narrator = new Narrator(
                formula.requirement(), new Notation(formula.dynamics().alphabet(), false, Numbers.DECIMALS));
    }

    void print(boolean afterTrace) {
        if (afterTrace) {
            terminal.result("");
        }
        terminal.field("formula", formula.text());
        found.range()
                .ifPresent(range -> terminal.field(
                        "unsupervised",
                        narrator.probability(range.min()) + " to " + narrator.probability(range.max())
                                + (found.exact() ? "" : ", estimated by POMCP")));
        if (found.result()
                .filter(result -> result.outcome() == Result.Outcome.IMPOSSIBLE)
                .isPresent()) {
            terminal.field(
                    "outcome",
                    "impossible: even the safest policy gives "
                            + narrator.againstBound(found.achievable().orElseThrow()));
        } else if (!found.iterations().isEmpty()
                || found.result()
                        .filter(result -> result.outcome() == Result.Outcome.FOUND)
                        .isPresent()) {
            terminal.field("symbols", Trace.legend(narrator.notation()));
        }
        printIterations(found.iterations());
        found.result().ifPresent(result -> result.worstCase().ifPresent(worstCase -> printResult(result, worstCase)));
    }

    private void printIterations(List<Step> iterations) {
        if (iterations.isEmpty()) {
            return;
        }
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
        found.beforeWidening()
                .ifPresent(before ->
                        terminal.field("widening", "gained " + result.allowed().subtract(before) + " strings"));
        if (result.supervisor().stateCount() > MOST_STATES_PRINTED) {
            terminal.field("states", result.supervisor().stateCount() + ", too many to print; --out saves them");
        } else if (result.outcome() == Result.Outcome.FOUND) {
            terminal.result("\n" + Trace.automaton(result.supervisor().dfa(), narrator.notation()));
        }
    }
}

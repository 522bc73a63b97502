package belay.cli;

import belay.check.Supervisor;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import belay.synthesis.Unsupervised;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        Unsupervised unsupervised = found.unsupervised();
        unsupervised
                .range()
                .ifPresent(range -> terminal.field(
                        "unsupervised",
                        narrator.probability(range.min()) + " to " + narrator.probability(range.max())
                                + (found.exact() ? "" : ", estimated by POMCP")));
        Optional<Solution> solution = found.solution();
        if (solution.filter(made -> made.outcome() == Result.Outcome.IMPOSSIBLE).isPresent()) {
            terminal.field(
                    "outcome",
                    "impossible: "
                            + unsupervised
                                    .achievable()
                                    .map(best -> "even the safest policy gives " + narrator.againstBound(best))
                                    .or(() -> unsupervised
                                            .bounds()
                                            .map(bounds -> "the best that can be promised is "
                                                    + Numbers.between(bounds.achievable())))
                                    .orElse("no controller can make sure of it"));
        } else if (!found.iterations().isEmpty()
                || solution.flatMap(this::printable).isPresent()) {
            terminal.field("symbols", Trace.legend(narrator.notation()));
        }
        printIterations(found.iterations());
        solution.filter(Solution::hasSupervisor).ifPresent(this::printResult);
    }

    private Optional<Supervisor> printable(Solution solution) {
        return solution.automaton()
                .filter(automaton ->
                        solution.outcome() == Result.Outcome.FOUND && automaton.stateCount() <= MOST_STATES_PRINTED);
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

    private void printResult(Solution solution) {
        terminal.field(
                "outcome",
                solution.outcome() == Result.Outcome.FOUND
                        ? "found " + describe(solution)
                        : "all allowed: there is nothing to forbid");
        terminal.field(
                "worst case",
                narrator.againstBound(solution.worstCase().orElseThrow())
                        + (solution.proved()
                                ? ", proved"
                                : found.exact()
                                        ? ", not proved"
                                        : ", estimated, not proved; check --supervisor can prove it"));
        String maximal = solution.kind()
                .maximal()
                .map(is -> is ? ", maximal" : ", not maximal")
                .orElse(solution.shield().isPresent() ? "" : ", maximality not established");
        solution.strings()
                .ifPresent(strings -> terminal.field(
                        "allows", strings.allowed() + " of " + strings.possible() + " possible strings" + maximal));
        solution.freedom()
                .ifPresent(freedom -> terminal.field(
                        "freedom",
                        Numbers.freedom(freedom)
                                + (freedom.isEstimate() ? " from " + Prose.count(freedom.runs(), "run") : "")
                                + (formula.isUnbounded()
                                        ? " over the first " + Solution.STEPS_FOR_EVER + " steps"
                                        : "")));
        found.beforeWidening()
                .ifPresent(before -> terminal.field(
                        "widening",
                        "gained "
                                + solution.strings()
                                        .orElseThrow()
                                        .allowed()
                                        .subtract(before.strings().orElseThrow().allowed())
                                + " strings; the freedom was "
                                + Numbers.freedom(before.freedom().orElseThrow())));
        solution.shield()
                .ifPresent(shield -> terminal.field(
                        "plans", Numbers.count(BigInteger.valueOf(shield.plans().count()))));
        solution.automaton()
                .filter(automaton -> automaton.stateCount() > MOST_STATES_PRINTED)
                .ifPresent(automaton ->
                        terminal.field("states", automaton.stateCount() + ", too many to print; --out saves them"));
        printable(solution)
                .ifPresent(automaton -> terminal.result("\n" + Trace.automaton(automaton.dfa(), narrator.notation())));
    }

    private String describe(Solution solution) {
        return switch (solution.kind()) {
            case SHIELD -> "a shield";
            case GREATEST ->
                "the greatest supervisor: it allows all that any other does"
                        + (formula.isUnbounded() ? ", and holds for ever" : "");
            case NONE, MAXIMAL, NOT_MAXIMAL, AUTOMATON -> "a supervisor";
        };
    }
}

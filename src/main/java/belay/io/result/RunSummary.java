package belay.io.result;

import belay.analysis.PriceOfSafety;
import belay.analysis.Synthesised;
import belay.check.Supervisor;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import belay.synthesis.Unsupervised;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A synthesis in words: the iterations, the result, and the supervisor. */
public final class RunSummary {
    private static final int MOST_STATES_PRINTED = 60;

    private final Synthesised found;
    private final Formula formula;
    private final List<PriceOfSafety> prices;
    private final Summary summary = new Summary();
    private final Narrator narrator;

    private RunSummary(Synthesised found, List<PriceOfSafety> prices) {
        this.prices = prices;
        this.found = found;
        formula = found.formula();

        narrator = narratorOf(formula.operators().get(0));
    }

    private Narrator narratorOf(ProbabilityOperator operator) {
        return new Narrator(operator, new Notation(formula.alphabet(), false, Numbers.DECIMALS));
    }

    public static String of(Synthesised found, List<PriceOfSafety> prices) {
        return new RunSummary(found, prices).text();
    }

    private String text() {
        summary.field("formula", formula.text());
        Unsupervised unsupervised = found.unsupervised();
        unsupervised
                .range()
                .ifPresent(range -> summary.field(
                        "unsupervised",
                        narrator.probability(range.min()) + " to " + narrator.probability(range.max())
                                + (found.exact() ? "" : ", estimated by POMCP")));
        Optional<Solution> solution = found.solution();
        if (solution.filter(made -> made.outcome() == Result.Outcome.IMPOSSIBLE).isPresent()) {
            summary.field(
                    "outcome",
                    "impossible: "
                            + unsupervised
                                    .achievable()
                                    .map(best -> "even the safest policy gives " + narrator.againstBound(best))
                                    .or(() -> unsupervised
                                            .bounds()
                                            .map(bounds -> "the best that can be guaranteed is "
                                                    + Numbers.between(bounds.achievable())))
                                    .orElse(
                                            found.conflict().isEmpty()
                                                    ? "no deterministic controller can guarantee it"
                                                    : "no deterministic controller keeps "
                                                            + String.join(" together with ", found.conflict())));
        } else if (!found.iterations().isEmpty()
                || solution.flatMap(this::printable).isPresent()) {
            summary.field("symbols", Trace.legend(narrator.notation()));
        }
        addIterations(found.iterations());
        solution.filter(Solution::hasSupervisor).ifPresent(this::addResult);
        return summary.toString();
    }

    private Optional<Supervisor> printable(Solution solution) {
        return solution.automaton()
                .filter(automaton ->
                        solution.outcome() == Result.Outcome.FOUND && automaton.stateCount() <= MOST_STATES_PRINTED);
    }

    private void addIterations(List<Step> iterations) {
        if (iterations.isEmpty()) {
            return;
        }
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("iteration", "states", "oracle", "counterexample", "worst case")));
        for (Step step : iterations) {
            Event.Judged judged = (Event.Judged) step.event();
            rows.add(List.of(
                    String.valueOf(step.iteration()),
                    String.valueOf(step.dfa().stateCount()),
                    judged.counterexample().isPresent() ? String.valueOf(judged.oracle()) : "none",
                    judged.counterexample().map(narrator.notation()::word).orElse(""),
                    judged instanceof Event.JudgedByS safety
                            ? narratorOf(formula.operators().get(safety.part())).probability(safety.worstCase())
                                    + (formula.isConjunction() ? ", bound " + (safety.part() + 1) : "")
                            : ""));
        }
        summary.line("\n" + String.join("\n", Trace.aligned(rows)) + "\n");
    }

    private void addResult(Solution solution) {
        summary.field(
                "outcome",
                solution.outcome() == Result.Outcome.FOUND
                        ? "found " + describe(solution)
                        : "all allowed: there is nothing to forbid");
        summary.field(
                "worst case",
                IntStream.range(0, solution.worstCases().size())
                                .mapToObj(part -> narratorOf(formula.operators().get(part))
                                        .againstBound(solution.worstCases().get(part))
                                        .toString())
                                .collect(Collectors.joining(" and "))
                        + (solution.kind() == Solution.Kind.BOUNDED ? " or better" : "")
                        + (found.isProved()
                                ? ", proved"
                                : found.exact()
                                        ? ", not proved"
                                        : ", estimated, not proved; check --supervisor can prove it"));
        String maximal = solution.kind()
                .maximal()
                .map(is -> is ? ", maximal" : ", not maximal")
                .orElse(solution.shield().isPresent() ? "" : ", maximality not established");
        solution.strings()
                .ifPresent(strings -> summary.field(
                        "allows", strings.allowed() + " of " + strings.possible() + " possible strings" + maximal));
        solution.freedom()
                .ifPresent(freedom -> summary.field(
                        "freedom",
                        Numbers.freedom(freedom)
                                + (freedom.isEstimate() ? " from " + Prose.count(freedom.runs(), "run") : "")
                                + (formula.isUnbounded()
                                        ? " over the first " + Solution.STEPS_FOR_EVER + " steps"
                                        : "")));
        found.beforeWidening()
                .ifPresent(before -> summary.field(
                        "widening",
                        "gained "
                                + Prose.count(
                                        solution.strings()
                                                .orElseThrow()
                                                .allowed()
                                                .subtract(before.strings()
                                                        .orElseThrow()
                                                        .allowed()),
                                        "string")
                                + "; the freedom was "
                                + Numbers.freedom(before.freedom().orElseThrow())));
        prices.forEach(price -> summary.field(
                "reward",
                "\"" + price.reward() + "\" over " + Prose.count(price.steps(), "step") + ": "
                        + Numbers.DECIMALS.range(price.with()) + "; with no supervisor, "
                        + Numbers.DECIMALS.range(price.without())));
        solution.shield()
                .ifPresent(shield -> summary.field(
                        "plans", Numbers.count(BigInteger.valueOf(shield.plans().count()))));
        solution.automaton()
                .filter(automaton -> automaton.stateCount() > MOST_STATES_PRINTED)
                .ifPresent(automaton -> summary.field(
                        "states",
                        automaton.stateCount() + ", too many to print; belay export writes its rules in words"));
        printable(solution)
                .ifPresent(automaton -> summary.line("\n" + Trace.automaton(automaton.dfa(), narrator.notation())));
    }

    private String describe(Solution solution) {
        return switch (solution.kind()) {
            case SHIELD -> "a shield";
            case GREATEST ->
                "the most permissive supervisor: it allows all that any other does"
                        + (formula.isUnbounded() ? ", and holds for ever" : "");
            case NONE, MAXIMAL, NOT_MAXIMAL, AUTOMATON, BOUNDED -> "a supervisor";
        };
    }
}

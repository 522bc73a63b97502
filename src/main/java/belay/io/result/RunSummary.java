package belay.io.result;

import belay.analysis.PriceOfSafety;
import belay.analysis.Synthesised;
import belay.check.Supervisor;
import belay.check.simulation.Freedom;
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
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;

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

        narrator = narratorOf(0);
    }

    private Narrator narratorOf(int part) {
        return new Narrator(formula.operators().get(part), new Notation(formula.alphabet(), false, Numbers.DECIMALS));
    }

    public static String of(Synthesised found, List<PriceOfSafety> prices) {
        return new RunSummary(found, prices).text();
    }

    private String text() {
        summary.field("formula", formula.text());
        String estimated = found.exact() ? "" : ", estimated by POMCP";
        summary.field(
                "unsupervised",
                found.unsupervised().range(),
                range -> narrator.probability(range.min()) + " to " + narrator.probability(range.max()) + estimated);
        Optional<Solution> solution = found.solution();
        if (solution.filter(made -> made.outcome() == Result.Outcome.IMPOSSIBLE).isPresent()) {
            summary.field("outcome", "impossible: " + whyImpossible(found.unsupervised()));
        } else if (!found.iterations().isEmpty()
                || solution.flatMap(this::printable).isPresent()) {
            summary.field("symbols", Trace.legend(narrator.notation()));
        }
        addIterations(found.iterations());
        solution.filter(Solution::hasSupervisor).ifPresent(this::addResult);
        return summary.toString();
    }

    private String whyImpossible(Unsupervised known) {
        if (known.achievable().isPresent()) {
            return "even the safest policy gives "
                    + narrator.againstBound(known.achievable().get());
        }
        if (known.bounds().isPresent()) {
            return "the best that can be guaranteed is "
                    + Numbers.between(known.bounds().get().achievable());
        }
        String conflict = String.join(" together with ", found.conflict());
        return "no deterministic controller " + (conflict.isEmpty() ? "can guarantee it" : "keeps " + conflict);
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
                            ? narratorOf(safety.part()).probability(safety.worstCase())
                                    + (formula.isConjunction() ? ", bound " + (safety.part() + 1) : "")
                            : ""));
        }
        summary.line("\n" + String.join("\n", Trace.aligned(rows)) + "\n");
    }

    private void addResult(Solution solution) {
        boolean forbids = solution.outcome() == Result.Outcome.FOUND;
        summary.field("outcome", forbids ? "found " + describe(solution) : "all allowed: there is nothing to forbid");
        StringJoiner worstCases = new StringJoiner(" and ");
        for (int part = 0; part < solution.worstCases().size(); part++) {
            BigFraction value = solution.worstCases().get(part);
            worstCases.add(narratorOf(part).againstBound(value).toString());
        }
        String better = solution.kind() == Solution.Kind.BOUNDED ? " or better" : "";
        String doubt = found.exact() ? ", not proved" : ", estimated, not proved; check --supervisor can prove it";
        summary.field("worst case", worstCases + better + (found.isProved() ? ", proved" : doubt));
        String unknown = solution.shield().isPresent() ? "" : ", maximality not established";
        String maximal = solution.kind()
                .maximal()
                .map(is -> is ? ", maximal" : ", not maximal")
                .orElse(unknown);
        summary.field(
                "allows",
                solution.strings(),
                own -> own.allowed() + " of " + own.possible() + " possible strings" + maximal);
        summary.field("freedom", solution.freedom(), this::describe);
        summary.field("widening", found.beforeWidening(), before -> gain(before, solution));
        for (PriceOfSafety price : prices) {
            summary.field(
                    "reward",
                    "\"" + price.reward() + "\" over " + Prose.count(price.steps(), "step") + ": "
                            + Numbers.DECIMALS.range(price.with()) + "; with no supervisor, "
                            + Numbers.DECIMALS.range(price.without()));
        }
        Optional<Long> plans = solution.shield().map(shield -> shield.plans().count());
        summary.field("plans", plans.map(BigInteger::valueOf), Numbers::count);
        int states = solution.automaton().map(Supervisor::stateCount).orElse(0);
        if (states > MOST_STATES_PRINTED) {
            summary.field("states", states + ", too many to print; belay export writes its rules in words");
        }
        printable(solution).ifPresent(own -> summary.line("\n" + Trace.automaton(own.dfa(), narrator.notation())));
    }

    private static String gain(Solution before, Solution after) {
        BigInteger had = before.strings().orElseThrow().allowed();
        return "gained " + Prose.count(after.strings().orElseThrow().allowed().subtract(had), "string")
                + "; the freedom was " + Numbers.freedom(before.freedom().orElseThrow());
    }

    private String describe(Freedom freedom) {
        return Numbers.freedom(freedom)
                + (freedom.isEstimate() ? " from " + Prose.count(freedom.runs(), "run") : "")
                + (formula.isUnbounded() ? " over the first " + Solution.STEPS_FOR_EVER + " steps" : "");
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

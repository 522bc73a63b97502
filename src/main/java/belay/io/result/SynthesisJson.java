package belay.io.result;

import static belay.io.json.JsonOutput.block;
import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
import static belay.io.json.JsonOutput.string;
import static belay.io.result.ResultJson.NULL;
import static belay.io.result.ResultJson.decimal;
import static belay.io.result.ResultJson.number;
import static belay.io.result.ResultJson.orNull;
import static belay.io.result.ResultJson.pairs;
import static belay.io.result.ResultJson.range;

import belay.analysis.PriceOfSafety;
import belay.analysis.Synthesised;
import belay.check.simulation.Freedom;
import belay.io.json.JsonOutput;
import belay.io.json.SupervisorJson;
import belay.model.Alphabet;
import belay.pctl.ProbabilityOperator;
import belay.synthesis.Event;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import belay.synthesis.Unsupervised;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code synth --json} prints. Scripts rely on these keys, so they are only ever added to. */
public final class SynthesisJson {
    private SynthesisJson() {}

    /** Of a synthesis that never began. */
    public static String ofNothing(String reason) {
        return of(Optional.empty(), true, Optional.of(reason), List.of(), List.of());
    }

    public static String of(
            Optional<Synthesised> found,
            boolean stopped,
            Optional<String> cutShort,
            List<PriceOfSafety> prices,
            List<List<BigFraction>> tradeOff) {
        Optional<Solution> solution = found.flatMap(Synthesised::decided);
        Optional<Solution> before = found.flatMap(Synthesised::beforeWidening);
        Unsupervised unsupervised = found.map(Synthesised::unsupervised).orElse(Unsupervised.UNKNOWN);
        boolean exact = found.filter(Synthesised::exact).isPresent();
        String outcome = solution.filter(made -> !stopped)
                .map(made -> made.outcome().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .orElse("stopped");
        Supplier<Alphabet> alphabet =
                () -> found.orElseThrow().formula().dynamics().alphabet();
        Optional<Solution.Strings> strings = solution.flatMap(Solution::strings);
        Optional<Solution.Kind> kind = solution.filter(Solution::hasSupervisor).map(Solution::kind);
        Optional<Freedom> freedom = solution.flatMap(Solution::freedom);
        List<String> members = new ArrayList<>(List.of(member("outcome", string(outcome))));
        members.add(member(
                "cutShort",
                orNull(
                        cutShort,
                        reason -> string(reason.toLowerCase(Locale.ROOT).replace('_', '-')))));
        members.add(member(
                "kind", orNull(kind, known -> string(known == Solution.Kind.SHIELD ? "shield" : "automaton"))));
        members.add(member(
                "states",
                orNull(
                        solution.filter(Solution::hasSupervisor).flatMap(Solution::automaton),
                        made -> String.valueOf(made.stateCount()))));
        members.addAll(number("worstCase", solution.flatMap(Solution::worstCase), exact));
        members.add(member(
                "proved", String.valueOf(found.filter(Synthesised::isProved).isPresent())));
        members.add(member("allowed", count(strings.map(Solution.Strings::allowed))));
        members.add(member("possible", count(strings.map(Solution.Strings::possible))));
        members.add(member("freedom", orNull(freedom, known -> String.valueOf(known.value()))));
        members.add(member("freedomEstimate", orNull(freedom.filter(Freedom::isEstimate), SynthesisJson::estimate)));
        members.add(member(
                "allowedBeforeWidening", count(before.flatMap(Solution::strings).map(Solution.Strings::allowed))));
        members.add(member(
                "freedomBeforeWidening",
                orNull(before.flatMap(Solution::freedom), known -> String.valueOf(known.value()))));
        members.add(member("maximal", orNull(kind.flatMap(Solution.Kind::maximal), String::valueOf)));
        members.add(member("greatest", orNull(kind.filter(Solution.Kind.GREATEST::equals), unused -> "true")));
        members.addAll(number("achievable", unsupervised.achievable(), exact));
        members.add(member(
                "unsupervised", orNull(unsupervised.range(), range -> object(range(Optional.of(range), exact)))));
        members.add(ResultJson.bounds(unsupervised.bounds()));
        members.add(member("operators", found.map(SynthesisJson::operators).orElse("[]")));
        members.add(member(
                "conflict",
                orNull(
                        found.map(Synthesised::conflict).filter(texts -> !texts.isEmpty()),
                        texts -> list(texts, JsonOutput::string))));
        members.add(member(
                "tradeOff", tradeOff.isEmpty() ? NULL : list(tradeOff, point -> list(point, ResultJson::decimal))));
        members.add(member(
                "rewards", block('[', prices.stream().map(SynthesisJson::price).toList(), ']')));
        members.add(member(
                "iterations",
                block(
                        '[',
                        found.stream()
                                .flatMap(own -> own.iterations().stream())
                                .map(step -> iteration(step, alphabet.get()))
                                .toList(),
                        ']')));
        members.add(member(
                "supervisor",
                orNull(
                        solution.flatMap(Solution::automaton),
                        made -> SupervisorJson.write(
                                        made,
                                        alphabet.get(),
                                        found.map(own -> own.formula().text()))
                                .strip())));
        return block('{', members, '}');
    }

    private static String estimate(Freedom freedom) {
        List<Double> interval = List.of(
                Math.max(0, freedom.value() - freedom.margin()), Math.min(1, freedom.value() + freedom.margin()));
        return object(List.of(
                member("runs", String.valueOf(freedom.runs())), member("interval", list(interval, String::valueOf))));
    }

    private static String operators(Synthesised found) {
        List<String> operators = new ArrayList<>();
        for (ProbabilityOperator operator : found.formula().operators()) {
            List<String> members = new ArrayList<>(List.of(member("formula", string(operator.text()))));
            members.addAll(number(
                    "worstCase", found.found().map(own -> own.worstCases().get(operators.size())), found.exact()));
            operators.add(object(members));
        }
        return block('[', operators, ']');
    }

    private static String price(PriceOfSafety price) {
        return object(List.of(
                member("reward", string(price.reward())),
                member("steps", String.valueOf(price.steps())),
                member("unsupervised", object(range(Optional.of(price.without()), true))),
                member("supervised", object(range(Optional.of(price.with()), true)))));
    }

    private static String count(Optional<BigInteger> count) {
        return orNull(count, number -> string(number.toString()));
    }

    private static String iteration(Step step, Alphabet alphabet) {
        Event.Judged judged = (Event.Judged) step.event();

        return object(List.of(
                member(
                        "states",
                        String.valueOf(step.hypothesis().orElseThrow().dfa().stateCount())),
                member("oracle", orNull(judged.counterexample(), unused -> string(String.valueOf(judged.oracle())))),
                member("counterexample", orNull(judged.counterexample(), word -> pairs(word, alphabet))),
                member("worstCase", judged instanceof Event.JudgedByS safety ? decimal(safety.worstCase()) : NULL),
                member("operator", judged instanceof Event.JudgedByS ? String.valueOf(step.part()) : NULL)));
    }
}

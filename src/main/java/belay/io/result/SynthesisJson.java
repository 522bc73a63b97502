package belay.io.result;

import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.string;

import belay.analysis.PriceOfSafety;
import belay.analysis.Synthesised;
import belay.check.Supervisor;
import belay.check.simulation.Freedom;
import belay.io.json.JsonObject;
import belay.io.json.JsonOutput;
import belay.io.json.SupervisorJson;
import belay.model.Alphabet;
import belay.pctl.Formula;
import belay.synthesis.Event;
import belay.synthesis.Solution;
import belay.synthesis.Unsupervised;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
        Optional<Solution> made = found.flatMap(Synthesised::found);
        Optional<Solution> before = found.flatMap(Synthesised::beforeWidening);
        Unsupervised unsupervised = found.map(Synthesised::unsupervised).orElse(Unsupervised.UNKNOWN);
        boolean exact = found.filter(Synthesised::exact).isPresent();
        Optional<Solution.Strings> strings = solution.flatMap(Solution::strings);
        Optional<Freedom> freedom = solution.flatMap(Solution::freedom);
        Function<Solution.Strings, String> allowed = own -> string(own.allowed().toString());

        JsonObject json = new JsonObject();
        Object outcome =
                stopped || solution.isEmpty() ? "stopped" : solution.get().outcome();
        json.put("outcome", ResultJson.name(outcome));
        json.putOrNull("cutShort", cutShort, ResultJson::name);
        json.putOrNull("kind", made, own -> string(own.shield().isPresent() ? "shield" : "automaton"));
        json.putOrNull("states", made.flatMap(Solution::automaton), Supervisor::stateCount);
        ResultJson.putNumber(json, "worstCase", solution.flatMap(Solution::worstCase), exact);
        json.put("proved", found.filter(Synthesised::isProved).isPresent());
        json.putOrNull("allowed", strings, allowed);
        json.putOrNull("possible", strings, own -> string(own.possible().toString()));
        json.putOrNull("freedom", freedom, Freedom::value);
        json.putOrNull("freedomEstimate", freedom.filter(Freedom::isEstimate), SynthesisJson::estimate);
        json.putOrNull("allowedBeforeWidening", before.flatMap(Solution::strings), allowed);
        json.putOrNull("freedomBeforeWidening", before.flatMap(Solution::freedom), Freedom::value);
        json.putOrNull("maximal", made.flatMap(own -> own.kind().maximal()), String::valueOf);
        json.putOrNull("greatest", made.filter(own -> own.kind() == Solution.Kind.GREATEST), unused -> true);
        ResultJson.putNumber(json, "achievable", unsupervised.achievable(), exact);
        json.putOrNull("unsupervised", unsupervised.range(), own -> ResultJson.putRange(new JsonObject(), own, exact));
        json.putOrNull("bounds", unsupervised.bounds(), ResultJson::bounds);
        json.put("operators", found.map(SynthesisJson::operators).orElse("[]"));
        json.putOrNull("conflict", found.map(Synthesised::conflict).filter(own -> !own.isEmpty()), JsonOutput::strings);
        json.put("tradeOff", ResultJson.points(tradeOff));
        json.put("rewards", JsonOutput.lines(prices, SynthesisJson::price));
        json.put("iterations", found.map(SynthesisJson::iterations).orElse("[]"));
        json.putOrNull("supervisor", solution.flatMap(Solution::automaton), automaton -> {
            Formula formula = found.orElseThrow().formula();
            return SupervisorJson.write(automaton, formula.alphabet(), Optional.of(formula.text()))
                    .strip();
        });
        return json.block();
    }

    private static JsonObject estimate(Freedom freedom) {
        List<Double> interval = List.of(
                Math.max(0, freedom.value() - freedom.margin()), Math.min(1, freedom.value() + freedom.margin()));
        return new JsonObject().put("runs", freedom.runs()).put("interval", list(interval, String::valueOf));
    }

    private static String operators(Synthesised found) {
        return ResultJson.operators(found.formula(), (json, index) -> {
            Optional<BigFraction> worstCase =
                    found.found().map(own -> own.worstCases().get(index));
            ResultJson.putNumber(json, "worstCase", worstCase, found.exact());
        });
    }

    private static JsonObject price(PriceOfSafety price) {
        return new JsonObject()
                .text("reward", price.reward())
                .put("steps", price.steps())
                .put("unsupervised", ResultJson.putRange(new JsonObject(), price.without(), true))
                .put("supervised", ResultJson.putRange(new JsonObject(), price.with(), true));
    }

    private static String iterations(Synthesised found) {
        Alphabet alphabet = found.formula().alphabet();
        return JsonOutput.lines(found.iterations(), step -> {
            Event.Judged judged = (Event.Judged) step.event();
            Optional<BigFraction> worstCase =
                    judged instanceof Event.JudgedByS safety ? Optional.of(safety.worstCase()) : Optional.empty();
            return new JsonObject()
                    .put("states", step.dfa().stateCount())
                    .putOrNull("oracle", judged.counterexample(), unused -> string(String.valueOf(judged.oracle())))
                    .putOrNull("counterexample", judged.counterexample(), word -> ResultJson.pairs(word, alphabet))
                    .putOrNull("worstCase", worstCase, ResultJson::decimal)
                    .putOrNull("operator", worstCase, unused -> step.part());
        });
    }
}

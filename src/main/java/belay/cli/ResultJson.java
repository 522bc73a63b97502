package belay.cli;

import static belay.io.json.JsonOutput.block;
import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
import static belay.io.json.JsonOutput.string;

import belay.automaton.Word;
import belay.check.Brackets;
import belay.check.ClosedLoop;
import belay.check.Evidence;
import belay.check.Verdict;
import belay.io.json.JsonOutput;
import belay.io.json.SupervisorJson;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.pctl.Solver;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code --json} prints. Scripts rely on these keys, so they are only ever added to. */
final class ResultJson {
    private static final String NULL = "null";

    private ResultJson() {}

    static String of(Verdict verdict, Optional<Evidence> witness) {
        Optional<Solver.Range> only =
                verdict.ranges().size() == 1 ? Optional.of(verdict.ranges().get(0)) : Optional.empty();
        List<String> members = range(only, verdict.proved());
        members.add(member("holds", orNull(verdict.holds(), String::valueOf)));
        members.add(member("blocking", String.valueOf(verdict.block().isPresent())));
        members.add(member("proved", String.valueOf(verdict.proved())));
        members.add(member("violationProved", String.valueOf(verdict.isViolationProved())));
        members.addAll(number("value", verdict.number(), verdict.proved()));
        Alphabet alphabet = verdict.formula().dynamics().alphabet();
        members.add(member("counterexample", orNull(witness, found -> pairs(found.word(), alphabet))));
        members.add(member(
                "block",
                orNull(
                        verdict.block(),
                        found -> object(List.of(
                                member("history", pairs(found.history(), alphabet)),
                                member(
                                        "observation",
                                        string(alphabet.observations().get(found.observation()))))))));
        List<String> operators = new ArrayList<>();
        for (int index = 0; index < verdict.ranges().size(); index++) {
            List<String> operator = range(Optional.of(verdict.ranges().get(index)), verdict.proved());
            operator.add(
                    0,
                    member(
                            "formula",
                            string(verdict.formula().operators().get(index).text())));
            operators.add(object(operator));
        }
        members.add(member("operators", block('[', operators, ']')));
        members.add(bounds(Optional.empty()));
        return block('{', members, '}');
    }

    static String stoppedCheck(Optional<Brackets> brackets) {
        List<String> members = range(Optional.empty(), false);
        members.addAll(List.of(member("holds", NULL), member("blocking", NULL), member("proved", "false")));
        members.add(member("violationProved", "false"));
        members.addAll(number("value", Optional.empty(), false));
        members.addAll(List.of(member("counterexample", NULL), member("block", NULL)));
        members.add(member("operators", "[]"));
        members.add(bounds(brackets));
        return block('{', members, '}');
    }

    static String of(Synthesised found, boolean stopped, Optional<Brackets> brackets) {
        Optional<Result> result = found.result().filter(made -> made.outcome() != Result.Outcome.UNDECIDED);
        String outcome = result.filter(made -> !stopped)
                .map(made -> made.outcome().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .orElse("stopped");
        Supplier<Alphabet> alphabet =
                () -> found.formula().orElseThrow().dynamics().alphabet();
        List<String> members = new ArrayList<>(List.of(member("outcome", string(outcome))));
        members.addAll(number("worstCase", result.flatMap(Result::worstCase), found.exact()));
        members.add(
                member("proved", String.valueOf(result.filter(Result::proved).isPresent())));
        members.add(member("allowed", count(result.map(Result::allowed))));
        members.add(member("possible", count(result.map(Result::possible))));
        members.add(member("allowedBeforeWidening", count(found.beforeWidening())));
        members.add(member("maximal", orNull(result.flatMap(Result::maximal), String::valueOf)));
        members.addAll(number("achievable", found.achievable(), found.exact()));
        members.add(member(
                "unsupervised", orNull(found.range(), range -> object(range(Optional.of(range), found.exact())))));
        members.add(bounds(brackets));
        members.add(member(
                "iterations",
                block(
                        '[',
                        found.iterations().stream()
                                .map(step -> iteration(step, alphabet.get()))
                                .toList(),
                        ']')));
        members.add(member(
                "supervisor",
                orNull(
                        result,
                        made -> SupervisorJson.write(made.supervisor(), alphabet.get())
                                .strip())));
        return block('{', members, '}');
    }

    private static String count(Optional<BigInteger> count) {
        return orNull(count, number -> string(number.toString()));
    }

    private static String bounds(Optional<Brackets> brackets) {
        return member(
                "bounds",
                orNull(
                        brackets,
                        known -> object(List.of(
                                member("min", list(known.min(), String::valueOf)),
                                member("max", list(known.max(), String::valueOf))))));
    }

    private static String iteration(Step step, Alphabet alphabet) {
        Event.Judged judged = (Event.Judged) step.event();

        return object(List.of(
                member(
                        "states",
                        String.valueOf(step.hypothesis().orElseThrow().dfa().stateCount())),
                member("oracle", orNull(judged.counterexample(), unused -> string(String.valueOf(judged.oracle())))),
                member("counterexample", orNull(judged.counterexample(), word -> pairs(word, alphabet))),
                member("worstCase", judged instanceof Event.JudgedByS safety ? decimal(safety.worstCase()) : NULL)));
    }

    private static String pairs(Word word, Alphabet alphabet) {
        return list(
                word.symbols().boxed().toList(),
                symbol -> list(
                        List.of(alphabet.observationName(symbol), alphabet.actionName(symbol)), JsonOutput::string));
    }

    static String of(ClosedLoop.Tally tally, BigFraction exact, boolean blocking) {
        List<String> members = new ArrayList<>(List.of(
                member("runs", String.valueOf(tally.runs())),
                member("satisfied", String.valueOf(tally.satisfied())),
                member("estimate", String.valueOf(tally.estimate())),
                member("interval", list(tally.interval(), String::valueOf)),
                member("blocking", String.valueOf(blocking)),
                member("blocked", String.valueOf(tally.blocked()))));
        members.addAll(number("value", Optional.of(exact), true));
        return block('{', members, '}');
    }

    private static List<String> range(Optional<Solver.Range> range, boolean exact) {
        List<String> min = number("min", range.map(Solver.Range::min), exact);
        List<String> max = number("max", range.map(Solver.Range::max), exact);
        return new ArrayList<>(List.of(min.get(0), max.get(0), min.get(1), max.get(1)));
    }

    /** The nearest double, and unless it is an estimate the exact fraction. */
    private static List<String> number(String key, Optional<BigFraction> number, boolean exact) {
        return List.of(
                member(key, orNull(number, ResultJson::decimal)),
                member(
                        key + "Exact",
                        orNull(number.filter(unused -> exact), found -> string(Rationals.fraction(found)))));
    }

    private static String decimal(BigFraction number) {
        double nearest = number.doubleValue();
        return Double.isFinite(nearest) ? String.valueOf(nearest) : NULL;
    }

    private static <T> String orNull(Optional<T> value, Function<T, String> json) {
        return value.map(json).orElse(NULL);
    }
}

package belay.cli;

import static belay.io.json.JsonOutput.block;
import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
import static belay.io.json.JsonOutput.string;

import belay.automaton.Word;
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
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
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
        return block('{', members, '}');
    }

    static String stoppedCheck() {
        List<String> members = range(Optional.empty(), false);
        members.addAll(List.of(member("holds", NULL), member("blocking", NULL), member("proved", "false")));
        members.add(member("violationProved", "false"));
        members.addAll(number("value", Optional.empty(), false));
        members.addAll(List.of(member("counterexample", NULL), member("block", NULL)));
        members.add(member("operators", "[]"));
        return block('{', members, '}');
    }

    static String of(Run run) {
        Alphabet alphabet = run.formula().dynamics().alphabet();
        List<Step> steps = run.steps();
        Optional<Result> result = run.result().filter(found -> found.outcome() != Result.Outcome.UNDECIDED);
        return synthesis(
                run.sampling().isEmpty(),
                result,
                steps.stream().findFirst().map(step -> (Event.Preprocessed) step.event()),
                steps.stream()
                        .filter(Step::concludesIteration)
                        .map(step -> iteration(step, alphabet))
                        .toList(),
                orNull(
                        result,
                        found -> SupervisorJson.write(found.supervisor(), alphabet)
                                .strip()));
    }

    /** For a run that stopped before the model was even read. */
    static String stoppedSynthesis() {
        return synthesis(false, Optional.empty(), Optional.empty(), List.of(), NULL);
    }

    private static String synthesis(
            boolean exact,
            Optional<Result> result,
            Optional<Event.Preprocessed> preprocessed,
            List<String> iterations,
            String supervisor) {
        String outcome = result.map(
                        found -> found.outcome().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .orElse("stopped");
        List<String> members = new ArrayList<>(List.of(member("outcome", string(outcome))));
        members.addAll(number("worstCase", result.flatMap(Result::worstCase), exact));
        members.add(
                member("proved", String.valueOf(result.filter(Result::proved).isPresent())));
        members.add(
                member("allowed", orNull(result, found -> string(found.allowed().toString()))));
        members.add(member(
                "possible", orNull(result, found -> string(found.possible().toString()))));
        members.add(member("maximal", orNull(result.flatMap(Result::maximal), String::valueOf)));
        members.addAll(number("achievable", preprocessed.map(Event.Preprocessed::achievable), exact));
        members.add(member(
                "unsupervised", orNull(preprocessed, found -> object(range(Optional.of(found.range()), exact)))));
        members.add(member("iterations", block('[', iterations, ']')));
        members.add(member("supervisor", supervisor));
        return block('{', members, '}');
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

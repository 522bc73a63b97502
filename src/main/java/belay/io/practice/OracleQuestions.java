package belay.io.practice;

import belay.analysis.exercise.HypothesisJudge;
import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Supervisor;
import belay.io.practice.Question.Continuation;
import belay.io.practice.Question.Fact;
import belay.io.practice.Question.Mark;
import belay.io.practice.Question.Topic;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.synthesis.Event;
import belay.synthesis.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The questions about a hypothesis. Each oracle is asked on its own, so any that has an objection is a right answer. */
final class OracleQuestions {
    private static final String NONE = "None";

    private static final List<String> CHOICES = List.of("OracleP", "OracleB", "OracleS", NONE);

    private final HypothesisJudge judge;
    private final Step step;
    private final Supervisor hypothesis;
    private final Dfa safe;
    private final Narrator narrator;
    private final List<Optional<Word>> objections;
    private final List<Fact> given;

    OracleQuestions(Formula formula, Step step, Dfa safe, Narrator narrator) {
        this.step = step;
        this.safe = safe;
        this.narrator = narrator;
        hypothesis = new Supervisor(
                step.dfa(), Formula.longest(formula.requirements()).horizon());
        judge = new HypothesisJudge(formula, step.dfa(), safe);
        given = QuestionFacts.ofOracles(formula.dynamics(), step, hypothesis, safe, judge, narrator);
        objections = judge.objections();
    }

    Question oracle() {
        Prose text = Prose.of("Which oracle has an objection to hypothesis {}?", step.iteration());
        Prose hint = Prose.of(
                "P wants every string of the safest policy accepted. B wants an action on every observation that can occur. S wants even the worst controller within {}. It gives {}.",
                narrator.hasSeveralBounds() ? "each bound" : "the bound",
                worstCases());

        return Question.ofChoice(Topic.ORACLE, text, CHOICES, hint, this::judgeOracle)
                .with(given);
    }

    private IntStream parts() {
        return IntStream.range(0, narrator.each().size());
    }

    private Prose worstCases() {
        return Prose.list(
                parts().mapToObj(part -> against(part, judge.worstCase(part))).toList());
    }

    private Prose against(int part, BigFraction value) {
        return QuestionFacts.forBound(narrator, part, narrator.about(part).againstBound(value));
    }

    private boolean keeps(int part, BigFraction value) {
        return narrator.about(part).bound().isMetBy(value);
    }

    private Mark judgeOracle(String answer) {
        if (answer.equals(NONE)) {
            return objections.stream()
                    .flatMap(Optional::stream)
                    .findFirst()
                    .map(word -> Mark.wrong("One of them can fault the string {}.", narrator.word(word)))
                    .orElse(Mark.right("All three agree, so this is the supervisor."));
        }
        Optional<Word> example = objections.get(CHOICES.indexOf(answer));
        if (example.isPresent()) {
            return Mark.right("{} objects.", answer)
                    .then(counterexample(answer, example.get()).with(given));
        }
        return switch (answer) {
            case "OracleP" -> Mark.wrong("The hypothesis accepts all that the safest policy plays.");
            case "OracleB" -> Mark.wrong("Every observation that can occur leaves an action enabled.");
            default ->
                parts().allMatch(part -> keeps(part, judge.worstCase(part)))
                        ? Mark.wrong("Its worst controller gives {}.", worstCases())
                        : Mark.wrong("OracleS has no string to ban here. The loss comes from a dead end.");
        };
    }

    private Question counterexample(String oracle, Word example) {
        String unsafe = oracle.equals("OracleS") ? " that the safest policy does not play" : "";
        Prose text =
                Prose.of("Give {} a counterexample{}. Type it, or click the edges of the hypothesis.", oracle, unsafe);
        Word start = example.prefix(Math.max(1, example.length() - 1));
        Prose hint = example.isEmpty()
                ? Prose.of("Look at the very start.")
                : narrator.say("One has {}, and starts with {}.", Prose.count(example.length(), "symbol"), start);
        return Question.ofWord(Topic.COUNTEREXAMPLE, text, hint, narrator, word -> judgeWord(oracle, word));
    }

    private Mark judgeWord(String oracle, Word word) {
        if (!judge.canOccur(word)) {
            boolean tooLong = word.length() > hypothesis.horizon();
            return Mark.wrong(
                    tooLong ? "{} is longer than the horizon." : "{} can never occur in the POMDP.",
                    narrator.word(word));
        }
        if (oracle.equals("OracleP")) {
            return forP(word);
        }
        if (!hypothesis.dfa().accepts(word)) {
            return Mark.wrong("The hypothesis rejects {} already.", narrator.word(word));
        }
        return oracle.equals("OracleB") ? forB(word) : forS(word);
    }

    private Mark forP(Word word) {
        if (!safe.accepts(word)) {
            return Mark.wrong("The safest policy does not play {}.", narrator.word(word));
        }
        return hypothesis.dfa().accepts(word)
                ? Mark.wrong("The hypothesis accepts {}, as it should.", narrator.word(word))
                : Mark.right("The safest policy plays {}, and the hypothesis rejects it.", narrator.word(word))
                        .leadingTo(Continuation.instead(new Event.JudgedByP(safe, Optional.of(word))));
    }

    private Mark forB(Word word) {
        if (word.length() == hypothesis.horizon()) {
            return Mark.wrong("After {} the horizon is reached, and no action is needed.", narrator.word(word));
        }
        return judge.canBlock(word)
                ? Mark.right("After {} the system can run into a dead end.", narrator.word(word))
                        .leadingTo(concluding('B', word))
                : Mark.wrong("After {} every observation leaves a way on.", narrator.word(word));
    }

    private Mark forS(Word word) {
        if (safe.accepts(word)) {
            return Mark.wrong("The safest policy plays {}, so it must stay allowed.", narrator.word(word));
        }
        Map<Integer, BigFraction> worstCases = new TreeMap<>();
        parts().filter(part ->
                        step.membership().weights(word, part).get(word.length()).signum() != 0)
                .forEach(part -> worstCases.put(part, judge.worstCasePlaying(word, part)));
        if (worstCases.isEmpty()) {
            return Mark.wrong("Nothing turns bad on the last step of {}, so it is no evidence.", narrator.word(word));
        }
        Optional<Map.Entry<Integer, BigFraction>> broken = worstCases.entrySet().stream()
                .filter(own -> !keeps(own.getKey(), own.getValue()))
                .findFirst();
        Prose value = Prose.list(broken.map(Stream::of)
                .orElseGet(worstCases.entrySet()::stream)
                .map(own -> against(own.getKey(), own.getValue()))
                .toList());
        return broken.isEmpty()
                ? Mark.wrong("The worst controller that plays {} gives {}.", narrator.word(word), value)
                : Mark.right("A controller that plays {} can reach {}.", narrator.word(word), value)
                        .leadingTo(concluding('S', word));
    }

    /** An oracle can take the word only if those before it agree, and OracleS only if it is among its evidence. */
    private static Continuation concluding(char oracle, Word word) {
        return (run, index) -> {
            int end = run.seek(index, Step::concludesIteration);
            Event.Judged judged = (Event.Judged) run.step(end).event();
            if (judged.oracle() == oracle && judged.counterexample().equals(Optional.of(word))) {
                return Optional.of(run);
            }
            return oracle == 'S' && judged instanceof Event.JudgedByS own && own.couldBan(word)
                    ? Optional.of(run.fork(end, word))
                    : Optional.empty();
        };
    }
}

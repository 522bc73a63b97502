package belay.io.practice;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.ClosedLoop;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Policy;
import belay.check.Posterior;
import belay.check.Product;
import belay.check.Supervisor;
import belay.check.Work;
import belay.io.practice.Question.Continuation;
import belay.io.practice.Question.Fact;
import belay.io.practice.Question.Mark;
import belay.io.practice.Question.Topic;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.synthesis.Event;
import belay.synthesis.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The questions about a hypothesis. Each oracle is asked on its own, so any that has an objection is a right answer. */
final class OracleQuestions {
    private static final String NONE = "None";

    private final Dynamics dynamics;
    private final ExactChecker checker;
    private final Step step;
    private final Supervisor hypothesis;
    private final Dfa safe;
    private final Narrator narrator;
    private final Map<String, Optional<Word>> objections = new LinkedHashMap<>();
    private final BigFraction worstCase;
    private final List<Fact> given;

    OracleQuestions(Formula formula, Step step, Dfa safe, Narrator narrator) {
        this.step = step;
        this.safe = safe;
        this.narrator = narrator;
        dynamics = formula.dynamics();
        checker = FormulaChecker.checkerOf(formula);
        hypothesis = new Supervisor(step.dfa(), formula.requirement().horizon());
        Policy worst = checker.check(hypothesis).worst();
        worstCase = checker.objective().probability(worst.badMass());
        given = QuestionFacts.ofOracles(dynamics, hypothesis, safe, worst, narrator.againstBound(worstCase), narrator);
        objections.put("OracleP", safe.firstWordRejectedBy(hypothesis.dfa()));
        objections.put("OracleB", checker.product(hypothesis).firstBlock().map(Product.DarkState::history));
        objections.put(
                "OracleS",
                narrator.bound().allows(worst.badMass())
                        ? Optional.empty()
                        : worst.evidence(Optional.of(safe)).findFirst().map(Evidence::word));
    }

    Question oracle() {
        Prose text = Prose.of("Which oracle has an objection to hypothesis {}?", step.iteration());
        Prose hint = Prose.of(
                "P wants every string of the safest policy accepted. B wants an action on every observation that can occur. S wants even the worst controller within the bound.");
        List<String> choices =
                Stream.concat(objections.keySet().stream(), Stream.of(NONE)).toList();
        return Question.ofChoice(Topic.ORACLE, text, choices, hint, this::judgeOracle)
                .with(given);
    }

    private Mark judgeOracle(String answer) {
        if (answer.equals(NONE)) {
            return objections.entrySet().stream()
                    .filter(entry -> entry.getValue().isPresent())
                    .findFirst()
                    .map(entry -> Mark.wrong(
                            "One of them can fault the string {}.",
                            narrator.word(entry.getValue().orElseThrow())))
                    .orElse(Mark.right("All three agree, so this is the supervisor."));
        }
        return requireNonNull(objections.get(answer))
                .map(example -> Mark.right("{} objects.", answer)
                        .then(counterexample(answer, example).with(given)))
                .orElseGet(() -> switch (answer) {
                    case "OracleP" -> Mark.wrong("The hypothesis accepts all that the safest policy plays.");
                    case "OracleB" -> Mark.wrong("Every observation that can occur leaves an action enabled.");
                    default ->
                        narrator.bound().isMetBy(worstCase)
                                ? Mark.wrong("Its worst controller gives {}.", narrator.againstBound(worstCase))
                                : Mark.wrong("OracleS has no string to ban here. The loss comes from a dead end.");
                });
    }

    private Question counterexample(String oracle, Word example) {
        Prose text = Prose.of(
                "Give {} a counterexample{}. Type it, or click the edges of the hypothesis.",
                oracle,
                oracle.equals("OracleS") ? " that the safest policy does not play" : "");
        Prose hint = example.isEmpty()
                ? Prose.of("Look at the very start.")
                : Prose.of(
                        "One has {}, and starts with {}.",
                        Prose.count(example.length(), "symbol"),
                        narrator.word(example.prefix(Math.max(1, example.length() - 1))));
        return Question.ofWord(Topic.COUNTEREXAMPLE, text, hint, narrator, word -> judgeWord(oracle, word));
    }

    private Mark judgeWord(String oracle, Word word) {
        if (!checker.product(checker.allowingAll()).strings().accepts(word)) {
            return Mark.wrong(
                    word.length() > hypothesis.horizon()
                            ? "{} is longer than the horizon."
                            : "{} can never occur in the POMDP.",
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
        return canBlock(word)
                ? Mark.right("After {} the system can run into a dead end.", narrator.word(word))
                        .leadingTo(concluding('B', word))
                : Mark.wrong("After {} every observation leaves a way on.", narrator.word(word));
    }

    private boolean canBlock(Word word) {
        Work.checkpoint();
        return word.length() < hypothesis.horizon()
                && Posterior.nextObservations(dynamics, word).stream()
                        .anyMatch(seen -> dynamics.alphabet().choices(seen.index()).stream()
                                .map(word::append)
                                .allMatch(longer -> !hypothesis.dfa().accepts(longer) || canBlock(longer)));
    }

    private Mark forS(Word word) {
        if (safe.accepts(word)) {
            return Mark.wrong("The safest policy plays {}, so it must stay allowed.", narrator.word(word));
        }
        if (step.membership().explain(word).weights().get(word.length()).signum() == 0) {
            return Mark.wrong("Nothing turns bad on the last step of {}, so it is no evidence.", narrator.word(word));
        }
        Alphabet alphabet = dynamics.alphabet();
        record Node(int matched, int state) {}
        Dfa.Edges<Node> playingIt = (node, symbol) -> {
            boolean here = node.matched() < word.length()
                    && alphabet.observation(symbol) == alphabet.observation(word.at(node.matched()));
            return !hypothesis.dfa().enables(node.state(), symbol) || (here && symbol != word.at(node.matched()))
                    ? null
                    : new Node(
                            here ? node.matched() + 1 : word.length(),
                            hypothesis.dfa().next(node.state(), symbol));
        };
        Supervisor narrowed = new Supervisor(
                Dfa.unfold(alphabet.size(), new Node(0, Dfa.INITIAL), playingIt, node -> true), hypothesis.horizon());
        BigFraction bad = Rationals.sum(ClosedLoop.of(checker, narrowed, ClosedLoop.Driver.WORST)
                .badMassByStep(alphabet.observation(word.at(0))));
        Prose value = narrator.againstBound(checker.objective().probability(bad));
        return narrator.bound().allows(bad)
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

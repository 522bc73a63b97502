package belay.cli;

import belay.automaton.Word;
import belay.check.Brackets;
import belay.check.Evidence;
import belay.check.FormulaChecker;
import belay.check.Product;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.check.Verdict;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.numbers.fraction.BigFraction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code belay check}. */
@Command(
        name = "check",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description = "Finds the least and greatest probability over all controllers, and the verdict.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Mixin
    private SupervisorOption supervisorOption;

    @Mixin
    private SamplingOptions options;

    @Option(names = "--exact", description = "Prints fractions. The JSON has them in any case.")
    private boolean exact;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        Optional<Sampling> sampling = options.sampling(terminal);
        if (exact && sampling.isPresent()) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --exact needs the exact checker; POMCP only estimates");
        }
        AtomicReference<Answer> answered = new AtomicReference<>();
        Optional<String> stopped = job.run(terminal, formula -> answered.set(check(formula, sampling, terminal)));
        Answer answer = answered.get();
        if (answer == null) {
            Optional<Brackets> brackets = job.brackets();
            if (job.wantsJson()) {
                terminal.result(ResultJson.stoppedCheck(brackets));
            }
            throw new Refusal(
                    ExitStatus.STOPPED,
                    "stopped with no verdict: the check " + stopped.orElseThrow() + "."
                            + brackets.map(known -> "\n" + known.describe()).orElse(""));
        }
        Verdict verdict = answer.verdict();
        if (job.wantsJson()) {
            terminal.result(ResultJson.of(verdict, answer.witness()));
        } else {
            print(verdict, terminal);
            answer.witness()
                    .ifPresent(witness -> terminal.field(
                            "fails on",
                            spoken(witness.word(), verdict.formula().dynamics().alphabet()) + ", with "
                                    + show(witness.weight(), Optional.empty())));
        }
        return verdict.holds().orElse(true) && verdict.block().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE;
    }

    private record Answer(Verdict verdict, Optional<Evidence> witness) {}

    private Answer check(Formula formula, Optional<Sampling> sampling, Terminal terminal) {
        FormulaChecker checker = new FormulaChecker(formula);
        Optional<Supervisor> supervisor = supervisorOption.read(formula, terminal);
        if (sampling.isPresent()) {
            return new Answer(checker.estimate(supervisor, sampling.get()), Optional.empty());
        }
        Verdict verdict = supervisor.map(checker::check).orElseGet(checker::check);
        return new Answer(
                verdict,
                supervisor.filter(unused -> verdict.isViolationProved()).flatMap(checker::witness));
    }

    private static String spoken(Word word, Alphabet alphabet) {
        return word.isEmpty() ? "the start" : new Notation(alphabet, true, Numbers.DECIMALS).spoken(word);
    }

    private void print(Verdict verdict, Terminal terminal) {
        Formula formula = verdict.formula();
        terminal.field("formula", formula.text());
        if (!verdict.proved()) {
            terminal.field("checker", "POMCP: these are the values of the policies that it found");
        }
        for (int index = 0; index < verdict.ranges().size(); index++) {
            ProbabilityOperator operator = formula.operators().get(index);
            if (formula.soleOperator().isEmpty()) {
                terminal.field("operator", operator.text());
            }
            terminal.field("least", show(verdict.ranges().get(index).min(), operator.bound()));
            terminal.field("greatest", show(verdict.ranges().get(index).max(), operator.bound()));
        }
        verdict.number().ifPresent(number -> terminal.field("value", show(number, Optional.empty())));
        verdict.holds()
                .ifPresent(holds -> terminal.field(
                        "verdict",
                        (holds ? "holds" : "violated")
                                + (verdict.proved() || verdict.isViolationProved() ? "" : " (estimated, not proved)")));
        Alphabet alphabet = formula.dynamics().alphabet();
        if (supervisorOption.isGiven()) {
            terminal.field(
                    "blocking",
                    verdict.block().map(block -> describe(block, alphabet)).orElse("no"));
        }
    }

    private static String describe(Product.DarkState block, Alphabet alphabet) {
        String when = block.history().isEmpty() ? "at the start" : "after: " + spoken(block.history(), alphabet);
        return "yes: no action is enabled on seeing " + alphabet.observations().get(block.observation()) + " " + when;
    }

    private String show(BigFraction number, Optional<Bound> bound) {
        return exact
                ? Rationals.fraction(number)
                : Numbers.DECIMALS.format(
                        number, bound.stream().map(Bound::threshold).toArray(BigFraction[]::new));
    }
}

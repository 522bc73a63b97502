package belay.cli;

import belay.automaton.Word;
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
import belay.pointbased.Bounds;
import belay.pointbased.FormulaBounds;
import belay.synthesis.Supervision;
import belay.winning.Invariance;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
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

    private volatile @Nullable Answer answer;
    private volatile @Nullable Ruling ruling;
    private volatile boolean neverBlocks;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        Optional<Sampling> sampling = options.sampling(terminal);
        if (exact && sampling.isPresent()) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --exact needs the exact checker; POMCP only estimates");
        }
        Optional<String> stopped =
                job.run(terminal, supervisorOption.formula(terminal), formula -> check(formula, sampling, terminal));
        Answer found = answer;
        if (found != null) {
            return report(found, terminal);
        }
        Ruling proved = ruling;
        return report(proved != null ? proved : afterStopping(stopped.orElseThrow(), terminal), terminal);
    }

    /** The verdict that bounds give; a refusal if they give none. */
    private Ruling afterStopping(String why, Terminal terminal) {
        Optional<FormulaBounds.Snapshot> known = job.bounds();
        Optional<Ruling> settled = known.filter(unused -> !supervisorOption.isGiven() || neverBlocks)
                .map(bounds -> Ruling.of(bounds, supervisorOption.isGiven()))
                .filter(found -> found.holds().isPresent());
        if (settled.isPresent()) {
            terminal.message("note: bounds settle the verdict. The search for the exact values " + why + ".");
            return settled.get();
        }
        Optional<Bounds> bounds = known.flatMap(FormulaBounds.Snapshot::only);
        if (job.wantsJson()) {
            terminal.json(ResultJson.of(Ruling.undecided(bounds)));
        }
        throw new Refusal(
                ExitStatus.STOPPED,
                "stopped with no verdict: the check " + why + "."
                        + bounds.map(found -> "\n" + BoundsText.of(found)).orElse(""));
    }

    private int report(Ruling found, Terminal terminal) {
        Formula formula = found.formula().orElseThrow();
        boolean holds = found.holds().orElseThrow();
        if (job.wantsJson()) {
            terminal.json(ResultJson.of(found));
        } else {
            Alphabet alphabet = formula.dynamics().alphabet();
            terminal.field("formula", formula.text());
            found.bounds().filter(unused -> !supervisorOption.isGiven()).ifPresent(bounds -> {
                terminal.field("least", Numbers.between(bounds.min()));
                terminal.field("greatest", Numbers.between(bounds.max()));
            });
            found.worstCase()
                    .ifPresent(worst -> terminal.field(
                            "worst case", show(worst, formula.requirement().bound()) + " or better"));
            terminal.field("verdict", (holds ? "holds" : "violated") + ", proved " + found.basis());
            printBlock(found.block(), alphabet, terminal);
            found.counterexample().ifPresent(word -> terminal.field("fails on", spoken(word, alphabet)));
        }
        return holds && found.block().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE;
    }

    private int report(Answer found, Terminal terminal) {
        Verdict verdict = found.verdict();
        if (job.wantsJson()) {
            terminal.json(ResultJson.of(verdict, found.witness()));
        } else {
            print(verdict, terminal);
            found.witness()
                    .ifPresent(witness -> terminal.field(
                            "fails on",
                            spoken(witness.word(), verdict.formula().dynamics().alphabet()) + ", with "
                                    + show(witness.weight(), Optional.empty())));
        }
        return verdict.holds().orElse(true) && verdict.block().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE;
    }

    private record Answer(Verdict verdict, Optional<Evidence> witness) {}

    private void check(Formula formula, Optional<Sampling> sampling, Terminal terminal) {
        Optional<Supervision> given = supervisorOption.file(terminal).map(file -> file.fit(formula));
        given.ifPresent(supervision -> supervisorOption.warnIfOutlasted(supervision, formula, terminal));
        if (given.orElse(null) instanceof Supervision.ByShield proved) {
            ruling = Ruling.of(formula, proved.shield());
            return;
        }
        Optional<Supervisor> supervisor = given.map(automaton -> ((Supervision.ByAutomaton) automaton).supervisor());
        if (formula.isUnbounded()) {
            ruling = Ruling.of(formula, Invariance.of(formula, supervisor));
        } else {
            answer = answer(formula, supervisor, sampling);
        }
    }

    private Answer answer(Formula formula, Optional<Supervisor> supervisor, Optional<Sampling> sampling) {
        FormulaChecker checker = new FormulaChecker(formula);
        neverBlocks = supervisor
                .flatMap(given -> formula.soleOperator()
                        .map(operator -> checker.checker(operator)
                                .product(given)
                                .firstBlock()
                                .isEmpty()))
                .orElse(false);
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
        printBlock(verdict.block(), formula.dynamics().alphabet(), terminal);
    }

    private void printBlock(Optional<Product.DarkState> block, Alphabet alphabet, Terminal terminal) {
        if (supervisorOption.isGiven()) {
            terminal.field(
                    "blocking", block.map(found -> describe(found, alphabet)).orElse("no"));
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

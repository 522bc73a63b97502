package belay.cli;

import belay.check.FormulaChecker;
import belay.check.Product;
import belay.check.Supervisor;
import belay.check.Verdict;
import belay.io.TextFile;
import belay.io.json.SupervisorJson;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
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

    @Option(names = "--supervisor", paramLabel = "FILE", description = "Checks only the controllers that this allows.")
    private @Nullable Path supervisorFile;

    @Option(names = "--exact", description = "Prints fractions. The JSON has them in any case.")
    private boolean exact;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        AtomicReference<Verdict> answer = new AtomicReference<>();
        Optional<String> stopped = job.run(terminal, formula -> answer.set(check(formula, terminal)));
        Verdict verdict = answer.get();
        if (verdict == null) {
            if (job.wantsJson()) {
                terminal.result(ResultJson.stoppedCheck());
            }
            throw new Refusal(
                    ExitStatus.STOPPED, "stopped with nothing proved: the check " + stopped.orElseThrow() + ".");
        }
        if (job.wantsJson()) {
            terminal.result(ResultJson.of(verdict));
        } else {
            print(verdict, terminal);
        }
        return verdict.holds().orElse(true) && verdict.block().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE;
    }

    private Verdict check(Formula formula, Terminal terminal) {
        FormulaChecker checker = new FormulaChecker(formula);
        if (supervisorFile == null) {
            return checker.check();
        }
        TextFile file = TextFile.read(supervisorFile);
        file.warnings().forEach(warning -> terminal.message(warning.toString()));
        Supervisor supervisor = SupervisorJson.read(file, formula.dynamics().alphabet());
        if (formula.operators().stream().anyMatch(operator -> operator.horizon() > supervisor.horizon())) {
            terminal.message(supervisorFile + ": warning: the supervisor governs only the first "
                    + Prose.count(supervisor.horizon(), "decision")
                    + ", and the formula looks further; after that, every action is allowed");
        }
        return checker.check(supervisor);
    }

    private void print(Verdict verdict, Terminal terminal) {
        Formula formula = verdict.formula();
        terminal.field("formula", formula.text());
        for (int index = 0; index < verdict.ranges().size(); index++) {
            ProbabilityOperator operator = formula.operators().get(index);
            if (formula.soleOperator().isEmpty()) {
                terminal.field("operator", operator.text());
            }
            terminal.field("least", show(verdict.ranges().get(index).min(), operator.bound()));
            terminal.field("greatest", show(verdict.ranges().get(index).max(), operator.bound()));
        }
        verdict.number().ifPresent(number -> terminal.field("value", show(number, Optional.empty())));
        verdict.holds().ifPresent(holds -> terminal.field("verdict", holds ? "holds" : "violated"));
        Alphabet alphabet = formula.dynamics().alphabet();
        if (supervisorFile != null) {
            terminal.field(
                    "blocking",
                    verdict.block().map(block -> describe(block, alphabet)).orElse("no"));
        }
    }

    private static String describe(Product.DarkState block, Alphabet alphabet) {
        String when = block.history().isEmpty()
                ? "at the start"
                : "after: " + new Notation(alphabet, true, Numbers.DECIMALS).spoken(block.history());
        return "yes: no action is enabled on seeing " + alphabet.observations().get(block.observation()) + " " + when;
    }

    private String show(BigFraction number, Optional<Bound> bound) {
        return exact
                ? Rationals.fraction(number)
                : Numbers.DECIMALS.format(
                        number, bound.stream().map(Bound::threshold).toArray(BigFraction[]::new));
    }
}

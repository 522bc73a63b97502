package belay.cli;

import belay.check.FormulaChecker;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.check.Verdict;
import belay.io.FileException;
import belay.io.json.JsonOutput;
import belay.pctl.Formula;
import belay.pointbased.Bounds;
import belay.pointbased.FormulaBounds;
import belay.synthesis.Supervision;
import belay.winning.Invariance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
    private SupervisorOption supervisor;

    @Mixin
    private SamplingOptions options;

    @Option(names = "--exact", description = "Prints fractions. The JSON has them in any case.")
    private boolean exact;

    @Option(names = "--all", description = "Checks every formula of the model, as --props does those of its file.")
    private boolean all;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        Optional<Sampling> sampling = options.sampling(terminal);
        if (exact && sampling.isPresent()) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --exact needs the exact checker; POMCP only estimates");
        }
        if (all && job.hasOwnFormula()) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    "error: --all checks the model's formulas, and --spec one in their place; give just one of them");
        }
        job.load(terminal, supervisor.formula(terminal)).ifPresent(why -> {
            Finding none = Finding.without(
                    ExitStatus.STOPPED, Optional.empty(), "stopped with no verdict: the check " + why + ".");
            printJson(none, List.of(), terminal);
            throw new Refusal(none.status(), none.trouble().orElseThrow());
        });
        List<FormulaSource> known = job.formulas(supervisor.formula(terminal));
        List<FormulaSource> sources = all || job.input().hasProperties() ? known : known.subList(0, 1);
        if (sources.size() < known.size()) {
            terminal.message("note: this is the first of " + known.size() + " formulas; --all checks every one.");
        }
        List<Finding> findings = new ArrayList<>();
        List<String> results = new ArrayList<>();
        for (FormulaSource source : sources) {
            Finding found = check(source, sources.size() - findings.size(), sampling, terminal);
            print(found, findings.stream().anyMatch(earlier -> !earlier.fields().isEmpty()), terminal);
            findings.add(found);
            results.add(found.asResult(source));
        }
        int status = status(findings.stream().map(Finding::status).toList());
        if (status != ExitStatus.BAD_INPUT) {
            printJson(findings.get(0), results, terminal);
        }
        return status;
    }

    private static int status(List<Integer> each) {
        return Stream.of(ExitStatus.NEGATIVE, ExitStatus.STOPPED, ExitStatus.SUCCESS)
                .filter(each::contains)
                .findFirst()
                .orElse(ExitStatus.BAD_INPUT);
    }

    private void print(Finding found, boolean afterAnother, Terminal terminal) {
        if (!job.wantsJson() && !found.fields().isEmpty()) {
            if (afterAnother) {
                terminal.result("");
            }
            found.fields().forEach(field -> terminal.field(field.getKey(), field.getValue()));
        }
        found.trouble().ifPresent(found.status() == ExitStatus.BAD_INPUT ? terminal::warn : terminal::message);
    }

    private void printJson(Finding first, List<String> results, Terminal terminal) {
        if (job.wantsJson()) {
            terminal.json(Stream.concat(
                            first.json().stream(),
                            Stream.of(JsonOutput.member("results", JsonOutput.block('[', results, ']'))))
                    .toList());
        }
    }

    private Finding check(FormulaSource source, int remaining, Optional<Sampling> sampling, Terminal terminal) {
        Supplier<Findings> findings = () -> new Findings(exact, supervisor.isGiven(), terminal);
        AtomicReference<Finding> answer = new AtomicReference<>();
        AtomicBoolean neverBlocks = new AtomicBoolean(!supervisor.isGiven());
        try {
            Optional<String> stopped = job.attempt(terminal, source, remaining, formula -> {
                Optional<Supervision> given = supervisor.file(terminal).map(file -> file.fit(formula));
                given.ifPresent(supervision -> supervisor.warnIfOutlasted(supervision, formula, terminal));
                answer.set(
                        given.orElse(null) instanceof Supervision.ByShield proved
                                ? findings.get().of(Ruling.of(formula, proved.shield()))
                                : answer(
                                        formula,
                                        given.flatMap(Supervision::asAutomaton),
                                        sampling,
                                        findings.get(),
                                        neverBlocks));
            });
            return Optional.ofNullable(answer.get())
                    .orElseGet(() -> afterStopping(stopped.orElseThrow(), neverBlocks.get(), findings.get(), terminal));
        } catch (Refusal | FileException e) {
            return Finding.without(ExitStatus.BAD_INPUT, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    /** Whether the supervisor blocks is settled first, so that bounds can give the verdict if the rest is stopped. */
    private static Finding answer(
            Formula formula,
            Optional<Supervisor> automaton,
            Optional<Sampling> sampling,
            Findings findings,
            AtomicBoolean neverBlocks) {
        if (formula.isUnbounded()) {
            return findings.of(Ruling.of(formula, Invariance.of(formula, automaton)));
        }
        FormulaChecker checker = new FormulaChecker(formula);
        automaton.ifPresent(given -> formula.soleOperator()
                .ifPresent(operator -> neverBlocks.set(
                        checker.checker(operator).product(given).firstBlock().isEmpty())));
        if (sampling.isPresent()) {
            return findings.of(checker.estimate(automaton, sampling.get()), Optional.empty());
        }
        Verdict verdict = automaton.map(checker::check).orElseGet(checker::check);
        return findings.of(
                verdict, automaton.filter(unused -> verdict.isViolationProved()).flatMap(checker::witness));
    }

    private Finding afterStopping(String why, boolean neverBlocks, Findings findings, Terminal terminal) {
        Optional<FormulaBounds.Snapshot> known = job.bounds();
        Optional<Ruling> settled = known.filter(unused -> neverBlocks)
                .map(bounds -> Ruling.of(bounds, supervisor.isGiven()))
                .filter(found -> found.holds().isPresent());
        if (settled.isPresent()) {
            terminal.warn("note: bounds settle the verdict. The search for the exact values " + why + ".");
            return findings.of(settled.get());
        }
        Optional<Bounds> bounds = known.flatMap(FormulaBounds.Snapshot::only);
        return Finding.without(
                ExitStatus.STOPPED,
                bounds,
                "stopped with no verdict: the check " + why + "."
                        + bounds.map(found -> "\n" + BoundsText.of(found)).orElse(""));
    }
}

package belay.cli;

import belay.api.BadInputException;
import belay.api.CheckResult;
import belay.api.Extreme;
import belay.api.Result;
import belay.api.Specification;
import belay.api.StoppedException;
import belay.io.json.JsonOutput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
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
        description =
                "Finds the least and greatest probability or expected reward over all controllers, and the verdict.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Mixin
    private SupervisorOption supervisor;

    @Mixin
    private SamplingOptions options;

    @Option(
            names = "--exact",
            description =
                    "Prints fractions, which the JSON has in any case, and looks for them even if they are unlikely to fit in memory.")
    private boolean exact;

    @Option(names = "--all", description = "Checks every formula of the model, as --props does those of its file.")
    private boolean all;

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description =
                    "With no step bound, ends when the interval is this share of the value wide, by default 0.0001; or else after --timeout, by default 20 s.")
    private @Nullable Double precision;

    @Option(
            names = "--save-policy",
            paramLabel = "FILE",
            description = "Saves the policy behind an extreme of the first formula, as a supervisor.")
    private @Nullable Path policy;

    @Option(
            names = "--extreme",
            paramLabel = "min|max|worst",
            description = "For --save-policy; by default the worst for a bound, or what a query asks for.")
    private Extreme extreme = Extreme.WORST;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        refuseWhatConflicts();
        Inputs inputs;
        try {
            inputs = job.timeout().limit(() -> job.load(terminal, supervisor.read(terminal)));
        } catch (StoppedException e) {
            Finding none = stopped(e);
            printJson(none, List.of(), terminal);
            throw new Refusal(none.status(), none.trouble().orElseThrow());
        }
        List<FormulaSource> known = inputs.requireFormulas();
        List<FormulaSource> sources = all || job.hasProperties() ? known : known.subList(0, 1);
        Optional.ofNullable(policy).ifPresent(out -> savePolicy(inputs, out, terminal));
        if (sources.size() < known.size()) {
            terminal.message("note: this is the first of " + known.size() + " formulas; --all checks every one.");
        }
        List<Finding> findings = new ArrayList<>();
        List<String> results = new ArrayList<>();
        for (FormulaSource source : sources) {
            Finding found =
                    job.timeout().share(sources.size() - findings.size(), () -> check(inputs, source, terminal));
            print(
                    found,
                    findings.stream().anyMatch(earlier -> !earlier.summary().isEmpty()),
                    terminal);
            findings.add(found);
            results.add(found.asResult(source));
        }
        List<Integer> statuses = findings.stream().map(Finding::status).toList();
        if (statuses.stream().allMatch(status -> status == ExitStatus.BAD_INPUT)) {
            return ExitStatus.BAD_INPUT;
        }
        printJson(findings.get(0), results, terminal);
        List<String> unchecked = IntStream.range(0, sources.size())
                .filter(index -> statuses.get(index) == ExitStatus.BAD_INPUT
                        && !sources.get(index).isQuery())
                .mapToObj(index -> sources.get(index).text())
                .toList();
        unchecked.forEach(bound -> terminal.message("error: not checked: " + bound));
        if (statuses.contains(ExitStatus.NEGATIVE)) {
            return ExitStatus.NEGATIVE;
        }
        if (!unchecked.isEmpty()) {
            return ExitStatus.BAD_INPUT;
        }
        return statuses.contains(ExitStatus.STOPPED) ? ExitStatus.STOPPED : ExitStatus.SUCCESS;
    }

    private void refuseWhatConflicts() {
        if (options.usesPomcp() && exact) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --exact needs the exact checker; POMCP only estimates");
        }
        if (all && job.hasOwnFormula()) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    "error: --all checks the model's formulas, and --spec one in their place; give just one of them");
        }
        if (policy != null && (supervisor.isGiven() || options.usesPomcp())) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT, "error: --save-policy needs the exact checker, and takes no --supervisor");
        }
    }

    private void savePolicy(Inputs inputs, Path out, Terminal terminal) {
        inputs.model().refuseToOverwrite(out);
        try {
            job.timeout()
                    .limit(() ->
                            inputs.formulas().get(0).workOn(inputs.model(), terminal, read -> read.policy(extreme)))
                    .save(out);
        } catch (StoppedException e) {
            throw new Refusal(ExitStatus.STOPPED, "stopped with no policy: the check " + job.why(e) + ".");
        }
    }

    private void print(Finding found, boolean afterAnother, Terminal terminal) {
        if (!job.wantsJson() && !found.summary().isEmpty()) {
            if (afterAnother) {
                terminal.result("");
            }
            terminal.result(found.summary());
        }
        found.trouble().ifPresent(found.status() == ExitStatus.BAD_INPUT ? terminal::warn : terminal::message);
    }

    private void printJson(Finding first, List<String> results, Terminal terminal) {
        if (job.wantsJson()) {
            terminal.json(first.json(), List.of(JsonOutput.member("results", JsonOutput.block('[', results, ']'))));
        }
    }

    private Finding check(Inputs inputs, FormulaSource source, Terminal terminal) {
        try {
            CheckResult result = source.workOn(inputs.model(), terminal, read -> {
                Specification specification =
                        options.applyTo(precision == null ? read : read.withPrecision(precision), terminal);
                Specification told = (exact ? specification.withoutMemoryForecast() : specification)
                        .withEarlyVerdict(early -> terminal.message("note: bounds show that " + source.text()
                                + (early.holds().orElseThrow() ? " holds" : " is violated")
                                + (early.isProved() ? "" : " (not proved)") + ". Still looking for the exact values."));
                return inputs.supervisor().map(told::check).orElseGet(told::check);
            });
            result.cutShort()
                    .filter(unused -> result.enclosure().isEmpty())
                    .ifPresent(
                            reason -> terminal.warn("note: bounds settle the verdict. The search for the exact values "
                                    + job.timeout().why(reason) + "."));
            result.warnings().forEach(terminal::warn);
            return new Finding(
                    result.holds().orElse(true) && !result.blocks() ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE,
                    result.toJson(),
                    exact ? result.toExactString() : result.toString(),
                    Optional.empty());
        } catch (StoppedException e) {
            e.partial().ifPresent(partial -> partial.warnings().forEach(terminal::warn));
            return stopped(e);
        } catch (Refusal | BadInputException e) {
            return Finding.without(ExitStatus.BAD_INPUT, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    private Finding stopped(StoppedException stop) {
        Optional<Result> undecided = stop.partial()
                .filter(partial -> ((CheckResult) partial).enclosure().isPresent());
        if (undecided.isPresent()) {
            return new Finding(
                    ExitStatus.STOPPED,
                    undecided.get().toJson(),
                    undecided.get().toString(),
                    Optional.of(
                            "stopped with no verdict: the bound lies inside the interval. Try a finer --precision, or a longer --timeout."));
        }

        String bounds = stop.partial().map(Result::toString).orElse("");
        return Finding.without(
                ExitStatus.STOPPED,
                stop.partial(),
                ("stopped with no verdict: the check " + job.why(stop) + ".\n" + bounds).strip());
    }
}

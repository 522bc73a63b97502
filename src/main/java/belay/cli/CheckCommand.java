package belay.cli;

import belay.api.BadInputException;
import belay.api.CheckResult;
import belay.api.Extreme;
import belay.api.Result;
import belay.api.Specification;
import belay.api.StoppedException;
import belay.io.json.JsonOutput;
import belay.io.result.ResultJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description =
                "Finds the least and greatest probability or expected reward over all controllers, and the verdict.")
final class CheckCommand extends ModelCommand {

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
            names = "--save-monitor",
            paramLabel = "FILE",
            description = "Draws the monitor of the first formula's first task, as .svg, .tex or .dot.")
    private @Nullable Path monitor;

    @Option(
            names = "--extreme",
            paramLabel = "min|max|worst",
            description = "For --save-policy; by default the worst for a bound, or what a query asks for.")
    private Extreme extreme = Extreme.WORST;

    /**
     * What there is to say of one formula.
     *
     * @param summary the lines for people; empty if there is no verdict
     * @param trouble what stopped it, or is wrong with it
     */
    private record Finding(int status, String json, String summary, Optional<String> trouble) {
        static Finding without(int status, Optional<Result> partial, String trouble) {
            return new Finding(
                    status, partial.map(Result::toJson).orElseGet(ResultJson::ofNothing), "", Optional.of(trouble));
        }

        /** With the formula that it is about, as an item of {@code results}. */
        String asResult(FormulaSource source) {
            String formula = JsonOutput.member("formula", JsonOutput.string(source.text()));
            String error =
                    JsonOutput.member("error", trouble.map(JsonOutput::string).orElse("null"));
            return JsonOutput.extended(
                    List.of(formula, JsonOutput.member("status", String.valueOf(status))), json, List.of(error));
        }
    }

    @Override
    public Integer call() {
        refuseWhatConflicts();
        Inputs inputs;
        try {
            inputs = timeout.limit(() -> load(supervisor.read(terminal)));
        } catch (StoppedException e) {
            Finding none = stopped(e);
            printJson(none, List.of());
            throw Refusal.stopped(none.trouble().orElseThrow());
        }
        List<FormulaSource> known = inputs.requireFormulas();
        List<FormulaSource> sources = all || input.hasProperties() ? known : known.subList(0, 1);
        if (policy != null) {
            savePolicy(inputs, policy);
        }
        if (monitor != null) {
            saveMonitor(inputs, monitor);
        }
        if (sources.size() < known.size()) {
            terminal.message("note: this is the first of " + known.size() + " formulas; --all checks every one.");
        }
        List<Finding> findings = new ArrayList<>();
        List<String> results = new ArrayList<>();
        for (FormulaSource source : sources) {
            Finding found = timeout.share(sources.size() - findings.size(), () -> check(inputs, source));
            print(found, !findings.stream().map(Finding::summary).allMatch(String::isEmpty));
            findings.add(found);
            results.add(found.asResult(source));
        }
        List<Integer> statuses = findings.stream().map(Finding::status).toList();
        if (statuses.stream().allMatch(status -> status == ExitStatus.BAD_INPUT)) {
            return ExitStatus.BAD_INPUT;
        }
        printJson(findings.get(0), results);
        boolean unchecked = false;
        for (int index = 0; index < sources.size(); index++) {
            if (statuses.get(index) == ExitStatus.BAD_INPUT
                    && !sources.get(index).isQuery()) {
                terminal.message("error: not checked: " + sources.get(index).text());
                unchecked = true;
            }
        }

        if (statuses.contains(ExitStatus.NEGATIVE)) {
            return ExitStatus.NEGATIVE;
        }
        if (unchecked) {
            return ExitStatus.BAD_INPUT;
        }
        return statuses.contains(ExitStatus.STOPPED) ? ExitStatus.STOPPED : ExitStatus.SUCCESS;
    }

    private void refuseWhatConflicts() {
        if (options.usesPomcp() && exact) {
            throw Refusal.error("--exact needs the exact checker; POMCP only estimates");
        }
        if (all && formula.isGiven()) {
            throw Refusal.error(
                    "--all checks the model's formulas, and --spec one in their place; give just one of them");
        }
        if (policy != null && (supervisor.isGiven() || options.usesPomcp())) {
            throw Refusal.error("--save-policy needs the exact checker, and takes no --supervisor");
        }
    }

    private void savePolicy(Inputs inputs, Path out) {
        inputs.model().refuseToOverwrite(out);
        FormulaSource first = inputs.formulas().get(0);
        orStop(
                        "stopped with no policy: the check",
                        () -> first.workOn(inputs.model(), terminal, read -> read.policy(extreme)))
                .save(out);
    }

    private void saveMonitor(Inputs inputs, Path out) {
        Function<Specification, List<String>> save = read -> read.tasks().stream()
                .findFirst()
                .orElseThrow(
                        () -> Refusal.error(
                                "--save-monitor needs a task: a path formula with nested operators, did, saw or a bound on a reward"))
                .saveMonitor(out);
        orStop(
                        "stopped with no monitor: the check",
                        () -> inputs.formulas().get(0).workOn(inputs.model(), terminal, save))
                .forEach(line -> terminal.message(out + ": " + line));
    }

    private void print(Finding found, boolean afterAnother) {
        if (!terminal.wantsJson() && !found.summary().isEmpty()) {
            if (afterAnother) {
                terminal.result("");
            }
            terminal.result(found.summary());
        }
        found.trouble().ifPresent(found.status() == ExitStatus.BAD_INPUT ? terminal::warn : terminal::message);
    }

    private void printJson(Finding first, List<String> results) {
        if (terminal.wantsJson()) {
            terminal.json(first.json(), List.of(JsonOutput.member("results", JsonOutput.block('[', results, ']'))));
        }
    }

    private Finding check(Inputs inputs, FormulaSource source) {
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
            if (result.cutShort().isPresent() && result.enclosure().isEmpty()) {
                String why = timeout.why(result.cutShort().get());
                terminal.warn("note: bounds settle the verdict. The search for the exact values " + why + ".");
            }
            result.warnings().forEach(terminal::warn);
            int status = result.holds().orElse(true) && !result.blocks() ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE;
            String summary = exact ? result.toExactString() : result.toString();
            return new Finding(status, result.toJson(), summary, Optional.empty());
        } catch (StoppedException e) {
            e.partial().ifPresent(partial -> partial.warnings().forEach(terminal::warn));
            return stopped(e);
        } catch (Refusal | BadInputException e) {
            return Finding.without(ExitStatus.BAD_INPUT, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    private Finding stopped(StoppedException stop) {
        if (stop.partial().orElse(null) instanceof CheckResult open
                && open.enclosure().isPresent()) {
            String trouble =
                    "stopped with no verdict: the bound lies inside the interval. Try a finer --precision, or a longer --timeout.";
            return new Finding(ExitStatus.STOPPED, open.toJson(), open.toString(), Optional.of(trouble));
        }
        String bounds = stop.partial().map(Result::toString).orElse("");
        String trouble = "stopped with no verdict: the check " + why(stop) + ".\n" + bounds;
        return Finding.without(ExitStatus.STOPPED, stop.partial(), trouble.strip());
    }
}

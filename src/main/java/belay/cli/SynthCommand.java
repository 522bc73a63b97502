package belay.cli;

import belay.api.Ban;
import belay.api.Method;
import belay.api.Specification;
import belay.api.StoppedException;
import belay.api.SynthesisResult;
import belay.io.result.SynthesisJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code belay synth}. */
@Command(
        name = "synth",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description = "Builds a supervisor that keeps the formula's bound.")
final class SynthCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Option(names = "--out", paramLabel = "FILE", description = "Saves the supervisor.")
    private @Nullable Path out;

    @Option(
            names = "--method",
            paramLabel = "lstar|direct|shield|auto",
            description =
                    "Learns an automaton with L* (the default), builds one with no table, makes a shield, which works at any size, or takes the best that can be had in seconds.")
    private @Nullable Choice method;

    @Option(
            names = "--ban",
            paramLabel = "twins|single|riskier",
            description =
                    "What OracleS bans: its counterexample's twins too (the default), that string alone, or all that are at least as risky at that step.")
    private Ban ban = Ban.TWINS;

    @Mixin
    private HandlerOption handler;

    @Option(names = "--compare", description = "Only counts the queries of L* with each handler.")
    private boolean compare;

    @Option(names = "--all", description = "Keeps all the bounds among the model's formulas at once.")
    private boolean all;

    @Option(names = "--widen", description = "Makes the learned supervisor maximal.")
    private boolean widen;

    @Option(
            names = "--states",
            paramLabel = "N",
            description =
                    "Finds the most permissive automaton that it can with at most N states, in place of a --method.")
    private @Nullable Integer states;

    @Option(names = "--merge", description = "Merges the automaton's states where that loses nothing.")
    private boolean merge;

    @Option(
            names = "--trace",
            description = "Prints every step of L*, with each table and hypothesis. With --json, on standard error.")
    private boolean trace;

    @Mixin
    private SamplingOptions options;

    /** The model's bounds that {@code --all} could not join with the others. */
    private final List<String> unkept = new ArrayList<>();

    private enum Choice {
        LSTAR,
        DIRECT,
        SHIELD,
        AUTO
    }

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        refuseWhatConflicts();
        if (compare) {
            return compareHandlers(terminal);
        }
        SynthesisResult found;
        try {
            found = job.timeout().limit(() -> synthesise(terminal));
        } catch (StoppedException e) {
            Optional<SynthesisResult> partial = e.partial().map(SynthesisResult.class::cast);
            partial.ifPresent(result -> print(result, terminal));
            if (partial.isEmpty() && job.wantsJson()) {
                terminal.json(SynthesisJson.ofNothing(e.reason().name()), List.of());
            }
            throw new Refusal(ExitStatus.STOPPED, describe(e, partial));
        }
        print(found, terminal);
        if (out != null && found.supervisor().isEmpty()) {
            terminal.message(out + " was not written, as no supervisor exists.");
        } else if (out != null) {
            found.supervisor().orElseThrow().save(out);
        }
        if (found.supervisor().isEmpty()) {
            return ExitStatus.NEGATIVE;
        }
        unkept.forEach(bound -> terminal.message("error: the supervisor is not proved to keep " + bound));
        return unkept.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.BAD_INPUT;
    }

    private int compareHandlers(Terminal terminal) {
        if (out != null || all || trace || method() != Method.LSTAR || states != null) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    "error: --compare runs only L* and keeps no supervisor, so it takes none of --out, --all, --trace, --widen, --states and another --method");
        }
        job.print(
                job.timeout()
                        .insist(() -> job.load(terminal, Optional.empty())
                                .onFirstFormula(
                                        terminal,
                                        read -> options.applyTo(read, terminal)
                                                .withBan(ban)
                                                .compareHandlers())),
                terminal);
        return ExitStatus.SUCCESS;
    }

    private void refuseWhatConflicts() {
        if (options.usesPomcp() && (widen || (method != null && method != Choice.LSTAR))) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT, "error: --widen and --method direct, shield and auto need the exact checker");
        }
        if (states != null
                && (widen || trace || (method != null && method != Choice.DIRECT && method != Choice.AUTO))) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    "error: --states is a method of its own, and goes with none of --method lstar, --method shield, --widen and --trace");
        }
        if (all && job.hasOwnFormula()) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    "error: --all joins the model's formulas, and --spec is one in their place; give just one of them");
        }
    }

    private SynthesisResult synthesise(Terminal terminal) {
        Inputs inputs = job.load(terminal, Optional.empty());
        Optional.ofNullable(out).ifPresent(inputs.model()::refuseToOverwrite);
        Function<Specification, SynthesisResult> work = given -> {
            Specification read = given.withHandler(handler.name());
            if (states != null) {
                return options.applyTo(read, terminal).synthesiseWithStates(states);
            }
            // With no step bound there is nothing to learn or to sample.
            if (method == null && !read.isBounded()) {
                return read.synthesise(Method.DIRECT);
            }
            Specification specification = options.applyTo(read, terminal).withBan(ban);
            Consumer<String> traceOutput = job.wantsJson() ? terminal::message : terminal::result;
            return (trace ? specification.withStepListener(step -> traceOutput.accept(step.toString())) : specification)
                    .synthesise(method());
        };
        SynthesisResult found =
                all ? inputs.onAllBounds(terminal, unkept::add, work) : inputs.onFirstFormula(terminal, work);
        return merge ? found.merged() : found;
    }

    private Method method() {
        return switch (method == null ? Choice.LSTAR : method) {
            case LSTAR -> widen ? Method.LSTAR_WIDENED : Method.LSTAR;
            case DIRECT -> Method.DIRECT;
            case SHIELD -> Method.SHIELD;
            case AUTO -> Method.AUTO;
        };
    }

    private void print(SynthesisResult result, Terminal terminal) {
        if (trace && !job.wantsJson()) {
            terminal.result("");
        }
        job.print(result, terminal);
    }

    private String describe(StoppedException stop, Optional<SynthesisResult> partial) {
        if (partial.flatMap(SynthesisResult::supervisor).isPresent()) {
            return "stopped before the supervisor was widened: the work " + job.why(stop) + ".";
        }
        String bounds = partial.flatMap(SynthesisResult::bounds)
                .map(known -> "\n" + known)
                .orElse("");
        if (stop.reason() == StoppedException.Reason.UNDECIDED) {
            return "stopped with no supervisor: " + stop.getMessage()
                    + (options.usesPomcp()
                            ? ". Try more --simulations, or --checker exact."
                            : states != null ? ". Try more --states, or another --seed." : ". Try a longer --timeout.")
                    + bounds;
        }
        boolean learning = partial.filter(result -> result.iterations() > 0).isPresent();
        return "stopped with no supervisor: the work " + job.why(stop)
                + (method == Choice.SHIELD || method == Choice.AUTO
                        ? "."
                        : ". A problem of this size needs another method: try "
                                + (learning ? "--method direct, or " : "") + "--method shield.")
                + bounds;
    }
}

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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "synth", description = "Builds a supervisor that keeps the formula's bound.")
final class SynthCommand extends ModelCommand {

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
        refuseWhatConflicts();
        if (compare) {
            return compareHandlers();
        }
        SynthesisResult found;
        try {
            found = timeout.limit(this::synthesise);
        } catch (StoppedException e) {
            Optional<SynthesisResult> partial = e.partial().map(SynthesisResult.class::cast);
            partial.ifPresent(this::print);
            if (partial.isEmpty() && terminal.wantsJson()) {
                terminal.json(SynthesisJson.ofNothing(e.reason().name()), List.of());
            }
            throw Refusal.stopped(describe(e, partial));
        }
        print(found);
        if (found.supervisor().isEmpty()) {
            if (out != null) {
                terminal.message(out + " was not written, as no supervisor exists.");
            }
            return ExitStatus.NEGATIVE;
        }
        Optional.ofNullable(out).ifPresent(found.supervisor().orElseThrow()::save);
        unkept.forEach(bound -> terminal.message("error: the supervisor is not proved to keep " + bound));
        return unkept.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.BAD_INPUT;
    }

    private int compareHandlers() {
        if (out != null || all || trace || method() != Method.LSTAR || states != null) {
            throw Refusal.error(
                    "--compare runs only L* and keeps no supervisor, so it takes none of --out, --all, --trace, --widen, --states and another --method");
        }
        terminal.print(timeout.insist(
                () -> load().onFirstFormula(read -> configured(read).compareHandlers())));
        return ExitStatus.SUCCESS;
    }

    private void refuseWhatConflicts() {
        if (options.usesPomcp() && (widen || (method != null && method != Choice.LSTAR))) {
            throw Refusal.error("--widen and --method direct, shield and auto need the exact checker");
        }
        if (states != null
                && (widen || trace || (method != null && method != Choice.DIRECT && method != Choice.AUTO))) {
            throw Refusal.error(
                    "--states is a method of its own, and goes with none of --method lstar, --method shield, --widen and --trace");
        }
        if (all && formula.isGiven()) {
            throw Refusal.error(
                    "--all joins the model's formulas, and --spec is one in their place; give just one of them");
        }
    }

    private SynthesisResult synthesise() {
        Inputs inputs = load();
        Optional.ofNullable(out).ifPresent(inputs.model()::refuseToOverwrite);
        SynthesisResult found = all ? inputs.onAllBounds(unkept::add, this::solve) : inputs.onFirstFormula(this::solve);
        return merge ? found.merged() : found;
    }

    private SynthesisResult solve(Specification given) {
        Specification read = given.withHandler(handler.name());
        if (states != null) {
            return configured(read).synthesiseWithStates(states);
        }
        // With no step bound there is nothing to learn or to sample.
        if (method == null && !read.isBounded()) {
            return read.synthesise(Method.DIRECT);
        }
        Specification traced = trace ? read.withStepListener(step -> terminal.trace(step.toString())) : read;
        return configured(traced).withShorterRunListener(terminal::message).synthesise(method());
    }

    private Specification configured(Specification read) {
        return options.applyTo(read, terminal).withBan(ban);
    }

    private Method method() {
        return switch (method == null ? Choice.LSTAR : method) {
            case LSTAR -> widen ? Method.LSTAR_WIDENED : Method.LSTAR;
            case DIRECT -> Method.DIRECT;
            case SHIELD -> Method.SHIELD;
            case AUTO -> Method.AUTO;
        };
    }

    private void print(SynthesisResult result) {
        if (trace && !terminal.wantsJson()) {
            terminal.result("");
        }
        terminal.print(result);
    }

    private String describe(StoppedException stop, Optional<SynthesisResult> partial) {
        if (partial.flatMap(SynthesisResult::supervisor).isPresent()) {
            return "stopped before the supervisor was widened: the work " + why(stop) + ".";
        }
        String bounds = partial.flatMap(SynthesisResult::bounds)
                .map(known -> "\n" + known)
                .orElse("");
        if (stop.reason() == StoppedException.Reason.UNDECIDED) {
            String exactAdvice = states != null ? "more --states, or another --seed." : "a longer --timeout.";
            String advice = options.usesPomcp() ? "more --simulations, or --checker exact." : exactAdvice;
            return "stopped with no supervisor: " + stop.getMessage() + ". Try " + advice + bounds;
        }
        boolean learning = partial.filter(result -> result.iterations() > 0).isPresent();
        String advice = " A problem of this size needs another method: try " + (learning ? "--method direct, or " : "")
                + "--method shield.";
        boolean scales = method == Choice.SHIELD || method == Choice.AUTO;
        return "stopped with no supervisor: the work " + why(stop) + "." + (scales ? "" : advice) + bounds;
    }
}

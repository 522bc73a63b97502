package belay.cli;

import belay.api.SavedSupervisor;
import belay.api.StoppedException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that works on a model and its formulas, within a time limit. */
abstract class ModelCommand implements Callable<Integer> {
    @Mixin
    ModelInput input;

    @Mixin
    FormulaOption formula;

    @Option(
            names = "--horizon",
            paramLabel = "K",
            description = "Gives this step bound to each operator that has none, and 'within K' to a nested formula.")
    private @Nullable Integer horizon;

    @Mixin
    Timeout timeout;

    @Mixin
    Terminal terminal;

    private boolean loaded;

    Inputs load() {
        return load(Optional.empty());
    }

    Inputs load(Optional<SavedSupervisor> saved) {
        OptionalInt steps = horizon == null ? OptionalInt.empty() : OptionalInt.of(horizon);
        Inputs inputs = formula.load(input, Map.of(), saved, steps, terminal);
        loaded = true;
        return inputs;
    }

    /** Runs a block in the time that is left. If it is stopped, the command ends with {@code stopped} and the reason. */
    <T> T orStop(String stopped, Supplier<T> block) {
        try {
            return timeout.limit(block);
        } catch (StoppedException e) {
            throw Refusal.stopped(stopped + " " + why(e) + ".");
        }
    }

    /** What can follow "the check" or "the run". */
    String why(StoppedException stop) {
        return !loaded && stop.reason() == StoppedException.Reason.OUT_OF_MEMORY
                ? "ran out of memory while reading its files. Give it more with java -Xmx"
                : timeout.why(stop.reason());
    }
}

package belay.cli;

import belay.api.Model;
import belay.api.Result;
import belay.api.SavedSupervisor;
import belay.api.StoppedException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every command is given: a model, its formulas, a time limit, and how to answer. */
final class Job {
    @Mixin
    private ModelInput input;

    @Mixin
    private FormulaOption formula;

    @Option(
            names = "--horizon",
            paramLabel = "K",
            description = "Gives this step bound to each operator that has none.")
    private @Nullable Integer horizon;

    @Mixin
    private Timeout timeout;

    @Mixin
    private JsonOption json;

    private boolean loaded;

    Timeout timeout() {
        return timeout;
    }

    boolean hasProperties() {
        return input.hasProperties();
    }

    boolean hasOwnFormula() {
        return formula.text().isPresent();
    }

    boolean wantsJson() {
        return json.isSet();
    }

    Inputs load(Terminal terminal, Optional<SavedSupervisor> saved) {
        Optional<String> madeFor = saved.flatMap(SavedSupervisor::formula);
        Model model = input.read(
                terminal,
                Stream.concat(formula.text().stream(), madeFor.stream()).toList());
        Inputs inputs = new Inputs(
                input.path(),
                model,
                saved.map(file -> file.fit(model)),
                formula.sources(
                        input.path(), model, madeFor, horizon == null ? OptionalInt.empty() : OptionalInt.of(horizon)));
        loaded = true;
        return inputs;
    }

    /** What can follow "the check" or "the run". */
    String why(StoppedException stop) {
        return !loaded && stop.reason() == StoppedException.Reason.OUT_OF_MEMORY
                ? "ran out of memory while reading its files. Give it more with java -Xmx"
                : timeout.why(stop.reason());
    }

    /** Prints a result in the form that was asked for, after its warnings. */
    void print(Result result, Terminal terminal) {
        terminal.print(result, json.isSet());
    }
}

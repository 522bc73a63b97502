package belay.cli;

import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.io.json.JsonOutput;
import belay.io.json.ModelJson;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.synthesis.WrittenOut;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code belay convert}. */
@Command(
        name = "convert",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description =
                "Writes a model in another format; with a supervisor, the supervised system in the PRISM language.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ModelInput input;

    @Parameters(index = "1", paramLabel = "OUT", description = "Ends in .json, .pomdp, .prism, .nm, .pm or .drn.")
    private Path out;

    @Mixin
    private SupervisorOption supervisor;

    @Option(names = "--spec", paramLabel = "FORMULA", description = "Becomes the model's first formula.")
    private @Nullable String specification;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stops with status 3 after this long.")
    private @Nullable Double timeout;

    @Option(names = "--json", description = "Prints what was written as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        ModelFormat format = ModelFormat.byExtension(out.toString())
                .orElseThrow(() -> new Refusal(
                        ExitStatus.BAD_INPUT,
                        out + ": error: its extension must be .json, .pomdp, .prism, .nm, .pm or .drn"));
        if (supervisor.isGiven() && format != ModelFormat.PRISM) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    out + ": error: a supervised system is written in the PRISM language, so it must end in .prism");
        }
        Limits.run(() -> convert(format, Terminal.of(spec)), Optional.ofNullable(timeout))
                .ifPresent(why -> {
                    throw new Refusal(ExitStatus.STOPPED, "stopped with nothing written: the conversion " + why + ".");
                });
        return ExitStatus.SUCCESS;
    }

    private void convert(ModelFormat format, Terminal terminal) {
        // Belay's own model can be written again with no loss.
        if (format != ModelFormat.JSON
                || !TextFile.isSame(out, input.path())
                || ModelFormat.of(TextFile.read(out)) != ModelFormat.JSON) {
            input.willWrite(out);
        }
        supervisor.path().ifPresent(input::refuseToOverwrite);
        Pomdp read = input.read(
                terminal,
                Objects.toString(specification, "") + " "
                        + supervisor.formula(terminal).get().orElse(""));
        Pomdp model =
                read.withSpecifications(Stream.concat(Stream.ofNullable(specification), read.specifications().stream())
                        .distinct()
                        .toList());
        Optional<WrittenOut> automaton = supervisor
                .file(terminal)
                .map(file -> WrittenOut.of(file.fit(new Dynamics(model)))
                        .orElseThrow(() -> new Refusal(
                                ExitStatus.STOPPED, "stopped with nothing written: " + WrittenOut.TOO_LARGE + ".")));
        ModelFormat.Written written = format == ModelFormat.JSON
                ? new ModelFormat.Written(ModelJson.write(model, input.kept()), List.of())
                : format.write(model, automaton.map(WrittenOut::supervisor));
        if (format != ModelFormat.JSON && input.kept().isPresent() && automaton.isEmpty()) {
            terminal.warn(out + ": warning: the supervisor that is saved with the model was left out");
        }
        TextFile.write(out, written.text());
        List<String> warnings = Stream.concat(
                        automaton.stream().flatMap(found -> found.notes().stream()), written.notes().stream())
                .toList();
        warnings.forEach(note -> terminal.message(out + ": warning: " + note));
        if (json) {
            terminal.json(JsonOutput.object(List.of(
                    JsonOutput.member("written", JsonOutput.string(out.toString())),
                    JsonOutput.member(
                            "warnings",
                            JsonOutput.list(
                                    Stream.concat(warnings.stream(), terminal.warnings().stream())
                                            .toList(),
                                    JsonOutput::string)))));
        }
    }
}

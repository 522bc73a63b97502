package belay.cli;

import belay.api.BadInputException;
import belay.model.Spelling;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code belay}: opens the workbench, or runs one of the commands that need no display. */
@Command(
        name = "belay",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        customSynopsis = {"belay [MODEL]", "       belay COMMAND MODEL [OPTIONS]"},
        description = "Learns supervisors for POMDPs. With no command, opens the workbench.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:holds, found or answered",
            "1:violated, blocking or impossible",
            "2:bad input, a bound that was not checked, or a failed write",
            "3:stopped at a limit"
        })
public final class BelayCommand implements Callable<Integer> {
    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            SynthCommand.class,
            SolveCommand.class,
            DiagnoseCommand.class,
            SweepCommand.class,
            SimulateCommand.class,
            RunCommand.class,
            ExportCommand.class,
            ConvertCommand.class,
            ReportCommand.class,
            LstarCommand.class,
            ExerciseCommand.class,
            ReplayCommand.class,
            MarkCommand.class);

    private final Window window;
    private final InputStream input;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", arity = "0..1", description = "The model to open; by default the worked example.")
    private @Nullable Path model;

    /** The workbench, which the command line knows only by this. */
    @FunctionalInterface
    public interface Window {
        /** Shows the window until it is closed. Returns why it could not be opened, if so. */
        Optional<String> open(Optional<Path> model);
    }

    private BelayCommand(Window window, InputStream input) {
        this.window = window;
        this.input = input;
    }

    InputStream input() {
        return input;
    }

    /** Runs a command line on the standard streams, and returns its exit status. */
    public static int run(String[] arguments, Window window) {
        return run(arguments, window, System.in, writer(System.out), writer(System.err));
    }

    static int run(String[] arguments, Window window, InputStream in, PrintWriter out, PrintWriter err) {

        CommandLine line = new CommandLine(new BelayCommand(window, in));
        for (Class<?> command : commandsFor(arguments)) {
            CommandSpec spec = CommandSpec.forAnnotatedObject(command).mixinStandardHelpOptions(true);
            spec.versionProvider(new Version()).usageMessage().sortOptions(false);
            line.addSubcommand(spec.name(), spec);
        }
        int status = line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, BelayCommand::path)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, unused) -> {
                    Terminal.print(err, "error: " + failure.getMessage());
                    Terminal.print(
                            err,
                            "See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return ExitStatus.BAD_INPUT;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                .execute(arguments);
        if (!out.checkError()) {
            return status;
        }
        Terminal.print(err, "error: cannot write to standard output, so the result is lost or incomplete");
        return status == ExitStatus.SUCCESS ? ExitStatus.BAD_INPUT : status;
    }

    /** Only the command that is named, if one is, because setting up the others slows every start. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException("\"" + name
                    + "\" is no file name here. If it has accents, use a UTF-8 locale, such as LC_ALL=C.UTF-8");
        }
    }

    /** Always UTF-8, whatever the locale, because JSON is and because names must not turn into question marks. */
    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true) {
            @Override
            public boolean checkError() {
                return super.checkError() || stream.checkError();
            }
        };
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof Refusal refusal) {
            Terminal.print(err, String.valueOf(refusal.getMessage()));
            return refusal.status();
        }
        if (failure instanceof BadInputException bad) {
            Terminal.print(err, bad.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        Terminal.print(err, "error: a fault in Belay, not in your input: " + failure);
        return ExitStatus.FAULT;
    }

    @Override
    public Integer call() {
        if (model != null && !Files.exists(model)) {
            String name = model.toString();
            String hint = Spelling.hint(name, spec.subcommands().keySet());
            throw name.matches("\\p{Alpha}+")
                    ? Refusal.error("there is no command or file \"" + name + "\"" + hint)
                    : Refusal.badInput(name + ": error: there is no such file");
        }
        Optional<String> failure = window.open(Optional.ofNullable(model));
        if (failure.isPresent()) {
            throw Refusal.error("cannot open the workbench: " + failure.get() + ".\nThese commands need no display:\n"
                    + "  belay check MODEL    the least and greatest probability, and the verdict\n"
                    + "  belay synth MODEL    learn a supervisor; --trace prints every step");
        }
        return ExitStatus.SUCCESS;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = BelayCommand.class.getPackage().getImplementationVersion();
            return new String[] {"Belay " + (version == null ? "(not packaged)" : version)};
        }
    }
}

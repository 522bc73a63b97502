package belay.cli;

import belay.api.BadFormulaException;
import belay.api.Language;
import belay.api.LanguageResult;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code belay lstar}. */
@Command(
        name = "lstar",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description = "Learns a regular language with plain L*.")
final class LstarCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--regex", paramLabel = "EXPRESSION", description = "The target, such as (a|b)*abb.")
    private @Nullable String regex;

    @Option(
            names = "--alphabet",
            paramLabel = "LETTERS",
            description = "Letters besides those that the expression names.")
    private String alphabet = "";

    @Option(
            names = "--dfa",
            paramLabel = "FILE",
            description = "The target as an automaton: this command's JSON, or a model with the label accept.")
    private @Nullable Path dfa;

    @Mixin
    private HandlerOption handler;

    @Option(names = "--compare", description = "Only counts the queries with each handler.")
    private boolean compare;

    @Option(names = "--trace", description = "Prints every step. With --json, on standard error.")
    private boolean trace;

    @Option(names = "--out", paramLabel = "FILE", description = "Writes the run as a handout; ends in .html or .tex.")
    private @Nullable Path out;

    @Option(names = "--worksheet", description = "Blanks the handout's cells and answers, and adds a key.")
    private boolean worksheet;

    @Mixin
    private Timeout timeout;

    @Mixin
    private JsonOption json;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        if (compare && (trace || out != null)) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --compare takes neither --trace nor --out");
        }
        if (worksheet && out == null) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --worksheet needs --out");
        }
        terminal.print(
                timeout.insist(() -> {
                    Language language = target().withHandler(handler.name());
                    language.warnings().forEach(warning -> terminal.warn("warning: --regex, " + warning));
                    return compare ? language.compareHandlers() : learn(language, terminal);
                }),
                json.isSet());
        return ExitStatus.SUCCESS;
    }

    private Language target() {
        if (dfa != null && regex == null && alphabet.isEmpty()) {
            return Language.load(dfa);
        }
        if (dfa != null || regex == null) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    "error: give the target either with --regex and perhaps --alphabet, or with --dfa");
        }
        try {
            return Language.ofRegex(regex, alphabet);
        } catch (BadFormulaException e) {
            throw new Refusal(ExitStatus.BAD_INPUT, e.describe("--regex"));
        }
    }

    private LanguageResult learn(Language language, Terminal terminal) {
        LanguageResult result = language.learn();
        if (trace) {
            Consumer<String> output = json.isSet() ? terminal::message : terminal::result;
            result.steps().forEach(step -> output.accept(step.toString()));
            output.accept("");
        }
        if (out != null) {
            result.saveHandout(out, worksheet);
        }
        return result;
    }
}

package belay.cli;

import belay.api.BadFormulaException;
import belay.api.Language;
import belay.api.LanguageResult;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lstar", description = "Learns a regular language with plain L*.")
final class LstarCommand implements Callable<Integer> {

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
    private Terminal terminal;

    @Override
    public Integer call() {
        if (compare && (trace || out != null)) {
            throw Refusal.error("--compare takes neither --trace nor --out");
        }
        if (worksheet && out == null) {
            throw Refusal.error("--worksheet needs --out");
        }
        terminal.print(timeout.insist(() -> {
            Language language = target().withHandler(handler.name());
            language.warnings().forEach(warning -> terminal.warn("warning: --regex, " + warning));
            return compare ? language.compareHandlers() : learn(language);
        }));
        return ExitStatus.SUCCESS;
    }

    private Language target() {
        if (dfa != null && regex == null && alphabet.isEmpty()) {
            return Language.load(dfa);
        }
        if (dfa != null || regex == null) {
            throw Refusal.error("give the target either with --regex and perhaps --alphabet, or with --dfa");
        }
        try {
            return Language.ofRegex(regex, alphabet);
        } catch (BadFormulaException e) {
            throw Refusal.badInput(e.describe("--regex"));
        }
    }

    private LanguageResult learn(Language language) {
        LanguageResult result = language.learn();
        if (trace) {

            result.steps().forEach(step -> terminal.trace(step.toString()));
            terminal.trace("");
        }
        if (out != null) {
            result.saveHandout(out, worksheet);
        }
        return result;
    }
}

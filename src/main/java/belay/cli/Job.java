package belay.cli;

import java.util.concurrent.atomic.AtomicReference;
import belay.check.Brackets;
import belay.check.FormulaChecker;

import belay.io.Diagnostic;
import belay.io.ModelFile;
import belay.io.TextFile;
import belay.io.json.ModelJson;
import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Spelling;
import belay.model.Value;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command is given: a model, a formula, and how to answer. */
final class Job {
    private static final int MOST_DIAGNOSTICS = 20;
    private static final int EXCERPT_REACH = 60;
private static final double BRACKET_SECONDS = 1.5;

    @Parameters(paramLabel = "MODEL", description = "A belay-model/1 file.")
    private Path model;

    @Option(names = "--spec", paramLabel = "FORMULA", description = "The formula; by default the model's first.")
    private @Nullable String specification;

    @Option(names = "--const", paramLabel = "NAME=VALUE", split = ",", description = "Sets constants for the formula.")
    private List<String> constants = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stops with status 3 after this long.")
    private @Nullable Double timeout;

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    /** The formula in use and where it came from, for pointing into it. */
    private volatile String formulaText = "";

    private volatile @Nullable Formula parsed;

/** What can be said of the formula in a moment, after the work on it has stopped. */
Optional<Brackets> brackets() {
 Formula formula = parsed;
 AtomicReference<Brackets> found = new AtomicReference<>();
 if (formula != null) {
  Limits.run(() -> formula.soleOperator().ifPresent(operator -> found.set(Brackets.of(formula.dynamics(), new FormulaChecker(formula).checker(operator).beliefs().objective()))), Optional.of(BRACKET_SECONDS));
 }
 return Optional.ofNullable(found.get());
}

boolean wantsJson() {
        return json;
    }

    /**
     * Reads the model and the formula and works on them, all within the time limit.
     *
     * @return why the work stopped early, or nothing if it came to its end
     */
    Optional<String> run(Terminal terminal, Consumer<Formula> work) {
        if (timeout != null && !(timeout > 0)) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --timeout must be a number of seconds above 0");
        }
        try {
            return Limits.run(() -> work.accept(formula(terminal)), Optional.ofNullable(timeout));
        } catch (FormulaException e) {
            throw new Refusal(ExitStatus.BAD_INPUT, describe(e));
        }
    }

    private Formula formula(Terminal terminal) {
        ModelFile file = ModelJson.read(TextFile.read(model));
        List<Diagnostic> diagnostics = file.diagnostics().stream()
                .sorted(Comparator.comparing(Diagnostic::isError).reversed())
                .toList();
        diagnostics.stream().limit(MOST_DIAGNOSTICS).forEach(diagnostic -> terminal.message(diagnostic.toString()));
        if (diagnostics.size() > MOST_DIAGNOSTICS) {
            terminal.message("… and " + (diagnostics.size() - MOST_DIAGNOSTICS) + " more");
        }
        if (file.hasErrors()) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    "The model has "
                            + Prose.count(
                                    diagnostics.stream()
                                            .filter(Diagnostic::isError)
                                            .count(),
                                    "error") + ".");
        }
        if (specification == null && file.model().specifications().isEmpty()) {
            throw new Refusal(ExitStatus.BAD_INPUT, model + ": error: the model has no formula; give one with --spec");
        }
        formulaText = specification != null
                ? specification
                : file.model().specifications().get(0);
        Formula formula = Formula.parse(formulaText, new Dynamics(withConstants(file.model())));
parsed = formula;
return formula;
    }

    private Pomdp withConstants(Pomdp pomdp) {
        Map<String, Value> values = new LinkedHashMap<>(pomdp.constants());
        for (String setting : constants) {
            String[] sides = setting.split("=", 2);
            String name = sides[0].strip();
            if (sides.length < 2 || name.isEmpty()) {
                throw badConstant(setting, "write it as NAME=VALUE, with a point in decimals");
            }
            if (pomdp.states().stream().anyMatch(state -> state.values().containsKey(name))) {
                throw badConstant(setting, "\"" + name + "\" is a variable of the model");
            }
            if (!values.containsKey(name)
                    && !Pattern.compile("(?U)\\b" + Pattern.quote(name) + "\\b")
                            .matcher(formulaText)
                            .find()) {
                throw badConstant(
                        setting,
                        "neither the model nor the formula has a constant \"" + name + "\""
                                + Spelling.hint(name, values.keySet()));
            }
            try {
                values.put(name, Value.parse(sides[1]));
            } catch (NumberFormatException e) {
                throw badConstant(setting, String.valueOf(e.getMessage()));
            }
        }
        return pomdp.withConstants(values);
    }

    private static Refusal badConstant(String setting, String cause) {
        return new Refusal(ExitStatus.BAD_INPUT, "error: --const " + setting + ": " + cause);
    }

    /** The place and the cause, and the formula with the place underlined. */
    private String describe(FormulaException fault) {
        String text = formulaText.replaceAll("\\p{Cc}", " ");
        int start = fault.span().start();
        int from = Math.max(0, start - EXCERPT_REACH);
        int to = Math.min(text.length(), start + EXCERPT_REACH);
        String source = specification != null ? "--spec" : model + ", first formula";
        return source + ", column " + (start + 1) + ": error: " + fault.getMessage() + "\n  " + text.substring(from, to)
                + "\n  " + " ".repeat(start - from)
                + "^".repeat(Math.max(1, Math.min(fault.span().end(), to) - start));
    }
}

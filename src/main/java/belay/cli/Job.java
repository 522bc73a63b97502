package belay.cli;

import belay.check.Brackets;
import belay.check.FormulaChecker;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every command is given: a model, a formula, and how to answer. */
final class Job {

    private static final int EXCERPT_REACH = 60;
    private static final double BRACKET_SECONDS = 1.5;

    @Mixin
    private ModelInput input;

    @Option(names = "--spec", paramLabel = "FORMULA", description = "The formula; by default the model's first.")
    private @Nullable String specification;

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
            Limits.run(
                    () -> formula.soleOperator()
                            .ifPresent(operator -> found.set(Brackets.of(
                                    formula.dynamics(),
                                    new FormulaChecker(formula)
                                            .checker(operator)
                                            .beliefs()
                                            .objective()))),
                    Optional.of(BRACKET_SECONDS));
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

        try {
            return Limits.run(() -> work.accept(formula(terminal)), Optional.ofNullable(timeout));
        } catch (FormulaException e) {
            throw new Refusal(ExitStatus.BAD_INPUT, describe(e));
        }
    }

    private Formula formula(Terminal terminal) {
        Pomdp model = input.read(terminal, Objects.toString(specification, ""));
        if (specification == null && model.specifications().isEmpty()) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT, input.path() + ": error: the model has no formula; give one with --spec");
        }
        formulaText =
                specification != null ? specification : model.specifications().get(0);
        Formula formula = Formula.parse(formulaText, new Dynamics(model));
        parsed = formula;
        return formula;
    }

    /** The place and the cause, and the formula with the place underlined. */
    private String describe(FormulaException fault) {
        String text = formulaText.replaceAll("\\p{Cc}", " ");
        int start = fault.span().start();
        int from = Math.max(0, start - EXCERPT_REACH);
        int to = Math.min(text.length(), start + EXCERPT_REACH);
        String source = specification != null ? "--spec" : input.path() + ", first formula";
        return source + ", column " + (start + 1) + ": error: " + fault.getMessage() + "\n  " + text.substring(from, to)
                + "\n  " + " ".repeat(start - from)
                + "^".repeat(Math.max(1, Math.min(fault.span().end(), to) - start));
    }
}

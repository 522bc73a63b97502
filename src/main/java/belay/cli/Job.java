package belay.cli;

import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pointbased.FormulaBounds;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every command is given: a model, a formula, and how to answer. */
final class Job {

    private static final int EXCERPT_REACH = 60;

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

    private volatile String source = "";
    private volatile @Nullable Formula parsed;

    /** What can be proved of the formula in a moment, after the work on it has stopped. */
    Optional<FormulaBounds.Snapshot> bounds() {
        AtomicReference<FormulaBounds.Snapshot> found = new AtomicReference<>();
        formula()
                .filter(formula -> !formula.isUnbounded())
                .ifPresent(formula -> Limits.briefly(() -> new FormulaBounds(formula).narrow(found::set)));
        return Optional.ofNullable(found.get());
    }

    /** Nothing until it has been read. */
    Optional<Formula> formula() {
        return Optional.ofNullable(parsed);
    }

    boolean hasTimeLimit() {
        return timeout != null;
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
        return run(terminal, Optional::empty, work);
    }

    /** {@code fallback} gives a shield's own formula, which serves if there is no other. */
    Optional<String> run(Terminal terminal, Supplier<Optional<String>> fallback, Consumer<Formula> work) {
        return runOnTheModel(terminal, fallback, dynamics -> {
            String text = Optional.ofNullable(specification)
                    .or(() -> dynamics.model().specifications().stream().findFirst())
                    .or(fallback)
                    .orElseThrow(() -> new Refusal(
                            ExitStatus.BAD_INPUT,
                            input.path() + ": error: the model has no formula; give one with --spec"));
            work.accept(parse(text, dynamics));
        });
    }

    /** For work that needs no formula. That of {@code fallback} may still use constants that the model lacks. */
    Optional<String> runOnTheModel(Terminal terminal, Supplier<Optional<String>> fallback, Consumer<Dynamics> work) {
        try {
            return Limits.run(
                    () -> work.accept(new Dynamics(input.read(
                            terminal,
                            Objects.toString(specification, "") + " "
                                    + fallback.get().orElse("")))),
                    Optional.ofNullable(timeout));
        } catch (FormulaException e) {
            throw new Refusal(ExitStatus.BAD_INPUT, describe(e));
        }
    }

    /** The formula of {@code --spec}, if there is one. */
    Optional<Formula> given(Dynamics dynamics) {
        return Optional.ofNullable(specification).map(text -> parse(text, dynamics));
    }

    private Formula parse(String text, Dynamics dynamics) {
        formulaText = text;
        source = specification != null
                ? "--spec"
                : dynamics.model().specifications().isEmpty()
                        ? "the shield's formula"
                        : input.path() + ", first formula";
        Formula formula = Formula.parse(text, dynamics);
        parsed = formula;
        return formula;
    }

    /** The place and the cause, and the formula with the place underlined. */
    private String describe(FormulaException fault) {
        String text = formulaText.replaceAll("\\p{Cc}", " ");
        int start = fault.span().start();
        int from = Math.max(0, start - EXCERPT_REACH);
        int to = Math.min(text.length(), start + EXCERPT_REACH);

        return source + ", column " + (start + 1) + ": error: " + fault.getMessage() + "\n  " + text.substring(from, to)
                + "\n  " + " ".repeat(start - from)
                + "^".repeat(Math.max(1, Math.min(fault.span().end(), to) - start));
    }
}

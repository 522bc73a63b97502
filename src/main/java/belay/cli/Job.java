package belay.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pointbased.FormulaBounds;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every command is given: a model, its formulas, a time limit, and how to answer. */
final class Job {
    @Mixin
    private ModelInput input;

    @Option(names = "--spec", paramLabel = "FORMULA", description = "The formula; by default the model's first.")
    private @Nullable String specification;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stops with status 3 after this long.")
    private @Nullable Double timeout;

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    private long began;
    private volatile @Nullable Dynamics loaded;
    private volatile @Nullable Formula parsed;

    ModelInput input() {
        return input;
    }

    /** What can be proved of the latest formula in a moment, after the work on it has stopped. */
    Optional<FormulaBounds.Snapshot> bounds() {
        AtomicReference<FormulaBounds.Snapshot> found = new AtomicReference<>();
        formula()
                .filter(formula -> !formula.isUnbounded())
                .ifPresent(formula -> Limits.briefly(() -> new FormulaBounds(formula).narrow(found::set)));
        return Optional.ofNullable(found.get());
    }

    /** The latest that was worked on; nothing until it has been read. */
    Optional<Formula> formula() {
        return Optional.ofNullable(parsed);
    }

    boolean hasTimeLimit() {
        return timeout != null;
    }

    boolean hasOwnFormula() {
        return specification != null;
    }

    boolean wantsJson() {
        return json;
    }

    /**
     * Reads the model and works on its first formula, all within the time limit.
     *
     * @return why the work stopped early, or nothing if it came to its end
     */
    Optional<String> run(Terminal terminal, Consumer<Formula> work) {
        return run(terminal, Optional::empty, work);
    }

    /** {@code fallback} gives a shield's own formula, which serves if there is no other. */
    Optional<String> run(Terminal terminal, Supplier<Optional<String>> fallback, Consumer<Formula> work) {
        return load(terminal, fallback).or(() -> {
            List<FormulaSource> all = formulas(fallback);
            if (all.size() > 1) {
                terminal.warn("note: only the first formula is used. Left out: "
                        + all.stream().skip(1).map(FormulaSource::text).collect(joining("; ")));
            }
            return attempt(terminal, all.get(0), 1, work);
        });
    }

    /** Reads the model, and starts the clock. The formula of {@code fallback} may use constants that the model lacks. */
    Optional<String> load(Terminal terminal, Supplier<Optional<String>> fallback) {
        began = System.nanoTime();
        return Limits.run(
                        () -> loaded = new Dynamics(input.read(
                                terminal,
                                Objects.toString(specification, "") + " "
                                        + fallback.get().orElse(""))),
                        Optional.ofNullable(timeout))
                .map(why -> why.equals(Limits.OUT_OF_MEMORY)
                        ? "ran out of memory while reading its files. Give it more with java -Xmx"
                        : why);
    }

    /** Once it is loaded. */
    Dynamics model() {
        return requireNonNull(loaded);
    }

    /** That of {@code --spec}; or else the model's, of which there is at least one. */
    List<FormulaSource> formulas(Supplier<Optional<String>> fallback) {
        if (specification != null) {
            return List.of(new FormulaSource(specification, "--spec"));
        }
        List<String> own = model().model().specifications();
        if (own.isEmpty()) {
            return List.of(new FormulaSource(
                    fallback.get()
                            .orElseThrow(() -> new Refusal(
                                    ExitStatus.BAD_INPUT,
                                    input.path() + ": error: the model has no formula; give one with --spec")),
                    "the shield's formula"));
        }
        return IntStream.range(0, own.size())
                .mapToObj(index -> new FormulaSource(
                        own.get(index), input.path() + (index == 0 ? ", first formula" : ", formula " + (index + 1))))
                .toList();
    }

    /** Works on one formula, with an even share of the time that is left for this many. */
    Optional<String> attempt(Terminal terminal, FormulaSource source, int remaining, Consumer<Formula> work) {
        parsed = null;
        try {
            return inTheTimeLeft(remaining, () -> {
                Formula formula = Formula.parse(source.text(), model());
                parsed = formula;
                formula.warnings().forEach(warning -> terminal.warn("warning: " + warning));
                work.accept(formula);
            });
        } catch (FormulaException e) {
            throw new Refusal(ExitStatus.BAD_INPUT, source.describe(e));
        }
    }

    Optional<String> inTheTimeLeft(int sharers, Runnable work) {
        double left = timeout == null ? 1 : Math.max(0, 1 - (System.nanoTime() - began) / 1e9 / timeout);
        return Limits.run(work, Optional.ofNullable(timeout), left / sharers);
    }
}

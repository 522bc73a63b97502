package belay.cli;

import belay.api.BadInputException;
import belay.api.Range;
import belay.api.Specification;
import belay.api.StoppedException;
import belay.api.SweepResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description =
                "Checks a formula over one or two ranges, of constants, the horizon or the bound. A range is from:step:to, or a list such as 0.1,0.5,0.9.")
final class SweepCommand implements Callable<Integer> {
    /** The model is read once, at the first of so many values along the ranges that gives one with no error. */
    private static final int ATTEMPTS = 8;

    @Mixin
    private ModelInput input;

    @Mixin
    private FormulaOption formula;

    @Option(
            names = "--horizon",
            paramLabel = "K|RANGE",
            description = "A range replaces every step bound. One number is for operators that have none.")
    private @Nullable String horizon;

    @Option(names = "--bound", paramLabel = "RANGE", description = "Replaces the formula's first threshold.")
    private @Nullable String bound;

    @Option(names = "--out", paramLabel = "FILE", description = "Saves the result; ends in .csv, .svg or .tex.")
    private @Nullable Path out;

    @Mixin
    private Timeout timeout;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        Optional.ofNullable(out).ifPresent(SweepResult::requireFormat);
        SweepResult result;
        try {
            result = timeout.limit(this::sweep);
        } catch (StoppedException e) {
            e.partial().map(SweepResult.class::cast).ifPresent(this::deliver);
            throw Refusal.stopped("stopped before the last point: the sweep " + timeout.why(e.reason()) + ".");
        }
        if (!result.reachedALimit()
                && result.rows().stream().allMatch(row -> row.error().isPresent())) {
            throw Refusal.badInput(result.warnings().get(0).replaceFirst("^warning", "error"));
        }
        deliver(result);
        return result.reachedALimit() ? ExitStatus.STOPPED : ExitStatus.SUCCESS;
    }

    private SweepResult sweep() {
        Map<String, Range> constants = new LinkedHashMap<>();
        input.ranges().forEach((name, values) -> constants.put(name, Range.ofConstant(name, values)));
        List<Range> ranges = new ArrayList<>(constants.values());
        OptionalInt steps = horizon != null && horizon.matches("\\d{1,9}")
                ? OptionalInt.of(Integer.parseInt(horizon))
                : OptionalInt.empty();
        if (horizon != null && steps.isEmpty()) {
            ranges.add(Range.ofHorizon(horizon));
        }
        Optional.ofNullable(bound).map(Range::ofBound).ifPresent(ranges::add);
        for (int attempt = 0; ; attempt++) {
            Inputs inputs;
            try {
                inputs = load(constants, attempt, steps);
                inputs.formulas().get(0).workOn(inputs.model(), terminal, Specification::text);
            } catch (BadInputException | Refusal e) {
                if (constants.isEmpty() || attempt + 1 == ATTEMPTS) {
                    throw e;
                }
                continue;
            }
            Optional.ofNullable(out).ifPresent(inputs.model()::refuseToOverwrite);
            return inputs.onFirstFormula(read -> read.sweep(ranges.toArray(Range[]::new)));
        }
    }

    private Inputs load(Map<String, Range> constants, int attempt, OptionalInt steps) {
        Map<String, String> chosen = new HashMap<>();
        constants.forEach(
                (name, range) -> chosen.put(name, range.text((range.values().size() - 1) * attempt / (ATTEMPTS - 1))));
        Inputs inputs = formula.load(input, chosen, Optional.empty(), steps, terminal);
        inputs.requireFormulas();
        return inputs;
    }

    private void deliver(SweepResult result) {
        terminal.print(result);
        Optional.ofNullable(out).ifPresent(result::save);
    }
}

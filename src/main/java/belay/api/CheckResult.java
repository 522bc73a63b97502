package belay.api;

import belay.analysis.Answer;
import belay.analysis.BoundVerdict;
import belay.analysis.Check;
import belay.analysis.ExactVerdict;
import belay.analysis.IntervalVerdict;
import belay.analysis.Limits;
import belay.analysis.ProvedValue;
import belay.analysis.Question;
import belay.io.result.CheckSummary;
import belay.io.result.ResultJson;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The answer to a formula. */
public final class CheckResult implements Result {
    private final Answer found;
    private final boolean supervised;
    private final List<String> warnings;
    private final Optional<StoppedException.Reason> cutShort;

    private CheckResult(Check.Progress progress, Specification specification, Optional<Supervisor> supervisor) {
        found = progress.answer();
        supervised = supervisor.isPresent();
        cutShort = found instanceof ExactVerdict
                ? Optional.empty()
                : progress.limit().map(Worker::reason);
        warnings = new ArrayList<>(Supervisor.warnings(supervisor, specification));
        if (found instanceof IntervalVerdict interval
                && !interval.approximation().isWithin(specification.settings().precision)
                && found.holds().isEmpty()) {
            warnings.add("note: the interval is proved, but wider than was asked for");
        }
    }

    static CheckResult of(Specification specification, Optional<Supervisor> supervisor) {
        Formula formula = specification.formula();
        Settings settings = specification.settings();
        if (formula.question().isPresent() && settings.simulations > 0) {
            throw new BadInputException("error: POMCP needs a step bound");
        }
        Optional<Supervision> obeyed = supervisor.map(
                own -> Worker.call(() -> own.on(specification.model()).supervision()));
        Question question =
                new Question(formula, obeyed, settings.sampling(), settings.precision, Question.Detail.COUNTEREXAMPLE);
        AtomicBoolean told = new AtomicBoolean();
        Supplier<Check.Progress> check = () -> Check.run(question, Limits.batch(TimeLimit.left()), progress -> {
            boolean early = !progress.answer().isComplete() && progress.limit().isEmpty();
            if (early && progress.answer().holds().isPresent() && !told.getAndSet(true)) {
                settings.earlyVerdict.accept(new CheckResult(progress, specification, supervisor));
            }
        });
        Check.Progress last =
                Worker.waiting(() -> supervisor.map(own -> own.locating(check)).orElseGet(check));
        CheckResult result = new CheckResult(last, specification, supervisor);
        if (!question.isSettledBy(last.answer())) {
            throw new StoppedException(result.cutShort.orElse(StoppedException.Reason.UNDECIDED), result);
        }
        return result;
    }

    /** Whether the formula holds under every controller. Nothing for a query such as {@code Pmax=?}. */
    public Optional<Boolean> holds() {
        return found.holds();
    }

    /** False for POMCP's estimates, and where rounded rows of the model could change the verdict. */
    public boolean isProved() {
        return found.isProved();
    }

    /** The number that a query asks for. A {@code P=?} that depends on the controller has none, and with no step bound there is mostly only an {@link #enclosure}. */
    public Optional<BigFraction> value() {
        return found.value().filter(ProvedValue::isExact).flatMap(ProvedValue::low);
    }

    /**
     * From the least probability to the greatest, for each P operator that is not inside another. It is empty where the verdict
     * needed no values: for a shield, with no step bound, or when {@link #bounds} gave it.
     */
    public List<Interval> ranges() {
        return found instanceof ExactVerdict exact
                ? exact.verdict().ranges().stream().map(Interval::of).toList()
                : List.of();
    }

    /** With no step bound: what is proved of the value that was asked for, or that the bound is about. */
    public Optional<Enclosure> enclosure() {
        return found.as(IntervalVerdict.class)
                .map(own -> own.approximation().interval())
                .map(known -> new Enclosure(known.low(), known.high()));
    }

    /** Only if the work was {@linkplain #cutShort cut short}. */
    public Optional<Bounds> bounds() {
        return found.as(BoundVerdict.class).flatMap(BoundVerdict::bounds).map(Bounds::new);
    }

    /** Under a shield, the probability that its proof guarantees. */
    public Optional<BigFraction> worstCase() {
        return found.as(BoundVerdict.class)
                .flatMap(known -> known.guarantees().stream().findFirst());
    }

    /** Whether the supervisor can leave a controller with no action. */
    public boolean blocks() {
        return found.block().isPresent();
    }

    /** A history on which the formula fails, for a bound that is violated. */
    public Optional<List<Symbol>> counterexample() {
        return found.counterexample()
                .map(word -> Symbol.of(word, found.formula().alphabet()));
    }

    /** For a task, the part that most likely fails on the {@link #counterexample}, and the step at which it does. */
    public Optional<TaskStage> cause() {
        return found.cause().map(TaskStage::of);
    }

    /** The limit that ended the search for the exact values, if one did. */
    public Optional<StoppedException.Reason> cutShort() {
        return cutShort;
    }

    Optional<String> doubt() {
        return found.doubt();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(warnings.stream(), found.doubt().map(cause -> "warning: " + cause).stream())
                .toList();
    }

    @Override
    public String toJson() {
        return ResultJson.of(found);
    }

    /** The summary, with fractions in place of decimals. */
    public String toExactString() {
        return CheckSummary.of(found, true, supervised);
    }

    @Override
    public String toString() {
        return CheckSummary.of(found, false, supervised);
    }
}

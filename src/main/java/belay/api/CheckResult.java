package belay.api;

import belay.analysis.Answer;
import belay.analysis.BoundVerdict;
import belay.analysis.ExactVerdict;
import belay.analysis.IntervalVerdict;
import belay.analysis.ProvedValue;
import belay.io.result.CheckSummary;
import belay.io.result.ResultJson;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The answer to a formula. */
public final class CheckResult implements Result {
    private final Answer found;
    private final boolean supervised;
    private final List<String> warnings;
    private final Optional<StoppedException.Reason> cutShort;

    CheckResult(Answer found, boolean supervised, List<String> warnings, Optional<StoppedException.Reason> cutShort) {
        this.found = found;
        this.supervised = supervised;
        this.warnings = warnings;
        this.cutShort = cutShort;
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

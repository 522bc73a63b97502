package belay.api;

import belay.check.RoundingSensitivity;
import belay.check.Verdict;
import belay.check.unbounded.Approximation;
import belay.io.result.BoundVerdict;
import belay.io.result.Checked;
import belay.io.result.ExactVerdict;
import belay.io.result.IntervalVerdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The answer to a formula. */
public final class CheckResult implements Result {
    private final Checked found;
    private final boolean supervised;
    private final List<String> warnings;
    private final Optional<StoppedException.Reason> cutShort;

    CheckResult(Checked found, boolean supervised, List<String> warnings, Optional<StoppedException.Reason> cutShort) {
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
        return verdict().map(Verdict::proved).orElse(true)
                && found.stands()
                && enclosed().filter(IntervalVerdict::isUndecided).isEmpty();
    }

    /** The number that a query asks for. A {@code P=?} that depends on the controller has none, and with no step bound there is mostly only an {@link #enclosure}. */
    public Optional<BigFraction> value() {
        return verdict()
                .flatMap(Verdict::number)
                .or(() -> enclosed()
                        .map(IntervalVerdict::approximation)
                        .filter(known -> known.bound().isEmpty())
                        .map(Approximation::interval)
                        .filter(known -> known.isExact() && Double.isFinite(known.low()))
                        .map(known -> BigFraction.from(known.low())));
    }

    /**
     * From the least probability to the greatest, for each P operator that is not inside another. It is empty where the verdict
     * needed no values: for a shield, with no step bound, or when {@link #bounds} gave it.
     */
    public List<Interval> ranges() {
        return verdict().stream()
                .flatMap(own -> own.ranges().stream())
                .map(Interval::of)
                .toList();
    }

    /** With no step bound: what is proved of the value that was asked for, or that the bound is about. */
    public Optional<Enclosure> enclosure() {
        return enclosed()
                .map(own -> own.approximation().interval())
                .map(known -> new Enclosure(known.low(), known.high()));
    }

    /** Only if the work was {@linkplain #cutShort cut short}. */
    public Optional<Bounds> bounds() {
        return form(BoundVerdict.class).flatMap(BoundVerdict::bounds).map(Bounds::new);
    }

    /** Under a shield, the probability that its proof guarantees. */
    public Optional<BigFraction> worstCase() {
        return form(BoundVerdict.class)
                .flatMap(ruling -> ruling.worstCases().stream().findFirst());
    }

    /** Whether the supervisor can leave a controller with no action. */
    public boolean blocks() {
        return found.block().isPresent();
    }

    /** A history on which the formula fails, for a bound that is violated. */
    public Optional<List<Symbol>> counterexample() {
        return found.counterexample()
                .map(word ->
                        Symbol.of(word, found.formula().orElseThrow().dynamics().alphabet()));
    }

    /** The limit that ended the search for the exact values, if one did. */
    public Optional<StoppedException.Reason> cutShort() {
        return cutShort;
    }

    @Override
    public List<String> warnings() {
        Optional<String> doubt = found.formula()
                .filter(unused -> !found.stands())
                .map(own -> "warning: " + RoundingSensitivity.cause(own));
        return Stream.concat(warnings.stream(), doubt.stream()).toList();
    }

    @Override
    public String toJson() {
        return found.json();
    }

    /** The summary, with fractions in place of decimals. */
    public String toExactString() {
        return found.summary(true, supervised);
    }

    @Override
    public String toString() {
        return found.summary(false, supervised);
    }

    private Optional<Verdict> verdict() {
        return form(ExactVerdict.class).map(ExactVerdict::verdict);
    }

    private Optional<IntervalVerdict> enclosed() {
        return form(IntervalVerdict.class);
    }

    private <T extends Checked> Optional<T> form(Class<T> type) {
        return Optional.of(found).filter(type::isInstance).map(type::cast);
    }
}

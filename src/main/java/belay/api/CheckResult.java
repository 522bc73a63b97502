package belay.api;

import belay.check.Evidence;
import belay.check.Robustness;
import belay.check.Verdict;
import belay.io.result.CheckSummary;
import belay.io.result.ResultJson;
import belay.io.result.Ruling;
import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The answer to a formula. */
public final class CheckResult implements Result {
    /** A result has either values, or a ruling with none. */
    private final Optional<Verdict> verdict;

    private final Optional<Evidence> witness;
    private final Optional<Ruling> ruling;
    private final boolean supervised;
    private final List<String> warnings;
    private final Optional<StoppedException.Reason> cutShort;

    private CheckResult(
            Optional<Verdict> verdict,
            Optional<Evidence> witness,
            Optional<Ruling> ruling,
            boolean supervised,
            List<String> warnings,
            Optional<StoppedException.Reason> cutShort) {
        this.verdict = verdict;
        this.witness = witness;
        this.ruling = ruling;
        this.supervised = supervised;
        this.warnings = warnings;
        this.cutShort = cutShort;
    }

    static CheckResult of(Verdict verdict, Optional<Evidence> witness, boolean supervised, List<String> warnings) {
        return new CheckResult(Optional.of(verdict), witness, Optional.empty(), supervised, warnings, Optional.empty());
    }

    static CheckResult of(
            Ruling ruling, boolean supervised, List<String> warnings, Optional<StoppedException.Reason> cutShort) {
        return new CheckResult(Optional.empty(), Optional.empty(), Optional.of(ruling), supervised, warnings, cutShort);
    }

    /** Whether the formula holds under every controller. Nothing for a query such as {@code Pmax=?}. */
    public Optional<Boolean> holds() {
        return either(Verdict::holds, Ruling::holds);
    }

    /** False for POMCP's estimates, and where rounded rows of the model could change the verdict. */
    public boolean isProved() {
        return verdict.map(Verdict::proved).orElse(true) && stands();
    }

    /** The number that a query asks for. A {@code P=?} that depends on the controller has none. */
    public Optional<BigFraction> value() {
        return verdict.flatMap(Verdict::number);
    }

    /**
     * From the least probability to the greatest, for each P operator that is not inside another. It is empty where the verdict
     * needed no values: for a shield, with no step bound, or when {@link #bounds} gave it.
     */
    public List<Interval> ranges() {
        return verdict.stream()
                .flatMap(found -> found.ranges().stream())
                .map(Interval::of)
                .toList();
    }

    /** Only if the work was {@linkplain #cutShort cut short}. */
    public Optional<Bounds> bounds() {
        return ruling.flatMap(Ruling::bounds).map(Bounds::new);
    }

    /** Under a shield, the probability that its proof guarantees. */
    public Optional<BigFraction> worstCase() {
        return ruling.flatMap(Ruling::worstCase);
    }

    /** Whether the supervisor can leave a controller with no action. */
    public boolean blocks() {
        return either(Verdict::block, Ruling::block).isPresent();
    }

    /** A history on which the formula fails, for one that is violated under a supervisor or has no step bound. */
    public Optional<List<Symbol>> counterexample() {
        return either(unused -> witness.map(Evidence::word), Ruling::counterexample)
                .map(word -> Symbol.of(word, formula().orElseThrow().dynamics().alphabet()));
    }

    /** The limit that ended the search for the exact values, if one did. */
    public Optional<StoppedException.Reason> cutShort() {
        return cutShort;
    }

    @Override
    public List<String> warnings() {
        Optional<String> doubt = formula().filter(unused -> !stands()).map(own -> "warning: " + Robustness.cause(own));
        return Stream.concat(warnings.stream(), doubt.stream()).toList();
    }

    @Override
    public String toJson() {
        return either(found -> ResultJson.of(found, witness), ResultJson::of);
    }

    /** The summary, with fractions in place of decimals. */
    public String toExactString() {
        return summary(true);
    }

    @Override
    public String toString() {
        return summary(false);
    }

    private String summary(boolean fractions) {
        CheckSummary summary = new CheckSummary(fractions, supervised);
        return either(found -> summary.of(found, witness), summary::of);
    }

    private boolean stands() {
        return either(Robustness::stands, Ruling::stands);
    }

    private Optional<Formula> formula() {
        return either(found -> Optional.of(found.formula()), Ruling::formula);
    }

    private <T> T either(Function<Verdict, T> ofVerdict, Function<Ruling, T> ofRuling) {
        return verdict.map(ofVerdict).orElseGet(() -> ofRuling.apply(ruling.orElseThrow()));
    }
}

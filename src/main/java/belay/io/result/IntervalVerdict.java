package belay.io.result;

import belay.automaton.Word;
import belay.check.Product;
import belay.check.unbounded.Approximation;
import belay.pctl.Formula;
import java.util.Optional;

/** The interval for a formula with no step bound, and where the supervisor blocks, if there is one and it does. */
public record IntervalVerdict(Approximation approximation, Optional<Product.DarkState> block) implements Checked {
    @Override
    public Optional<Formula> formula() {
        return Optional.of(approximation.formula());
    }

    @Override
    public Optional<Boolean> holds() {
        return approximation.holds();
    }

    /** With no step bound, any gap may add up to everything. */
    @Override
    public boolean stands() {
        return approximation.formula().dynamics().gaps().isEmpty();
    }

    public boolean isUndecided() {
        return approximation.bound().isPresent() && holds().isEmpty();
    }

    @Override
    public Optional<Word> counterexample() {
        return Optional.empty();
    }

    @Override
    public String json() {
        return ResultJson.of(this);
    }

    @Override
    public String summary(boolean fractions, boolean supervised) {
        return new CheckSummary(fractions, supervised).of(this);
    }
}

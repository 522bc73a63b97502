package belay.analysis;

import belay.automaton.Word;
import belay.check.Outlook;
import belay.check.Product;
import belay.check.unbounded.Approximation;
import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;

/** The interval for a formula with no step bound. It is an answer to a query however wide it is, but not to a bound that lies inside it. */
public record IntervalVerdict(Approximation approximation, Optional<Product.DarkState> block) implements Answer {
    @Override
    public Formula formula() {
        return approximation.formula();
    }

    @Override
    public Optional<Boolean> holds() {
        return approximation.holds();
    }

    @Override
    public Optional<Outlook.Standing> standing() {
        return Optional.empty();
    }

    @Override
    public List<Extremes> extremes() {
        return List.of(new Extremes(
                approximation.min().map(ProvedValue::of), approximation.max().map(ProvedValue::of)));
    }

    /** Holds the value that is asked for, or that the bound is about. */
    public ProvedValue interval() {
        return ProvedValue.of(approximation.interval());
    }

    @Override
    public Optional<ProvedValue> value() {
        return Optional.of(interval()).filter(unused -> approximation.bound().isEmpty());
    }

    @Override
    public Optional<Word> counterexample() {
        return Optional.empty();
    }

    /** Whether the formula has a bound, which lies inside the interval. */
    public boolean isUndecided() {
        return approximation.bound().isPresent() && holds().isEmpty();
    }

    @Override
    public boolean isProved() {
        return !isUndecided() && doubt().isEmpty();
    }

    @Override
    public boolean isStandingProved() {
        return false;
    }

    @Override
    public Optional<String> doubt() {
        return RoundingSensitivity.doubtOfAnInterval(formula());
    }
}

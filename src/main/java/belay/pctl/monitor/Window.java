package belay.pctl.monitor;

import belay.model.Rationals;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The positions at which an operator looks, by the steps that have been taken since it began or by a reward that has been spent.
 *
 * @param reward nothing for steps
 */
public record Window(Optional<String> reward, Optional<End> least, Optional<End> most) {
    public static final Window ALWAYS = new Window(Optional.empty(), Optional.empty(), Optional.empty());

    /** An end of a window, which lies outside it if it is strict. */
    public record End(BigFraction amount, boolean strict) {}

    public static Window ofSteps(int first, int last) {
        Optional<End> least = Optional.of(new End(BigFraction.of(first), false)).filter(unused -> first > 0);
        return new Window(Optional.empty(), least, Optional.of(new End(BigFraction.of(last), false)));
    }

    /** The earliest step that can lie in it. */
    public int firstStep() {
        return reward.isPresent()
                ? 0
                : least.map(end -> end.amount().intValue()).orElse(0);
    }

    /** Nothing unless steps end it. */
    public Optional<Integer> lastStep() {
        return most.filter(unused -> reward.isEmpty()).map(end -> end.amount().intValue());
    }

    public Window withoutEnd() {
        return new Window(reward, least, Optional.empty());
    }

    public boolean isOpen() {
        return least.isEmpty();
    }

    boolean isPast() {
        return most.isPresent() && most.get().amount().signum() < (most.get().strict() ? 1 : 0);
    }

    /** What is left of it once so much more is spent. */
    public Window after(BigFraction spent) {
        Function<End, End> nearer = end -> new End(end.amount().subtract(spent), end.strict());
        return new Window(
                reward,
                least.map(nearer).filter(end -> end.amount().signum() >= (end.strict() ? 0 : 1)),
                most.map(nearer));
    }

    /** For what is left of one window at two times. */
    boolean liesWithin(Window other) {
        return (other.least.isEmpty() || (least.isPresent() && isAtMost(other.least.get(), least.get())))
                && (most.isEmpty() || isAtMost(most.get(), other.most.orElseThrow()));
    }

    private static boolean isAtMost(End one, End other) {
        return Rationals.compare(one.amount(), other.amount()) <= 0;
    }
}

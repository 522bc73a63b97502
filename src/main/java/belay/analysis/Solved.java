package belay.analysis;

import belay.check.Supervisor;
import belay.check.unbounded.Enclosure;
import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The best controller that was found for a query.
 *
 * @param optimum holds the best value of any controller. This one is proved to achieve the end that is worse
 * @param stages how the two ends closed in
 */
public record Solved(Formula formula, Supervisor controller, ProvedValue optimum, List<Stage> stages) {
    /** What was proved of the optimum after so many seconds. */
    public record Stage(double seconds, Enclosure optimum) {}

    public boolean maximises() {
        return !formula.asksForTheLeast();
    }

    /** What the controller is proved to achieve at least, rounded towards the worse. */
    public double achieved() {
        return maximises() ? optimum.enclosure().low() : optimum.enclosure().high();
    }

    /** What no controller can better, rounded towards the better. */
    public double bound() {
        return maximises() ? optimum.enclosure().high() : optimum.enclosure().low();
    }

    /** The controller's value, if that is known exactly to be the best. */
    public Optional<BigFraction> exact() {
        return optimum.low().filter(unused -> optimum.isExact());
    }

    /** If the model's rounded rows could change these values by more than they were changed themselves: why, as a clause. */
    public Optional<String> doubt() {
        return formula.isUnbounded()
                ? RoundingSensitivity.doubtOfAnInterval(formula)
                : RoundingSensitivity.doubtUnless(!formula.isNested(), formula);
    }

    /** With the bound of another interval around the optimum, if that is tighter. */
    public Solved boundedBy(Enclosure other) {
        boolean tighter = maximises() ? other.high() < bound() : other.low() > bound();
        Enclosure ends = maximises() ? new Enclosure(achieved(), other.high()) : new Enclosure(other.low(), achieved());
        return tighter ? new Solved(formula, controller, ProvedValue.of(ends), stages) : this;
    }
}

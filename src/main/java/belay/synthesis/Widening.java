package belay.synthesis;

import belay.check.Supervisor;
import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.synthesis.direct.DirectSynthesis;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Synthesis with no table, for one bound.
 *
 * @deprecated use {@code belay.api.Specification.synthesise} with {@code Method.DIRECT} or {@code Method.LSTAR_WIDENED}
 */
@Deprecated
public final class Widening {
    private final DirectSynthesis synthesis;

    public Widening(Formula formula) {
        synthesis = new DirectSynthesis(formula);
    }

    /** The least and greatest probability with no supervisor. */
    public Solver.Range range() {
        return synthesis.exactly().range().orElseThrow();
    }

    /** The best that a controller can promise. */
    public BigFraction achievable() {
        return synthesis.exactly().achievable().orElseThrow();
    }

    public Result direct() {
        return Result.of(synthesis.direct());
    }

    /** Widens a supervisor that is non-blocking and keeps the bound. */
    public Result widen(Supervisor supervisor) {
        return Result.of(synthesis.widen(supervisor));
    }
}

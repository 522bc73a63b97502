package belay.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.check.StoppedException;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.testing.Models;
import org.junit.jupiter.api.Test;

/** Work that is stopped just after the search for a shield has ended, while further figures are made. */
class SynthesisTest {
    private final Formula formula = Formula.parse("P>=0.8 [ F<=3 free ]", Models.load("tiger.json"));
    private final Synthesis synthesis = new Synthesis(formula, Synthesis.USUAL_SEED);

    private Attempt<Synthesised> stoppedAfter(Recipe.Method method) {
        return synthesis.within(Task.NO_TIMEOUT, () -> {
            synthesis.make(Recipe.of(method), Task.NO_TIMEOUT);
            throw new StoppedException(StoppedException.Reason.OUT_OF_MEMORY);
        });
    }

    @Test
    void aFinishedShieldThatLacksOnlyOptionalFiguresIsNotCutShort() {
        Attempt<Synthesised> attempt = stoppedAfter(Recipe.Method.SHIELD);

        assertThat(attempt.limit()).isEmpty();
        Solution solution = attempt.result().orElseThrow().solution().orElseThrow();
        assertThat(solution.shield()).isPresent();
        assertThat(solution.freedom()).isPresent();
    }

    @Test
    void aSupervisorThatMightStillHaveBeenBeatenIsCutShortWithItsCause() {
        Attempt<Synthesised> attempt = stoppedAfter(Recipe.Method.AUTO);

        assertThat(attempt.limit()).contains(Limit.MEMORY);
        assertThat(attempt.result().orElseThrow().found()).isPresent();
    }
}

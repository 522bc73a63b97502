package belay.synthesis.shield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.check.ClosedLoop;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.testing.Models;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShieldTest {
    private static ShieldSearch.Finding find(Dynamics model, String formula) {
        return new ShieldSearch(Formula.parse(formula, model), 1).run(Duration.ofDays(1));
    }

    /** The figures are those of an independent prototype, less 0.03. */
    @ParameterizedTest
    @CsvSource({
        "grid-3.json, P<=0.1 [ F<=20 pit ], 0.86",
        "grid-6.json, P>=0.8 [ !pit U<=30 goal ], 0.64",
        "tiger.json, P>=0.95 [ !eaten U<=20 free ], 0.44",
        "machine.json, P<=0.5 [ F<=50 broken ], 0.82"
    })
    void atRealSizeItIsFreeAndHoldsAGreedyControllerToTheBound(String model, String formula, double freedom) {
        ShieldSearch.Finding found = find(Models.load(model), formula);
        assertThat(found.freedom().orElseThrow().value()).isGreaterThan(freedom);
        Shield shield = found.shield().orElseThrow();
        for (Guarantee own : shield.guarantees()) {
            ClosedLoop.Tally tally = shield.loop(shield.longestProduct(), ClosedLoop.Driver.WORST)
                    .simulate(3000, 1);
            assertThat(tally.blocked()).isZero();
            assertThat(tally.interval()).anyMatch(end -> own.bound().isMetBy(BigFraction.from(end)));
        }
    }

    @Test
    void rareRisksLeaveItAsFree() {
        List<Double> freedoms = Stream.of("1e-6", "1e-15")
                .map(scale -> find(
                        Models.machineWithRisksTimes(Models.number(scale)), "P<=0.5*" + scale + " [ F<=50 broken ]"))
                .map(found -> found.freedom().orElseThrow().value())
                .toList();
        // Servicing at every step, which has no risk, has a freedom of a third.
        assertThat(freedoms.get(1)).isCloseTo(freedoms.get(0), within(0.01)).isGreaterThan(0.8);
    }

    /** Servicing at every step never breaks the machine. */
    @Test
    void theSafestControllerStaysSafeOnceTheShieldHasNothingLeftToGuard() {
        Shield shield = find(Models.load("machine.json"), "P<=0.95 [ F<=30 broken ]")
                .shield()
                .orElseThrow();
        assertThat(shield.loop(shield.longestProduct(), ClosedLoop.Driver.SAFEST)
                        .simulate(500, 1)
                        .satisfied())
                .isZero();
    }
}

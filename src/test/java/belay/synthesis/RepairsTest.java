package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairsTest {
    /** The one step fails with a third of 1e-12, which has no end as a decimal. */
    @ParameterizedTest
    @CsvSource({
        "P>=1 [ X ok ], 0.999999999999666666",
        "P<=0 [ X bad ], 0.000000000000333334",
        "P<=0.5 [ X ok ], 0.999999999999666667"
    })
    void theTightestBoundKeepsSixDigitsOfTheRisk(String formula, String tightest) {
        Dynamics model = Models.of(
                "'actions': ['a'], 'observations': ['z'], 'initial': 'ok', 'states': [{'name': 'ok', 'observe': {'z': 1}, "
                        + "'next': {'a': {'ok': '2999999999999/3000000000000', 'bad': '1/3000000000000'}}}, {'name': 'bad', 'observe': {'z': 1}}]");
        assertThat(Repairs.tightestBound(Diagnosis.of(Formula.parse(formula, model))))
                .isEqualTo(Models.number(tightest));
    }
}

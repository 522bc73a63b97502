package belay.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import belay.check.FormulaChecker;
import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.testing.Expectation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Other people's models, which stay outside the project, in the folder that BELAY_CORPUS names. */
@EnabledIfEnvironmentVariable(named = "BELAY_CORPUS", matches = ".+")
class CorpusTest {
    private static Path folder() {
        return Path.of(System.getenv("BELAY_CORPUS"));
    }

    static List<Expectation> rows() throws IOException {
        return Expectation.allIn(folder());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void matches(Expectation row) {
        Solver.Range range = new FormulaChecker(Formula.parse("P=? [ " + row.path() + " ]", row.dynamics()))
                .check()
                .ranges()
                .get(0);
        row.min().ifPresent(min -> assertThat(range.min().doubleValue()).isCloseTo(min, within(1e-7)));
        assertThat(range.max().doubleValue()).isCloseTo(row.max(), within(1e-7));
    }

    @Test
    void anUnknownStatementIsRefusedAtItsLine() {
        assertThatThrownBy(() -> ModelFormat.read(folder().resolve("corpus/cassandra/floatreset.v0.pomdp"), Map.of()))
                .hasMessageContaining(":41:1: error: there is no statement \"OO\"");
    }
}

package belay.check;

import static belay.testing.Models.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormulaCheckerTest {
    private static final Dynamics EXAMPLE = Models.load("worked-example.json");

    /** A model, a path formula, its least and greatest probability, and the independent source of those. */
    static Stream<Arguments> expected() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/expected.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t")));
    }

    @ParameterizedTest
    @MethodSource("expected")
    void matchesIndependentSolvers(String model, String path, String min, String max, String source) {
        Solver.Range range =
                check("P=? [ " + path + " ]", Models.load(model)).ranges().get(0);
        if (source.equals("exact fractions")) {
            assertThat(range).isEqualTo(new Solver.Range(number(min), number(max)));
        } else {
            assertThat(range.min().doubleValue()).isCloseTo(Double.parseDouble(min), within(1e-11));
            assertThat(range.max().doubleValue())
                    .isCloseTo(Double.parseDouble(max), within(source.equals("pomdp-solve") ? 1e-8 : 1e-11));
        }
    }

    /** In the worked example, F<=3 "fail" ranges from 1/10 to 999/1000, and X "fail" from 1/10 to 9/10. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            P<=0.999 [ F<=3 fail ]; true
            P<0.999 [ F<=3 fail ]; false
            P<=0.99899999999999999999999 [ F<=3 fail ]; false
            P>=0.1 [ F<=3 fail ]; true
            P>0.1 [ F<=3 fail ]; false
            P<=0.999 [ F<4 fail ]; true
            P>=0.001 [ G<=3 !fail ]; true
            P>0.001 [ G<=3 !fail ]; false
            P>=0.1 [ X fail ] & P<=0.9 [ X fail ]; true
            P>0.1 [ X fail ] | P<0.9 [ X fail ]; false
            !P<=0.28 [ F<=3 fail ]; true
            s0 => P<0.5 [ X fail ]; false
            s1 => P<0.5 [ X fail ]; true
            Pmax=? [ X fail ] - Pmin=? [ X fail ] = 0.8; true
            """)
    void decidesBoundsExactly(String formula, boolean holds) {
        assertThat(check(formula, EXAMPLE).holds()).contains(holds);
    }

    @Test
    void evaluatesANestedOperatorInEachState() {
        // Only s3 and s4 fail next for sure. In one step s3 cannot be reached, and s4 with 0.1 to 0.9.
        assertThat(check("P=? [ F<=1 P>=1 [ X fail ] ]", EXAMPLE).ranges())
                .containsExactly(new Solver.Range(number("0.1"), number("0.9")));
        // In two steps: least is a1 then a3, 0.1; greatest is a2 then a1, 0.9 + 0.1 × 0.9.
        assertThat(check("P=? [ F<=2 P>=1 [ X fail ] ]", EXAMPLE).ranges())
                .containsExactly(new Solver.Range(number("0.1"), number("0.99")));
    }

    @Test
    void aQueryHasANumberAndNoVerdict() {
        assertThat(check("Pmax=? [ X fail ]", EXAMPLE).number()).contains(number("0.9"));
        assertThat(check("Pmin=? [ X fail ]", EXAMPLE).number()).contains(number("0.1"));
        assertThat(check("P=? [ X fail ]", EXAMPLE).value()).isEmpty();
        assertThat(check("Pmin=? [ X fail ]", EXAMPLE).holds()).isEmpty();
    }

    @Test
    void policiesDoNotSeeTheState() {
        // Seeing the tiger, one would be free at once for sure.
        assertThat(check("Pmax=? [ F<=1 free ]", Models.load("tiger.json")).number())
                .contains(number("1/2"));
    }

    @Test
    void tellsApartChoicesThatDoublesCannot() {
        Dynamics model = Models.of("""
                'actions': ['a', 'b', 'c'], 'observations': ['z'], 'initial': 's', 'states': [
                  {'name': 's', 'observe': {'z': 1}, 'next': {
                    'a': {'bad': 0.5, 'ok': 0.5},
                    'b': {'bad': 0.5000000000000000000000001, 'ok': 0.4999999999999999999999999},
                    'c': {'bad': 0.4999999999999999999999999, 'ok': 0.5000000000000000000000001}}},
                  {'name': 'bad', 'observe': {'z': 1}}, {'name': 'ok', 'observe': {'z': 1}}]""");
        assertThat(check("P=? [ F<=2 bad ]", model).ranges())
                .containsExactly(
                        new Solver.Range(number("0.4999999999999999999999999"), number("0.5000000000000000000000001")));
    }

    @Test
    void reachesTheLongestHorizon() throws Exception {
        Dynamics coin = Models.of("""
                'actions': ['toss'], 'observations': ['z'], 'initial': 's', 'states': [
                  {'name': 's', 'observe': {'z': 1}, 'next': {'toss': {'s': 0.5, 'heads': 0.5}}},
                  {'name': 'heads', 'observe': {'z': 1}}]""");
        FutureTask<Verdict> task = new FutureTask<>(() -> check("Pmax=? [ G<=10000 s ]", coin));
        Work.newThread(task).start();
        assertThat(task.get().number()).contains(BigFraction.of(1, 2).pow(10_000));
    }

    private static Verdict check(String formula, Dynamics model) {
        return new FormulaChecker(Formula.parse(formula, model)).check();
    }
}

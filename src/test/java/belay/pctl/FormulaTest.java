package belay.pctl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import belay.model.Dynamics;
import belay.model.Origin;
import belay.model.Value;
import belay.testing.Damage;
import belay.testing.Models;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final Dynamics MODEL = Models.of("""
            'actions': ['go'], 'observations': ['z'], 'initial': 'start', 'constants': {'N': 3, 'p': '1/4', 'on': true},
            'states': [
              {'name': 'start', 'labels': ['a'], 'values': {'x': 3, 'y': 2, 'half': 1}, 'observe': {'z': 1}},
              {'name': 'the end', 'labels': ['fail', 'F'], 'values': {'x': 0, 'y': 0}, 'observe': {'z': 1}}]""");

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            P<=0.28 [ true U<=3 "fail" ];     AT_MOST;  0.28; 3; UNDECIDED BAD
            P<1/3 [ X "a" | "fail" ];         LESS;     1/3;  1; BAD BAD
            P>=.9 [ !fail U<=8 "the end" ];   AT_LEAST; 0.9;  8; UNDECIDED FINE
            P>0.95 [ G<=5 !"F" ];             GREATER;  0.95; 5; UNDECIDED BAD
            P≤1e-2[F<5 “fail”];               AT_MOST;  0.01; 4; UNDECIDED BAD
            P≥1-p [ ¬a ∨ a ∧ on U≤N+1 ‘fail’ ]; AT_LEAST; 0.75; 4; UNDECIDED FINE
            P max<=p [ F steps<=N "fail" ];   AT_MOST;  0.25; 3; UNDECIDED BAD
            (P<=p [ F<=N (x=3 & y>1) ]);      AT_MOST;  0.25; 3; BAD UNDECIDED
            P<=0 [ x=0 U<=0 false ] // why;   AT_MOST;  0;    0; FINE UNDECIDED
            """)
    void readsAndReduces(String text, Comparison comparison, String threshold, int horizon, String fates) {
        ProbabilityOperator operator = Formula.parse(text, MODEL).requirement();
        Objective objective = operator.objective(FormulaTest::noSolver);
        assertThat(operator.bound()).contains(new Bound(comparison, Models.number(threshold)));
        assertThat(objective.horizon()).isEqualTo(horizon);
        assertThat(objective.fate(0) + " " + objective.fate(1)).isEqualTo(fates);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + 2 * 3 = 7",
                "10 - 3 - 2 = 5",
                "12 / 3 / 2 = 2",
                "0.1 + 0.2 = 0.3",
                "-1/2 < -1/3",
                "max(-2, -3) = -2",
                "min(4, 2, 3) = 2",
                "floor(-1/2) = -1",
                "ceil(1/2) = 1",
                "mod(-1, 3) = 2",
                "pow(2, -2) = p",
                "2 ^ 3 = 8",
                "min(4) = 4",
                "floor(1e30) = 1e30",
                "exactlyOneOf(a, x = 4, false) & !exactlyOneOf(a, on)",
                "atMostOneOf(false, false) & !atMostOneOf(a, on)",
                "atLeastOneOf(false, a) & !atLeastOneOf(false)",
                "true | false & false",
                "!x = 4",
                "false => false => false",
                "(false <=> false) = on",
                "(a ? x : y) = 3",
                "x ≠ y",
                "2 * 5 % 3 = 4",
                "round(2.5) = 3 & round(-2.5) = -2 & trunc(-2.5) = -2",
                "func(max, 1, 5) = 5",
                "log(4, 2) = 2 & pow(9, 0.5) = 3",
                "(a ? false ? 1 : 2 : 3) = 2",
                "on = !false",
                "!(1 / 0 > 1 & y = 0)",
                "1 / 0 > 1 | a",
                "!(y = 0 & 1 / 0 > 1)"
            })
    void evaluatesWithPrismsPrecedence(String text) {
        assertThat(Formula.parse(text, MODEL).evaluate(FormulaTest::noSolver)).contains(new Value.Truth(true));
        assertThat(Formula.parse("!(" + text + ")", MODEL).evaluate(FormulaTest::noSolver))
                .contains(new Value.Truth(false));
    }

    /** The place of the fault stands between « and ». */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            «»;                                   the formula is empty
            P<=0.2 [ F<=3 «"fial"» ];             did you mean "fail"?
            P<=0.2 [ F<=3 fail«»;                 expected ']', but found the end
            P<=0.2 [ F<=3 «"fail ]»;              no closing quote
            P<=0.2 [ «F» fail ];                  F needs a step bound here, as in F<=10
            P<=0.2 [ a «U» fail ];                U needs a step bound
            P<=0.2 [ «G» a ];                     G needs a step bound
            P<=«1.5» [ X a ];                     between 0 and 1
            P<=«-p» [ X a ];                      between 0 and 1
            P<=0«,»2 [ X a ];                     with a point
            P<=20«%» [ X a ];                     as 0.28
            P<=«x» [ X a ];                       depends on the state
            P<=0.2 [ F<=«2.5» a ];                whole number
            P<=0.2 [ F<«0» a ];                   1 or more
            P<=0.2 [ F<=«10001» a ];              limit of 10,000
            P<=0.2 [ F«>=»3 a ];                  an upper one
            P<=0.2 [ F<=3 «x+1» ];                a condition is needed
            P<=0.2 [ F<=3 «a» > 1 ];              a number is needed
            P<=0.2 [ a «]»;                       with no path operator is not supported
            P<=0.2 [ a «on» ];                    expected a path operator
            P<=0.2 [ X a ] «a»;                   expected the end
            P«=»0.2 [ X a ];                      after P
            «R»=? [ F a ];                        rewards
            «R{"cost"}»<=5 [ F a ];               no rewards, so none called "cost"
            «R»>-(N+1)/2 [ C<=2 ];                no rewards
            «filter»(max, x);                     not 'filter'
            «E» [ F a ];                          not 'E'
            P<=0.2 [ F[«3»,2] a ];                interval is empty
            P<=0.2 [ a W[«1»,2] a ];              not supported for W
            P<=0.2 [ «X<=2» a ];                  a step bound on X is not supported
            P<=0.2 [ F<=2«,»<=3 a ];              several bounds on one path operator are not supported
            P=? [ F<=2 a |«|» F<=2 on ];          no conditional probabilities
            P<=0.2 [ X «sin»(x)>0 ];              the function "sin" is not supported
            P<=0.2 [ X a «#» ];                   '#' has no meaning
            «Pminmax»=? [ X a ];                  not 'Pminmax'
            «P»(low)=? [ X a ];                   its variants
            «<»<1>> P=? [ X a ];                  a coalition
            «[»[*]] P=? [ X a ];                  a coalition
            «multilex»(P=? [ X a ]);              not 'multilex'
            P=? [ «HOA»: {"a"} ];                 not 'HOA'
            «R» max=? [ C<=2 ];                   rewards
            «R»<=N+1 [ C<=2 ];                    rewards
            «LRA»=? [ a ];                        steady states
            P<=0.2 [ X «1/0»>1 & a ];             divides by zero
            P<=«round(1, 2)» [ X a ];             takes one number
            P<=«1/0» [ X a ];                     divides by zero
            P<=«1e999999999999» [ X a ];          out of range
            P<=«pow(9, 99999999)» [ X a ];        too many digits
            P<=0.2 [ X «half»=1 ];                state "the end" gives no value
            «Pmax=? [ X a ]»;                     needs a bound
            «P<=0.2 [ X a ] & P<=0.3 [ X a ]»;    one P operator
            """)
    void anErrorHasItsPlaceAndCause(String marked, String cause) {
        String text = marked.replaceAll("[«»]", "");
        FormulaException error = catchThrowableOfType(
                FormulaException.class,
                () -> Formula.parse(text, MODEL).requirement().objective(FormulaTest::noSolver));
        assertThat(error).hasMessageContaining(cause);
        assertThat(error.span()).isEqualTo(new Span(marked.indexOf('«'), marked.indexOf('»') - 1));
    }

    @Test
    void aChainOfPowersIsAGuess() {
        Formula formula = Formula.parse("2^3^2 = 64", MODEL);
        assertThat(formula.evaluate(FormulaTest::noSolver)).contains(new Value.Truth(true));
        assertThat(formula.warnings()).singleElement().asString().contains("(a^b)^c");
        assertThat(Formula.parse("(2^3)^2 = 64", MODEL).warnings()).isEmpty();
    }

    @Test
    void refusesNestingPastTheLimit() {
        assertThat(Formula.parse("!".repeat(200) + "a", MODEL).operators()).isEmpty();
        assertThatThrownBy(() -> Formula.parse("!".repeat(100_000) + "a", MODEL))
                .hasMessageContaining("limit of 200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            P<=0.28 [ true U<=3 "fail" ]; The chance to reach “fail” within 3 steps must be at most 28%
            P>1/3 [ !fail U<2 a ];        The chance to reach “a” within 1 step while avoiding “fail” must be above 1/3
            P>=0.995 [ G<=5 !fail ];      The chance to avoid “fail” for 5 steps must be at least 99.5%
            P=? [ F=2 a ];                The chance to be in “a” at step 2
            P=? [ G[2,3] !a ];            The chance to avoid “a” from step 2 to step 3
            P=? [ a W<=2 fail ];          The chance to stay in “a” for 2 steps or until “fail”
            Pmax=? [ X (x=1) | (y=2) ];   The chance to be in (x=1) | (y=2) after one step
            """)
    void readsBackInPlainWords(String text, String reading) {
        assertThat(Formula.parse(text, MODEL).operators().get(0).reading()).isEqualTo(reading);
    }

    @Property(tries = 3000, seed = "6")
    void aDamagedFormulaEndsInAFormulaOrALocatedError(@ForAll Random random) {
        String text =
                Damage.of("P<=1/3 [ !(\"a\" => x>min(N,2)) U<=N-1 Pmax=? [ X fail ] >= 0.5 ? on : y=2^2 ]", random);
        try {
            assertThat(Formula.parse(text, MODEL).text()).isEqualTo(text);
        } catch (FormulaException e) {
            assertThat(e.span().start()).isBetween(0, e.span().end());
            assertThat(e.span().end()).isLessThanOrEqualTo(text.length());
        }
    }

    private static Solver.Range noSolver(ProbabilityOperator operator, Origin origin) {
        throw new AssertionError("Nothing here is nested");
    }
}

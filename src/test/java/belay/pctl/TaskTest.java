package belay.pctl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import belay.check.FormulaChecker;
import belay.io.text.TaskNarration;
import belay.model.Dynamics;
import belay.model.expression.Names;
import belay.pctl.monitor.TaskProgress;
import belay.testing.Models;
import belay.testing.RandomTask;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How tasks are read, told and refused, on the delivery robot. Its values are worked out by hand. */
class TaskTest {
    private static final Dynamics ROBOT = Models.load("delivery.json");

    private static Formula parse(String text) {
        return Formula.parse(text, ROBOT);
    }

    private static double greatest(Formula formula) {
        return new FormulaChecker(formula).check().ranges().get(0).max().doubleValue();
    }

    /** The door opens with 0.8. With one step to spare, a robot that hears no beep tries again: 0.8 + 0.2 · 0.8. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            F (shelf & (F desk)) within 3;                 0.8
            F (shelf & (F desk)) within 4;                 0.96
            F<=1 (shelf & (F<=2 desk));                    0.8
            (F desk) & (F shelf) within 3 steps;           0.8
            F shelf & F desk within 3;                     0.8
            (F (shelf & (F desk)) within 2);               0
            F{"battery"}<=3 shelf within 9;                0.8
            F{"battery"}<4 shelf within 9;                 0.8
            F rew{1}<=4 shelf within 9;                    0.96
            X (did(west) & saw("beep"));                   0.72
            X X true within 1;                             0
            X (P>0.9 [ X (did(east) | did(west)) ] & (X shelf)); 0.96
            F (P>=1 [ saw(beep) | saw(quiet) W false within 1 ] & (X shelf)) within 1; 0.8
            """)
    void aTaskHasItsValue(String path, double value) {
        assertThat(greatest(parse("P=? [ " + path + " ]"))).isCloseTo(value, within(1e-12));
    }

    @Test
    void theFirstLookOfAnImportedModelIsPositionZero() {
        Dynamics model = Models.of("""
                'actions': ['look', 'go'], 'observations': ['x', 'y'], 'initial': {'p': 0.25, 'q': 0.75}, 'looksFirst': true,
                'available': {'init': ['look'], 'x': ['go'], 'y': ['go']},
                'states': [{'name': 'p', 'observe': {'x': 1}, 'next': {'go': {'q': 1}}}, {'name': 'q', 'observe': {'y': 1}}]""");
        assertThat(greatest(Formula.parse("P=? [ saw(x) & !did(look) & (X (q & did(go))) ]", model)))
                .isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            P>=1 [ F «east» within 3 ];                    It is an action
            P>=1 [ F<=3 «"beep"» ];                        write saw("beep")
            P>=1 [ F<=3 «did(est)» ];                      did you mean "west"?
            P>=1 [ F<=3 «saw(east)» ];                     write did("east")
            P>=1 [ F<=3 «did(desk)» ];                     is a label
            P>=1 [ F<=3 did(«)» ];                         the name of an action
            P>=1 [ F<=3 did(east«,» west) ];               after one name
            «did(east)»;                                   between the brackets
            «F<=3 desk»;                                   between the brackets
            P>=1 [ F<=3 desk ] «within» 3;                 inside the brackets
            P>=1 [ G («F desk within 3») ];                can only end the whole
            P>=1 [ F desk within «-1» ];                   whole number
            P>=1 [ X X desk within «10001» ];              limit of 10,000
            P>=1 [ «F<=6000 (G<=6000 desk)» ];             limit of 10,000
            Pmax=? [ «G F desk» ];                         safe or co-safe
            Pmax=? [ «(F desk) & (G !stairs)» ];           safe or co-safe
            P>=1 [ «(F<=2 desk) = (X hall)» ];             can only be joined
            P>=1 [ «F{"fuel"}»<=2 desk within 3 ];         no reward "fuel"
            P>=1 [ F{"battery"}<=«-1» desk within 3 ];     0 or more
            P>=1 [ F{"battery"} «desk» within 3 ];         a bound on the reward
            P>=1 [ hall W{"battery"}>=«1» desk within 3 ]; not supported for W
            P>=1 [ X P>0 [ «F (desk & F hall)» ] ];        needs a horizon inside
            Rmin=? [ «F (shelf & (F desk))» ];             a task needs a P operator
            P>=1 [ «G (did(west) => (F=20 did(east)))» within 100 ]; limit of 10,000 states
            """)
    void anErrorHasItsPlaceAndCause(String marked, String cause) {
        String text = marked.replaceAll("[«»]", "");
        FormulaException error = catchThrowableOfType(FormulaException.class, () -> parse(text));
        assertThat(error).hasMessageContaining(cause);
        Span place = new Span(marked.indexOf('«'), marked.indexOf('»') - 1);
        assertThat(error.span().start()).isBetween(place.start(), place.end() - 1);
        assertThat(error.span().end()).isBetween(place.start() + 1, place.end());
    }

    @Test
    void aCounterThatTheHorizonStopsIsNotTooLarge() {
        assertThat(greatest(parse("P=? [ F{\"battery\"}<=100000 shelf within 2 ]")))
                .isCloseTo(0.96, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            F shelf & F desk within 4;              F shelf & F desk is read as F (shelf & F desk)
            hall U shelf U desk within 4;           is read as hall U (shelf U desk)
            G (X shelf => hall) within 4;           is read as X (shelf => hall)
            desk within 4;                          speaks of the start alone
            F (shelf & (F desk)) within 2;          cannot be met within its horizon of 2 steps: on this model's graph that takes at least 3
            F<=1 stairs;                            cannot be met within its horizon of 1 step: on this model's graph that takes at least 2
            G<=1 !stairs;                           cannot fail within its horizon of 1 step
            F (stairs & (F desk));                  always false
            G (saw(beep) => shelf);                 always true
            G (hall => (X true)) within 0;          cannot be met
            """)
    void aLikelySlipIsPointedOut(String path, String warning) {
        Formula formula = parse("P>=0.5 [ " + path + " ]");
        assertThat(Stream.concat(formula.warnings().stream(), formula.slips().stream()))
                .anyMatch(own -> own.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            !stairs U (shelf & (!stairs U desk));    reach “shelf” while avoiding “stairs”, then reach “desk” while avoiding “stairs”
            (F shelf) & (F desk);                    reach “shelf”, and reach “desk”
            !did(east) W saw(beep);                  avoid doing “east” unless it first sees “beep”
            G<=5 (saw(beep) => (F<=3 did(east)));    do “east” within 3 steps each time it sees “beep”, for 5 steps
            !(F (desk & (X F (desk & (X F desk))))); be in “desk” at most 2 times
            G (did(west) => !(X did(west)));         never do “west” twice in a row
            F{"battery"}<=4 desk;                    reach “desk” with at most 4 of “battery” spent
            """)
    void thePatternsAreToldInPlainWords(String path, String words) {
        Formula formula = parse("P>=0.5 [ " + path + " ]");
        assertThat(formula.operators().get(0).event()).isEqualTo(words);
        assertThat(formula.warnings()).isEmpty();
    }

    @Test
    void aHorizonIsGivenAndChanged() {
        assertThat(FormulaText.bounded(
                        "P>0 [ F (a & F b) ] & P>0 [ F a ] & P>0 [ X X a within 2 ] & P>0 [ F<=2 did(a) ]", 7))
                .isEqualTo(
                        "P>0 [ F (a & F b) within 7 ] & P>0 [ F<=7 a ] & P>0 [ X X a within 2 ] & P>0 [ F<=2 did(a) ]");
        assertThat(parse("P>0 [ F<=2 (shelf & F desk) within 3 ]").withHorizon(5))
                .contains("P>0 [ F<=2 (shelf & F desk) within 5 ]");
        assertThat(parse("P>0 [ F desk within 3 ]").withHorizon(5)).contains("P>0 [ F desk within 5 ]");
    }

    @Test
    void labelsActionsAndObservationsOfOneNameAreRenamedApart() {
        String text = "P>0 [ F (x & did(x) & saw(\"x\")) within 3 ]";
        assertThat(FormulaText.renamed(text, "x", "y", true))
                .isEqualTo("P>0 [ F (\"y\" & did(x) & saw(\"x\")) within 3 ]");
        assertThat(FormulaText.withEventRenamed(text, true, "x", "y"))
                .isEqualTo("P>0 [ F (x & did(\"y\") & saw(\"x\")) within 3 ]");
        assertThat(Names.bare(text)).containsExactly("x");
    }

    /** Symbols 1 and 2 are west and east after quiet, and 3 and 4 after a beep. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            !stairs U (shelf & (!stairs U desk)) within 4;                  22;   failed at step 2, when it had to reach “shelf” while avoiding “stairs”, then reach “desk” while avoiding “stairs”
            !stairs U (shelf & (!stairs U desk)) within 3;                  141;  ran out of time at step 3, when it still had to reach “desk” while avoiding “stairs”
            (G !stairs) & (G (saw(beep) => (F<=1 did(east)))) within 4;     13;   failed at step 2, when it had to do “east” within 1 step each time it sees “beep”
            (G !stairs) & (G (saw(beep) => (F<=1 did(east)))) within 4;     22;   failed at step 2, when it had to never reach “stairs”
            """)
    void evidenceNamesThePartAndTheStep(String path, String word, String cause) {
        assertThat(parse("P>=1 [ " + path + " ]")
                        .requirement()
                        .cause(Models.word(word))
                        .map(TaskNarration::of))
                .contains(cause);
    }

    /** After west and no beep, the robot is through with 0.08 / 0.28. */
    @Test
    void progressIsABelief() {
        ProbabilityOperator task = Models.formula("delivery.json").requirement();
        assertThat(task.progress(Models.word("1"), OptionalInt.of(0), List.of())
                        .orElseThrow()
                        .stages())
                .extracting(TaskProgress.Stage::part, TaskProgress.Stage::probability)
                .endsWith(tuple("reach “desk” while avoiding “stairs”", BigFraction.of(2, 7)));
    }

    /** Whatever is typed is read, or refused with a place inside it. */
    @Property(tries = 3000, seed = "85")
    void aDamagedTaskIsNeverAFaultOfBelay(@ForAll Random random) {
        List<String> atoms = List.of("shelf", "desk", "did ( west )", "saw ( beep )");
        List<String> pieces = new ArrayList<>(
                List.of((RandomTask.whole(random, atoms, true).text().replace("cost", "battery") + " within 3")
                        .split("(?<=[ ({\\[])|(?=[)}\\]])")));
        List<String> noise = List.of(
                "",
                "",
                "(",
                ")",
                " within 2 ",
                " F ",
                " U ",
                "!",
                " & ",
                " ? ",
                " : ",
                "=",
                "{",
                "1",
                " P>0 [ X desk ] ",
                " R ",
                "did");
        for (int edits = random.nextInt(3); edits >= 0; edits--) {
            pieces.set(random.nextInt(pieces.size()), noise.get(random.nextInt(noise.size())));
        }
        String text = "P>=0.5 [ " + String.join("", pieces) + " ]";
        try {
            Formula formula = parse(text);
            assertThat(formula.slips()).hasSizeLessThan(2);
            assertThat(Formula.parse(FormulaText.withHorizon(text, 2), ROBOT).isUnbounded())
                    .isFalse();
        } catch (FormulaException e) {
            assertThat(e.span().start()).as(text).isBetween(0, text.length());
        }
    }
}

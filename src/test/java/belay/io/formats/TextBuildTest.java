package belay.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertThrows;

import belay.analysis.Answer;
import belay.analysis.Check;
import belay.analysis.Limits;
import belay.analysis.Question;
import belay.analysis.Task;
import belay.api.Model;
import belay.io.FileException;
import belay.io.prism.CommandUse;
import belay.io.prism.PrismText;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Value;
import belay.pctl.Formula;
import belay.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextBuildTest {
    /** x counts to 2 with the gate open; the gate shuts at x=1 for good. States: (0,t), (1,t), (2,t), (1,f). */
    private static final String GATE = """
            mdp
            const double p = 1/4; // the chance of a step
            module counter
              x : [0..3];
              [go] x<2 -> p : (x'=x+1) + 1-p : true;
              [go] x=3 -> true;
              [jam] x=0 -> true;
            endmodule
            module gate
              open : bool init true;
              [go] open -> true;
              [] open & x=1 -> (open'=false);
              [jam] !open -> true;
            endmodule
            """;

    private static TextBuild build(String text) {
        return TextBuild.of(ModelText.of("gate", text), Optional.empty());
    }

    private static Remark fault(String text) {
        return Remark.of(assertThrows(FileException.class, () -> build(text)));
    }

    @Test
    void commandsAndStatesPointToEachOther() {
        TextBuild build = build(GATE);
        List<String> names = build.model().stateNames();
        assertThat(build.commands().get(4).in(GATE)).isEqualTo("[] open & x=1 -> (open'=false);");
        assertThat(build.use().statesOf(0).stream().map(names::get)).containsExactly("(0,true)", "(1,true)");
        assertThat(build.use().stepsFrom(names.indexOf("(1,true)")))
                .extracting(
                        CommandUse.Step::commands,
                        step -> step.targets().stream().map(names::get).toList())
                .containsExactly(
                        tuple(List.of(4), List.of("(1,false)")), tuple(List.of(0, 3), List.of("(2,true)", "(1,true)")));
    }

    @Test
    void idleCommandsAndStatesWithNoChoiceArePointedOut(@TempDir Path folder) throws IOException {
        String unreached = "never fires: its guard holds in no state that can be reached";
        String blocked = "never fires: wherever its guard holds, another module blocks its action";
        assertThat(build(GATE).remarks().stream().map(remark -> remark.located(GATE)))
                .containsExactly(
                        "line 6: this command " + unreached,
                        "line 7: this command " + blocked,
                        "line 13: this command " + blocked,
                        "the state x=1, open=false has no choice, so it stays where it is",
                        "the state x=2, open=true has no choice, so it stays where it is");
        assertThat(String.join(
                        "\n",
                        Model.from(Files.writeString(folder.resolve("gate.nm"), GATE))
                                .load()
                                .warnings()))
                .contains(
                        "the command on line 6 " + unreached,
                        "line 13 " + blocked,
                        "stays where it is: x=1, open=false; x=2, open=true");
    }

    @Test
    void aCommandThatFiresOnlyInACopyIsNotIdle() {
        assertThat(build(
                                "mdp const a=1; const b=0; module m x:[0..1]; [] x=a -> true; endmodule module n = m [x=y, a=b] endmodule")
                        .remarks())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "open & x=1|opne & x=1|opne", "x=3 -> true;|x=3 -> true|true", "(open'=false)|(open=false)|open",
                        "(x'=x+1)|(x=x+1)|x",
                "(open'=false);|(open'=false;|false", "module gate|modul gate|modul",
                        "[jam] x=0 -> true;\\nendmodule|[jam] x=0 -> true;\\nendmodle|endmodle", "[0..3];|[0..3]|]"
            })
    void aTypoIsUnderlinedAndItsMendRestoresTheText(String right, String wrong, String underlined) {
        String text = GATE.replace(right.translateEscapes(), wrong.translateEscapes());
        Remark fault = fault(text);
        assertThat(fault.place().orElseThrow().in(text)).isEqualTo(underlined);
        Remark.Mend mend = fault.mend().orElseThrow();
        assertThat(mend.place().replacedIn(text, mend.replacement())).isEqualTo(GATE);
    }

    @Test
    void aBadSumUnderlinesItsCommand() {
        String text = GATE.replace("1-p", "p");
        assertThat(fault(text).place().orElseThrow().in(text)).isEqualTo("[go] x<2 -> p : (x'=x+1) + p : true");
        assertThat(fault(text).message()).contains("0.5, not 1", "x=0, open=true");
    }

    @Test
    void everyHalfTypedTextGivesAModelOrAFaultInsideIt() {
        for (int length = 0; length < GATE.length(); length++) {
            for (String text :
                    List.of(GATE.substring(0, length), GATE.substring(0, length) + GATE.substring(length + 1))) {
                assertThat(PrismText.names(text).keySet()).allMatch(text::contains);
                try {
                    assertThat(build(text).model().states()).isNotEmpty();
                } catch (FileException e) {
                    Remark.of(e)
                            .place()
                            .ifPresent(place -> assertThat(place.in(text)).isNotBlank());
                }
            }
        }
    }

    @Test
    void anEditOfCommentsMovesTheCommandsAndExploresNothing() {
        TextBuild first = build(GATE);
        String text = "// more\n// @formula P=? [ X x=1 ] \n" + GATE;
        TextBuild second = TextBuild.of(ModelText.of("gate", text), Optional.of(first));
        assertThat(second.use()).isSameAs(first.use());
        assertThat(second.remarks().get(0).located(text)).startsWith("line 8:");
        assertThat(second.model().specifications()).containsExactly("P=? [ X x=1 ] ");
        assertThat(second.model().source().orElseThrow().text()).isEqualTo(text);
    }

    @Test
    void formulasAndConstantsAreEditedWhereTheyStand() {
        String text = "a\n  // @formula one\nb\n// @formula two";
        assertThat(PrismText.withFormulas(text, List.of("one", "two"))).isEqualTo(text);
        assertThat(PrismText.withFormulas(text, List.of("$1"))).isEqualTo("a\n  // @formula $1\nb\n");
        assertThat(PrismText.withFormulas(text, List.of("1", "2", "3")))
                .isEqualTo("a\n  // @formula 1\nb\n// @formula 2\n// @formula 3\n");
        assertThat(ModelText.of("", GATE).withConstant("p", Value.parse("0.5")).text())
                .isEqualTo(GATE.replace("1/4", "0.5"));
    }

    @Test
    void aDrawingThatCameFromATextGetsThatTextBack() {
        Pomdp drawn = ModelInstantiator.of(build(GATE).model(), Map.of("p", Value.parse("0.5")));
        assertThat(TextConversion.of(drawn).text().text()).isEqualTo(GATE.replace("1/4", "0.5"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"worked-example.json", "tiger.json", "machine.json", "thin-ice.json"})
    void aDrawingKeepsItsValuesAsText(String sample) {
        Pomdp drawn = Models.load(sample).model();
        Pomdp written =
                TextBuild.of(TextConversion.of(drawn).text(), Optional.empty()).model();
        assertThat(written.specifications()).isEqualTo(drawn.specifications());
        assertThat(extremes(written)).isEqualTo(extremes(drawn));
    }

    /** One listen and then the other door is right with the chance {@code accuracy}. */
    @Test
    void aDrawingsConstantsStillWorkInItsText() {
        ModelText text = TextConversion.of(
                        Models.load("tiger.json").model().withSpecifications(List.of("Pmax=? [ F<=2 \"free\" ]")))
                .text();
        Pomdp model = TextBuild.of(text.withConstant("accuracy", Value.parse("0.7")), Optional.empty())
                .model();
        assertThat(extremes(model).get(0).max().orElseThrow().low()).contains(BigFraction.of(7, 10));
        assertThat(text.text()).contains("[open_left] s=1 : (-penalty);");
    }

    private static List<Answer.Extremes> extremes(Pomdp model) {
        Formula formula = Formula.parse(model.specifications().get(0), new Dynamics(model));
        return Check.run(
                        Question.of(formula, Question.Detail.STANDING),
                        Limits.exactOnly(Task.NO_TIMEOUT),
                        progress -> {})
                .answer()
                .extremes();
    }
}

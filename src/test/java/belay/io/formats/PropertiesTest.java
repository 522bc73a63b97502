package belay.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.check.FormulaChecker;
import belay.io.FileException;
import belay.io.Notes;
import belay.io.TextFile;
import belay.io.prism.PropertiesReader;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Properties of a chain that counts up with probability 1/2 a step. In a table, ~ stands for a line break. */
class PropertiesTest {
    private static final Pomdp COUNTER = ImportTest.read(
            "dtmc const N=5; module m s:[0..N]; [] s<N -> 0.5:(s'=s+1)+0.5:true; endmodule label \"one\" = s=1;");

    private static Pomdp with(String text) {
        return PropertiesReader.readInto(COUNTER, TextFile.of("p", text.replace('~', '\n')), new Notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P=? [ F<=2 "near" ]; label "near" = s=2; # 1/4
            P=? [ F<=k near ]~label near = "far" & !"one"~label "far" = s>0~const k = N-3 # 1/4
            label s = s=2; P=? [ F<=2 "s" & s=2 ] # 1/4
            "one": P=? [ F<=2 "one" ] # 3/4
            "two": P=? [ F<=2 "two" ]; label "two" = s=2; # 1/4
            P=? [ X "soon" ]; "soon": P>0 [ X s=2 ]; # 1/2
            const int h = N/2; P=? [ F<=h s=h ] # 1/4
            const int h = max(-N/2, true ? 7/2*2 : 0) - 4~P=? [ F<=h s=h ] # 1/4
            const N = 5; const double p = 1/4; P=? [ F<=1 s>p ] # 1/2
            """)
    void definitionsMayStandAnywhere(String text, String expected) {
        Pomdp model = with(text);
        assertThat(new FormulaChecker(Formula.parse(model.specifications().get(0), new Dynamics(model)))
                        .check()
                        .number())
                .contains(Models.number(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            const k=1; const~k=2; # "k" is defined twice
            const k; formula~k=2; # "k" is defined twice
            const int~N=2; # in the model it is 5
            const int~N=1+1; # in the model it is 5
            const~s=2; # a variable or a formula of the model
            const int~k=0.5; # not of its type
            label "a"=true; label~"a"=false; # "a" is defined twice
            label~"one"=false; # the model has it too
            P=? [ X "a" ]; label "a"="b"; label "b"=~"a"; # "a" is defined in terms of itself
            """)
    void aSecondMeaningIsAnError(String text, String cause) {
        assertThatThrownBy(() -> with(text))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(":2:1: ")
                .hasMessageContaining(cause);
    }
}

package belay.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.api.Model;
import belay.check.FormulaChecker;
import belay.io.FileException;
import belay.io.Notes;
import belay.io.TextFile;
import belay.io.prism.PropertiesReader;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Properties of a chain that counts up with probability 1/2 a step. In a table, ~ stands for a line break. */
class PropertiesTest {
    private static final Pomdp COUNTER = ImportTest.read(
            "dtmc const N=5; formula top=N; module m s:[0..N]; [] s<N -> 0.5:(s'=s+1)+0.5:true; endmodule label \"one\" = s=1;"
                    + " rewards \"time\" true : 1; endrewards rewards \"k\" true : 10; endrewards");

    private static Pomdp with(String text) {
        return PropertiesReader.readInto(COUNTER, TextFile.of("p", text.replace('~', '\n')), new Notes());
    }

    @Test
    void aFileWithNoPropertyIsNamed() {
        Notes notes = new Notes();
        PropertiesReader.readInto(COUNTER, TextFile.of("p", "// only a comment"), notes);
        assertThat(notes.list()).containsExactly("warning: p has no property to check");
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
            "time": R{"time"}=? [ C<=2 ] # 2
            R{time}=? [ C<=2 ]; "time": P>0 [ X s=1 ] # 2
            label "k" = s=1; const k = 2-1; R{"k"}=? [ C<=k ] # 10
            const k = 2-1; R{k}=? [ C<=3 ] # 3
            const k = 1; R{k}=? [ C<=3 ] # 3
            const C = 1+1; const steps = 3-2; R=? [ C<=C+steps ] # 3
            const k = 1+1; P=? [ F steps<=k s=2 ] # 1/4
            const bool b = N>1 & !false; const int j = 0.5*4; P=? [ F<=j b & s=j ] # 1/4
            const k = top-3; P=? [ F<=2 s=k ] # 1/4
            formula floor = 7; P=? [ F<=floor(floor/7) 'one' ] # 1/2
            const T = 0+1; T=1 ? Pmax=? [ X s=T ] : 0 # 1/2
            const b = N>1 ? 2 : 0; P=? [ X R<=b [ C<=2 ] ] # 1
            P=? [ F<=1 // soon~"one" ]~(P>0 [ X s=1 ]) # 1/2
            S<0.5 [ s=1 ]~filter(max, P=? [ X s=1 ])~P=? [ X s=1 ] # 1/2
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
            const int~k=0.5+1; # not of its type
            const bool~b=1+1; # not of its type
            formula f=s+1; const~k=f; # must not depend on the variable s
            const~k=1/(N-5)+1; # divides by zero
            label "a"=true; label~"a"=false; # "a" is defined twice
            label~"one"=false; # the model has it too
            P=? [ X "a" ]; label "a"="b"; label "b"=~"a"; # "a" is defined in terms of itself
            "a": true; "a": false; P=? [ X~"a" ] # two properties are called "a"
            label "a" = s=1 &~; # expected a label
            const k = (1~2); # expected ')'
            P<=0.5 [ F<=2 s=1~P<=0.5 [ F<=2 s=2 ] # expected ']'
            """)
    void aSecondMeaningOrABrokenDefinitionIsAnError(String text, String cause) {
        assertThatThrownBy(() -> with(text))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(":2:1: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P>0 [ X s=1 ]~// a comment~"b": P>0 [ X~  "onw" ] # 4:3 # there is no label
            label "a" = t=1;~P>0 [ X s=1 ]; P>0 [ X "a" ] # 1:13 # there is no label
            P>0 [ X s=1 ]~P>0 [ X s=1 & ] # 2:15 # expected a label
            P>0 [ X s=1 ]~P>0 [ X s=1 ] s # 2:15 # expected the end
            S<0.5 [ s=1 ]~P>0 [ X s=1 ] # 1:1 # not steady states
            S<0.5 [ s=1 ? true : false ]~P>0 [ X s=1 ] # 1:1 # not steady states
            S=? [ s=1 ] > 0.5~P>0 [ X s=1 ] # 1:1 # not steady states
            S=? [ s=1 ] = 1~P>0 [ X s=1 ] # 1:1 # not steady states
            filter(forall, Pmax=? [ X s=1 ] > 0)~P>0 [ X s=1 ] # 1:1 # not 'filter'
            filter(state, Pmax=? [ X s=1 ] > 0, s=0)~P>0 [ X s=1 ] # 1:1 # not 'filter'
            const k; const j=k+1;~P>0 [ X s=1 ]; P>0 [ F<=j s=1 ] # 1:18 # no value is given for the constant k
            """)
    void aFaultyPropertyNamesItsFileAndLineAndSparesTheOthers(
            String text, String place, String cause, @TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("m.prism"), "dtmc module m s:[0..1]; [] true -> (s'=1); endmodule");
        Path properties = Files.writeString(folder.resolve("m.props"), text.replace('~', '\n'));
        for (Model model : List.of(
                Model.load(file), Model.from(file).properties(properties).load())) {
            assertThat(model.formulas()).hasSize(2);
            assertThat(model.specification().check().holds()).contains(true);
            assertThatThrownBy(() -> model.specification(model.formulas().get(1)))
                    .hasMessageStartingWith(properties + ":" + place + ": error: ")
                    .hasMessageContaining(cause);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            k # 0.5 # declares "k" as int
            k # true # declares "k" as int
            plain # 1/2 # declares "plain" as int
            p # false # declares "p" as double
            twice # 4 # computes "twice", so it cannot be set
            done # true # computes "done", so it cannot be set
            """)
    void aGivenConstantMustFitItsDeclaration(String name, String value, String cause, @TempDir Path folder)
            throws IOException {
        Path file =
                Files.writeString(folder.resolve("m.prism"), "dtmc module m s:[0..9]; [] s<9 -> (s'=s+1); endmodule");
        Path properties = Files.writeString(
                folder.resolve("m.props"),
                "const int k; const int plain=1; const double p=0.5; const int twice=2*k; formula done=s=4; P>p [ F<=twice done ]");
        Model model = Model.from(file).constant("k", "2").load();

        assertThat(model.specification().check().holds()).contains(true);
        assertThat(model.withConstant("k", "1").specification().check().holds()).contains(false);
        assertThatThrownBy(() -> model.withConstant(name, value)).hasMessageContaining(properties + " " + cause);
        assertThatThrownBy(() -> Model.from(file)
                        .constant("k", "2")
                        .constant(name, value)
                        .load())
                .hasMessageStartingWith(name + "=")
                .hasMessageContaining(properties + " " + cause);
    }
}

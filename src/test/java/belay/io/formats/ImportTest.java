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
import belay.model.Rationals;
import belay.model.Validation;
import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.testing.Damage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files for each construct. The values follow from the files by arithmetic. In a table, ~ stands for a line break. */
class ImportTest {
    static final String HEAD = "discount: 0.9 values: reward states: a b c actions: go stay observations: x y\n";
    static final String POMDP =
            HEAD + "start: a\nT: * identity\nT: go : a 0.5 0.25 0.25 # a row\nO: * uniform\nR: go : a : * : * -1\n";
    static final String PRISM = """
            pomdp
            observables n endobservables
            observable "odd" = mod(x + y, 2) = 1;
            const N = 2; const double p = 1/4;
            formula behind = x < N;
            global n : [0..3];
            module first
              x : [0..N] init 0;
              [tick] behind & n < 3 -> p : (x'=min(x+1, N)) + 1-p : true;
              [tick] !behind | n = 3 -> true;
            endmodule
            module second = first [ x=y ] endmodule
            module timer [tick] true -> (n'=min(n+1, 3)); endmodule
            label "both" = x = 1 & y = 1;
            rewards "r" [tick] true : 1; endrewards
            """;
    static final String DRN = """
            // comment
            @type: POMDP
            @parameters

            @reward_models
            cost
            @nr_states
            3
            @nr_choices
            4
            @model
            state 0 {0} [1] init
            \taction __NOLABEL__ [0]
            \t\t1 : 1/3
            \t\t2 : 2/3
            \taction __NOLABEL__
            \t\t1 : 1
            state 1 {1} [0] goal "two words"
            //[s=1]
            \taction rest
            \t\t1 : 1
            state 2 {1} [0]
            \taction rest
            \t\t2 : 1
            """;

    static Pomdp read(String text) {
        return ModelFormat.read(TextFile.of("model.txt", text.replace('~', '\n')), Map.of(), Optional.empty())
                .model();
    }

    static String range(Pomdp model, String path) {
        Solver.Range range = new FormulaChecker(Formula.parse("P=? [ " + path + " ]", new Dynamics(model)))
                .check()
                .ranges()
                .get(0);
        return Rationals.fraction(range.min()) + " " + Rationals.fraction(range.max());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T: * identity O: * uniform | F<=0 b | 1/3 1/3
            start: 0 .25 3/4 T: * identity O: * uniform | F<=0 b | 1/4 1/4
            start: 1 T: * identity O: * uniform | F<=0 b | 1 1
            start: a b T: * identity O: * uniform | F<=0 b | 1/2 1/2
            start include: 1 c T: * identity O: * uniform | F<=0 b | 1/2 1/2
            start exclude: b T: * identity O: * uniform | F<=0 a | 1/2 1/2
            start: a T: * uniform O: * : * : x 1 | X b | 1/3 1/3
            start: a T: * identity T:go:a:a 0 T:go:0:1 : 1. O:*:* 1 0 | X b | 0 1
            start: a T: go : a : b 1 T: * : * : * 0 T: * : * : c 1 O: * uniform | X b | 0 0
            start: .5 .5 0 T: * : * reset O: * uniform | X b | 1/2 1/2
            start: a T: * 0 1 0 0 1 0 0 0 1 O: * 1 0 1 0 0 1 R: go : a 1 2 3 4 5 6 | X b | 1 1
            start: a T: * : * 0.333333 0.333333 0.333333 O: * uniform R: * : * : * 1 2 | X b | 1/3 1/3
            """)
    void pomdpStatements(String body, String path, String expected) {
        assertThat(range(read(HEAD + body), path)).isEqualTo(expected);
    }

    /** Only the action look shows the state. After it the right door is sure; without it, it is a toss. */
    @Test
    void anObservationBelongsToTheActionAndTheStateEntered() {
        Pomdp model = read("""
                states: l r won lost actions: left right look observations: init sl sr start: l r
                T: * identity T: left : l 0 0 1 0 T: left : r 0 0 0 1 T: right : r 0 0 1 0 T: right : l 0 0 0 1
                O: * : * : init 1 O: look : l 0 1 0 O: look : r 0 0 1
                """);
        assertThat(List.of(range(model, "F<=1 won"), range(model, "F<=2 won"))).containsExactly("0 1/2", "0 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            dtmc module m s:[0..2]; [] s=0 -> (s'=1); [] s=0 -> 0.5:(s'=1)+0.5:(s'=2); endmodule # X s=1 # 3/4 3/4
            mdp module m s:[0..2]; [a] s=0 -> (s'=1); [a] s=0 -> (s'=2); endmodule # X s=1 # 0 1
            module m s:[0..2]; [] s=0 -> (s'=1); endmodule # F<=3 "deadlock" # 1 1
            mdp module m s:[0..1]; [a] true -> (s'=1); endmodule module n t:bool; [a] t -> true; endmodule # F<=3 s=1 # 0 0
            dtmc module m s:[0..99]; [] true -> (s'=floor(7/2)+ceil(0.2)+pow(2,3)+round(2.5)+func(max,1,5,2)+mod(-1,4)); endmodule # X s=23 # 1 1
            dtmc module m s:[-5..9] init -1; [] true -> (s'=s<0 ? 2+3*2-2^2 : s); endmodule # X s=4 # 1 1
            dtmc const bool b = !1=2 & (false => false); module m s:bool; [] b -> (s'=true); endmodule # X s # 1 1
            dtmc const int k = floor(log(8,2)+0.5); module m s:[0..k] init k; endmodule label "no" = false; # G<=1 s=3 & !"no" # 1 1
            pomdp observables o endobservables module m o:[0..3]; h:bool; [] o=0 -> 0.5:(o'=1)&(h'=true)+0.5:(o'=1); [t] o=1 -> (o'=h?2:3); [f] o=1 -> (o'=h?3:2); endmodule # F<=2 o=2 # 1/2 1/2
            pomdp observables o endobservables module m o:[0..2]; [a] o=0 -> (o'=1); [b] o=1 -> (o'=2); endmodule # F<=2 o=2 # 1 1
            """)
    void prismConstructs(String text, String path, String expected) {
        assertThat(range(read(text), path)).isEqualTo(expected);
    }

    @Test
    void modulesAreCopiedWithTheirFormulasAndMoveTogether() {
        assertThat(range(read(PRISM), "X \"both\"")).isEqualTo("1/16 1/16");
        assertThat(range(read(PRISM), "X \"odd\" & behind")).isEqualTo("3/8 3/8");
    }

    @Test
    void drnKeepsUnnamedChoicesApart() {
        assertThat(range(read(DRN), "F<=2 \"two words\"")).isEqualTo("1/3 1");
    }

    @Test
    void propertiesAreReadWithTheirDefinitions() {
        Notes notes = new Notes();
        Pomdp model = PropertiesReader.readInto(
                read(PRISM),
                TextFile.of(
                        "p",
                        "const k = 2; label \"one\" = x=1;\n// note\n\"first\": Pmax=? [ F<=k\n \"one\" ];\nRmin=? [ F x=2 ]\nP>0 [ X y=1 ]\nS=? [ x=2 ]"),
                notes);
        assertThat(model.specifications())
                .containsExactly("Pmax=? [ F<=k (x=1) ]", "Rmin=? [ F x=2 ]", "P>0 [ X y=1 ]");
        assertThat(model.constants()).containsKey("k");
        assertThat(notes.list()).singleElement().asString().contains("line 7", "'S'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            states: a a~actions: 1 # 1:11 # declared twice
            states: 2000000000~actions: 1 # 1:9 # limit of 200,000
            states: 200000 actions: 9 observations: 1~T: * uniform # 2:1 # limit of 1,000,000
            states: 2 actions: 1 observations: 1~T: 0 identity~T: 0 : 0 : 1 0.1 O: 0 uniform # 3:1 # sums to 1.1
            states: 2 actions: 1 observations: 1~T: 0 : 0 : 7 1 # 2:12 # no state "7"
            states: 2 actions: 1 observations: 1~T: 0 : 0 -0.5 1.5 # 2:10 # not between 0 and 1
            states: 2 actions: 1 observations: 1~T: 0 1 0 0 # 2:11 # cut off
            states: 2 actions: 1 observations: 1~T: 0 : 0 0,5 0,5 # 2:10 # not a number
            states: 2 actions: 1 observations: 1~OO: 0 uniform # 2:1 # no statement "OO"
            ctmc~module m s:bool; endmodule # 1:1 # type ctmc is not supported
            mdp module m s:bool; endmodule~init true endinit # 2:1 # endinit is not supported
            mdp~const N;~module m s:[0..N]; endmodule # 2:7 # no value is given for N
            mdp module m s:[0..1];~[] true -> (s'=s+1); endmodule # 2:13 # becomes 2, outside its range
            mdp module m s:[0..1];~[] true -> 0.5:(s'=1); endmodule # 2:1 # sum to 0.5
            mdp module m s:[0..1];~[] t=0 -> true; endmodule # 2:4 # no variable, constant or formula "t"
            mdp formula f = g; formula g = f; module m s:bool;~[] f -> true; endmodule # 1:32 # in terms of itself
            mdp module m s:[0..1000000000]; [] true -> (s'=s+1); endmodule # 1:1 # limit of 200,000
            pomdp observable "z" = true;~module m s:bool; [a] !s -> (s'=true); [b] s -> true; endmodule # 1:24 # tell them apart
            @type: CTMC~@nr_states~1~@model # 1:1 # "CTMC"
            @type: MDP~@nr_states~999999999999~@model # 2:1 # limit of 200,000
            @type: MDP~@nr_states~2~@model~state 0 init~action a~0 : 1 # 7:1 # cut off
            @type: MDP~@nr_states~1~@model~state 0 init~action a~0 : 0.5~0 : 0.5 # 8:1 # twice
            hello # 1:1 # none of the formats
            """)
    void aFaultHasItsPlaceAndCause(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(":" + place + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void filesAsPeopleSaveThemGiveTheSameModel(@TempDir Path folder) throws IOException {
        for (String text : List.of("# é\n" + POMDP, "// é\n" + PRISM, "// é\n" + DRN)) {
            for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
                String saved = (charset.equals("UTF-8") ? "\uFEFF" : "")
                        + text.replace("\n", "\r\n").replace(" : ", "\t:\t");
                Path file = Files.writeString(folder.resolve("model.JSON"), saved, Charset.forName(charset));
                assertThat(ModelFormat.read(file, Map.of()).model().withModelSource(Optional.empty()))
                        .isEqualTo(read(text).withModelSource(Optional.empty()));
            }
        }
    }

    @Property(tries = 6000, seed = "31")
    void damageEndsInAValidModelOrALocatedError(@ForAll Random random) {
        String text = Damage.of(List.of(POMDP, PRISM, DRN).get(random.nextInt(3)), random);
        try {
            Pomdp model = read(text);
            assertThat(Validation.problems(model)).as(text).isEmpty();
            PropertiesReader.readInto(
                    model,
                    TextFile.of("p", Damage.of("const k = 2; label \"l\" = true;\n\"n\": P>0 [ F<=k \"l\" ];", random)),
                    new Notes());
        } catch (FileException e) {
            assertThat(e.diagnostic().place()).isPresent();
        }
    }
}

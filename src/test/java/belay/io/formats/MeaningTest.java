package belay.io.formats;

import static belay.io.formats.ImportTest.range;
import static belay.io.formats.ImportTest.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.check.FormulaChecker;
import belay.io.FileException;
import belay.io.ModelFile;
import belay.io.TextFile;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Problem;
import belay.model.Validation;
import belay.model.Value;
import belay.pctl.Formula;
import belay.synthesis.Widening;
import belay.testing.Models;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files that mean here what they mean to PRISM and Storm. The values are worked out from the files. */
class MeaningTest {
    private static final String DOORS = """
            states: left right won lost actions: l r start: 0.25 0.5 0 0.25
            T: * identity T: l : left 0 0 1 0 T: r : left 0 0 0 1 T: l : right 0 0 0 1 T: r : right 0 0 0.5 0.5
            """;

    private static ModelFile file(String name) {
        return ModelFormat.read(
                Models.path("meaning/" + name),
                Map.of(
                        "lo",
                        Value.parse("1"),
                        "cap",
                        Value.parse("4"),
                        "N",
                        Value.parse(name.startsWith("long") ? "3000" : "5")));
    }

    private static Pomdp through(ModelFormat format, Pomdp model) {
        return read(format.write(model, Optional.empty()).text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            rename-formula.prism # F<=2 "fail" # 1 1
            empty-label.prism # F<=2 "arrived" # 0 0
            empty-label.prism # F<=2 arrived # 1 1
            mdp-nostart.pomdp # X "bad" # 1/2 1
            nested.json # X P<=0 [ X "bad" ] # 0 0
            storm-percent.prism # F<=3 s=3 # 1 1
            storm-int-division.prism # F<=1 s=2 # 1 1
            guard-divides.prism # F<=2 n=3 # 1 1
            guard-divides.prism # F<=1 per<7 & n>1 # 1 1
            init-block.prism # F<=1 y=1 # 1/2 1/2
            never-entered.pomdp # F<=2 "c" # 1 1
            bracket-label.drn # F<=1 "(u = 1)" & "hot" # 1/4 1/4
            chain.prism # F=2 y=1 # 1/4 1/4
            chain.prism # F[2,3] y=1 # 3/8 3/8
            chain.prism # y=0 W<=2 y=2 # 1/4 1/4
            chain.prism # F<=1 round(y/2)=1 # 1/2 1/2
            """)
    void aFileHasItsValueAndKeepsItWhenSaved(String name, String path, String expected) {
        Pomdp model = file(name).model();
        assertThat(range(model, path)).isEqualTo(expected);
        assertThat(through(ModelFormat.JSON, model)).isEqualTo(model);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            formula f=x=0; formula g=x=1; module a x:[0..1]; [t] f -> (x'=1); endmodule module b=a[x=y,f=g,t=u] endmodule # F<=1 y=1 # 0 0
            formula f=x=0; formula g=x=1; module a x:[0..1]; [t] f -> (x'=1); endmodule module b=a[x=y,f=g,t=u] endmodule # F<=2 y=1 # 1 1
            const bool no=false; formula f=x=0; formula h=f; module a x:[0..1]; [] h -> (x'=1); endmodule module b=a[x=y,f=no] endmodule # F<=2 y=1 # 0 0
            formula f=x=0; module a x:[0..1]; [] f -> (x'=1); endmodule module b=a[x=y,f=nothing] endmodule # F<=2 x=1 & y=1 # 1 1
            pomdp observable "x" = x>1; module m x:[0..2]; [] x<2 -> (x'=x+1); endmodule # X !"x" & x=1 # 1 1
            pomdp const c=7; observable "c" = x+1; module m x:[0..2]; [] x<2 -> (x'=x+1); endmodule # X "c"=2 & c=7 # 1 1
            const bool far=true; module m x:bool; endmodule label "far" = x; # X far & !"far" # 1 1
            module m x:[0..2]; [] x<2 -> (x'=x+1); endmodule label both = "some" & few; label "some" = x>0; label few = x<2; # X "both" # 1 1
            module m x:[0..9]; [] true -> (x'=x=0 ? x>5 ? 1 : 2 : 3); endmodule # X x=2 # 1 1
            module m x:[0..9]; [] true -> (x'=2*5%3); endmodule # X x=4 # 1 1
            const h=5/2*2; const c=ceil(5/2); const n=-5/2; const q=1/2>0?1:0; module m x:bool; endmodule # X h=4 & c=3 & n=-2 & q=1 # 1 1
            module m x:[0..1]; [] 1/x>0 | x=0 -> (x'=1); endmodule # X x=1 # 1 1
            module m x:[0..1]; [a] 1/x>0 -> true; [] x=0 -> (x'=1); endmodule module n [a] x>0 -> true; endmodule # X x=1 # 1 1
            module m x:[0..1000000000]; y:[0..3]; b:bool; endmodule init b & y+1=x-999999996 & x=999999999 endinit # F<=0 y=2 & b # 1 1
            module a x:[0..9] init 4; [t] true -> (x'=min(x,1)); endmodule module b=a[x=y,min=max] endmodule # X x=1 & y=4 # 1 1
            const p=1; const q=2; const r=3; module c=b[y=z,q=r] endmodule module a x:[0..9]; [t] true -> (x'=p); endmodule module b=a[x=y,p=q] endmodule # X x=1 & y=2 & z=3 # 1 1
            module m x:[0..9]; [] exactlyOneOf(x=0, x≥0, x>5) ∨ atMostOneOf(x=0, x=1) -> (x'=max(3)); endmodule # X x=3 # 1 1
            module m x:int; [] x>-2 -> (x'=x-1); endmodule # F<=2 x=-2 # 1 1
            states: a b c actions: m n observations: y z start: a T: * identity T: * : c 0 1 0 O: * : a : z 1 # X a # 1 1
            @type: DTMC~@nr_states~1~@model~state 0 ((a = 1) & !(b > 2)) init !(c = 0)~action 0~0 : 1 # X "((a = 1) & !(b > 2))" & "!(c = 0)" # 1 1
            """)
    void theSameKinds(String text, String path, String expected) {
        assertThat(range(read(text), path)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            module m x:[0..1];~[] 1/x>0 & x<1 -> true; endmodule # 2:1 # divides by zero
            module m x:[0..1];~[a] 1/x>0 -> true; endmodule # 2:1 # divides by zero
            module m x:bool;~<a> true -> true; endmodule # 2:1 # Markovian commands, in angle brackets, are not supported
            module a x:[0..9]; [] true -> (x'=~min(x,1)); endmodule module b=a[x=y,min=floor] endmodule # 2:1 # floor takes one number
            module m x:bool; endmodule module a=~b[x=y] endmodule module b=a[y=x] endmodule # 2:1 # no module "b" that is written out
            module m x:[0..1]; endmodule~init x=2 endinit # 2:1 # no state satisfies
            module m x:[0..1]; y:bool; endmodule~init x=1 endinit # 2:1 # several initial states
            module m~x:[0..1] init 0; endmodule init x=1 endinit # 2:1 # initial value of its own
            module m x:bool; endmodule label "a" =~"a"; # 2:1 # "a" is defined in terms of itself
            module m x:bool; endmodule label "a" =~"x"; # 2:1 # no label or observable "x"
            module m x:bool; endmodule label "a" =~sin(1)>0; # 2:1 # "sin" is not supported
            pomdp observable "x" = true; observables~x endobservables module m x:bool; endmodule # 2:1 # declared twice
            states: a b actions: m observations: y start: a T: m : * 0 1 O: m : a : y 1~ # 2:1 # without the O row
            @type: DTMC~@nr_states~1~@model~state 0 init (a = 1~action 0~0 : 1 # 5:1 # no closing bracket
            """)
    void whatHasNoMeaningIsRefusedAtItsPlace(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(":" + place + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            same-label.prism # several choices labelled "go"
            rename-formula.prism # hot2 in place of the formula hot1
            storm-int-division.prism # H is 2, by whole-number division
            never-entered.pomdp # an O row is missing
            mdp-nostart.pomdp # begins with the action "look"
            """)
    void aGuessIsTold(String name, String note) {
        assertThat(file(name).notes()).anyMatch(found -> found.contains(note));
    }

    @Test
    void choicesOfOneLabelNeedNoGuessWhereTheStateIsSeen() {
        String text = "mdp module m s:[0..1]; [a] true -> (s'=0); [a] true -> (s'=1); endmodule";
        assertThat(ModelFormat.read(TextFile.of("m", text), Map.of(), Optional.empty())
                        .notes())
                .hasSize(1);
    }

    @Test
    void aNameInQuotesIsAVariableOnlyIfNoLabelHasItAndThenWithAWarning() {
        Pomdp model = file("empty-label.prism").model();
        Dynamics dynamics = new Dynamics(model);
        assertThat(range(model, "X \"fuel\"=0")).isEqualTo("1 1");
        assertThat(Formula.parse("P=? [ X \"fuel\"=0 ]", dynamics).warnings())
                .singleElement()
                .asString()
                .contains("no label \"fuel\"");
        assertThat(Formula.parse("P=? [ X \"arrived\" & fuel=0 ]", dynamics).warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "PRISM", "DRN"})
    void labelsAndObservablesSurviveAnExport(ModelFormat format) {
        Pomdp once = through(format, file("export-labels.prism").model());
        for (Pomdp model : List.of(once, through(format, once))) {
            assertThat(range(model, "F<=5 \"crash\"")).isEqualTo("0 0");
            assertThat(range(model, "F<=0 \"moved\"")).isEqualTo("0 0");
            assertThat(range(model, "X \"moved\"")).isEqualTo("1 1");
            if (format != ModelFormat.DRN) {
                assertThat(range(model, "X \"s\"=1 & s=1")).isEqualTo("1 1");
            }
        }
        assertThat(range(through(format, file("empty-label.prism").model()), "F<=2 \"arrived\""))
                .isEqualTo("0 0");
    }

    /** Seeing the start wins 1/4 + 1/2 · 1/2 at best and nothing at worst. Blind, either action wins 1/4. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            F<=0 right # 1/2 1/2
            F<=0 won # 0 0
            F<=1 won # 0 1/2
            X won # 0 1/2
            X right # 0 0
            F=1 won # 0 1/2
            F[0,1] left # 1/4 1/4
            G<=1 !lost # 0 1/2
            left U<=1 won # 0 1/4
            F<=0 Pmax=? [ X won ] = 1 # 1/4 1/4
            """)
    void theControllerOfAnMdpSeesTheFirstState(String path, String expected) {
        assertThat(range(read(DOORS), path)).isEqualTo(expected);
    }

    @Test
    void soDoesItsSupervisor() {
        Formula formula = Formula.parse("P>=1/2 [ F<=1 won ]", new Dynamics(read(DOORS)));
        assertThat(new FormulaChecker(formula)
                        .check(new Widening(formula).direct().supervisor())
                        .holds())
                .contains(true);
        assertThat(formula.withHorizon(formula.requirement().horizon())).contains(formula.text());
    }

    @Test
    void aFirstLookCannotMove() {
        assertThat(Validation.problems(read(DOORS).withAvailable(Map.of())))
                .filteredOn(Problem::isError)
                .isNotEmpty()
                .allMatch(problem -> problem.message().contains("only looks"));
    }

    @Test
    void aLargeExportIsShallowAndReadsBack() {
        String text = ModelFormat.PRISM
                .write(file("long-chain.prism").model(), Optional.empty())
                .text();
        int depth = 0;
        int deepest = 0;
        for (char sign : text.toCharArray()) {
            depth += sign == '(' ? 1 : sign == ')' ? -1 : 0;
            deepest = Math.max(deepest, depth);
        }
        assertThat(deepest).isLessThan(20);
        assertThat(text.lines()
                        .mapToLong(line -> line.chars()
                                .filter(sign -> sign == '|' || sign == '+')
                                .count())
                        .max()
                        .orElseThrow())
                .isLessThan(10);
        Pomdp back = read(text);
        assertThat(back.states()).hasSize(6_002);
        assertThat(back.states().stream().filter(state -> state.hasLabel("safe")))
                .hasSize(3_001);
        assertThat(back.states().stream()
                        .map(state ->
                                List.of(state.values().get("x"), state.values().get("done")))
                        .distinct())
                .hasSize(6_002);
        assertThat(range(back, "F<=3 x=3 & \"safe\"")).isEqualTo("1/8 1/8");
    }

    @Test
    void setsOfStatesAreWrittenAsRangesOrTrees() {
        Pomdp model = read(
                "module m x:[0..59]; [] x<59 -> (x'=x+1); endmodule label \"ends\" = x<10 | x>49; label \"third\" = mod(x,3)=1;");
        assertThat(ModelFormat.PRISM.write(model, Optional.empty()).text())
                .contains("\"ends\" = (s>=0&s<10)|(s>=50&s<60);");
        assertThat(range(
                        through(ModelFormat.PRISM, model),
                        "G<=60 (\"ends\" <=> x<10 | x>49) & (\"third\" <=> mod(x,3)=1)"))
                .isEqualTo("1 1");
    }
}

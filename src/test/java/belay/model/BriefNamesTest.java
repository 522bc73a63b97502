package belay.model;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Word;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class BriefNamesTest {
    private static List<String> brief(List<String> names) {
        return names.stream()
                .map(BriefNames.of(names.size(), names::get)::abbreviate)
                .toList();
    }

    @Test
    void aNameKeepsWhatIsTrueAndTheNumbersThatVary() {
        assertThat(brief(List.of(
                        "init",
                        "start=false,wall=true,goal=false,fuel=2,floor=1",
                        "start=true,wall=false,goal=false,fuel=3,floor=1",
                        "start=false,wall=false,goal=true,fuel=0,floor=1")))
                .containsExactly("init", "[wall, fuel=2]", "[start, fuel=3]", "[goal, fuel=0]");
    }

    @Test
    void shortNamesAndOtherNamesStay() {
        for (List<String> names :
                List.of(List.of("wall=true", "wall=false"), List.of("a rather long name of an observation", "x"))) {
            assertThat(brief(names)).isEqualTo(names);
        }
    }

    /** Each number is read as ten truth values and one digit. */
    @Property(tries = 200)
    void differentObservationsGetDifferentNames(
            @ForAll @Size(min = 1, max = 40) Set<@IntRange(max = 4095) Integer> codes) {
        List<String> names = codes.stream()
                .map(code -> IntStream.range(0, 10)
                        .mapToObj(bit -> "sensor" + bit + "=" + ((code >> bit & 1) == 1))
                        .collect(Collectors.joining(",", "", ",level=" + (code >> 10))))
                .toList();
        assertThat(brief(names)).doesNotHaveDuplicates().allMatch(name -> name.startsWith("["));
    }

    @Test
    void aStringCanBeTypedWithEitherNameAndFilesGetTheWholeOne() {
        String whole = "atTheWestWall=true,atTheEastWall=false";
        Alphabet alphabet = new Alphabet(Pomdp.BLANK
                .withActions(List.of("go"))
                .withObservations(List.of("atTheWestWall=false,atTheEastWall=true", whole)));
        Notation screen = new Notation(alphabet.brief(), true, Numbers.DECIMALS);
        assertThat(screen.symbol(1)).isEqualTo("[atTheWestWall]/go");
        assertThat(screen.unabbreviated().symbol(1)).isEqualTo(whole + "/go");
        for (Notation notation : List.of(screen, screen.unabbreviated())) {
            assertThat(notation.parse("[atTheWestWall]/go " + whole + "/go")).isEqualTo(Word.of(1, 1));
        }
    }
}

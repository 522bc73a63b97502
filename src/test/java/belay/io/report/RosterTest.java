package belay.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.io.TextFile;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RosterTest {
    private static Roster read(String text) {
        return Roster.read(TextFile.of("roster.csv", text.replace('|', '\n')), Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ada Lovelace|Émile Borel",
                "Name|Ada Lovelace||Émile Borel|",
                "ID,Student Name,Email|1,Ada Lovelace,a@x.org|2,\"Émile Borel\",e@x.org",
                "Last name\tFirst name|Lovelace\tAda|Borel\tÉmile",
                "Automata, autumn;;|;;|Name;Vorname;Nr|Lovelace;Ada;1|Borel;Émile;2|;;",
                "sep=,|Prénom,Nom|Ada,Lovelace|Émile,Borel",
                "17,Ada Lovelace,A|18,Émile Borel,B",
                "Ada,Lovelace,a@x.org|Émile,Borel,e@x.org",
                "Students|Name,Year|Ada Lovelace,2|Émile Borel,3",
                "Name,Note|Ada\tLovelace,late; ill|Émile Borel,",
                "Opiskelija;Numero|Ada Lovelace;17|Émile Borel;18",
                "Name|\" Ada|Lovelace \"|Émile\u00A0Borel"
            })
    void findsTheNames(String text) {
        assertThat(read(text).names()).containsExactly("Ada Lovelace", "Émile Borel");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lovelace, Ada|Borel, Émile",
                "Name|Lovelace, Ada|Borel, Émile",
                "Name,Id|\"Lovelace, Ada\",1|\"Borel, Émile\",2"
            })
    void aCommaMayBePartOfAName(String text) {
        assertThat(read(text).names()).containsExactly("Lovelace, Ada", "Borel, Émile");
    }

    @Test
    void saysWhatItAssumesOrLeavesOut() {
        Roster roster = read("Name,Id|Ada,1|,2|Ada,3");
        assertThat(roster.names()).containsExactly("Ada", "Ada");
        assertThat(roster.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("row 3 has no name"),
                        second -> assertThat(second).contains("rows 2 and 4"));
        assertThat(Roster.read(TextFile.of("r", "Name,Id\nAda,17"), Optional.of("id"))
                        .names())
                .containsExactly("17");
        assertThatThrownBy(() -> read("Name|")).hasMessageContaining("names nobody");
    }
}

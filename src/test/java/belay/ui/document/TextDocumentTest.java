package belay.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import belay.io.TextFile;
import belay.io.formats.ModelInstantiator;
import belay.io.formats.ModelText;
import belay.io.formats.TextBuild;
import belay.model.Pomdp;
import belay.model.Value;
import belay.ui.edit.StateEdits;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextDocumentTest {
    private static final String COIN =
            "dtmc\nconst double p = 0.3;\nconst int n;\nmodule m s:[0..n]; [] s=0 -> p:(s'=1) + 1-p:true; endmodule\n";

    private final Document document = new Document();

    private void open(Optional<TextFile> properties) {
        document.open(Contents.of(Pomdp.BLANK, Optional.empty())
                .withText(new ModelText("coin", COIN, Map.of("n", Value.parse("1")), properties)));
        build();
    }

    private void build() {
        TextBuild build = TextBuild.of(
                document.text().orElseThrow(), document.buildProperty().get());
        document.adopt(build, build.model());
    }

    private String text() {
        return document.text().orElseThrow().text();
    }

    @Test
    void anEditOfConstantsIsWrittenIntoTheTextAndOneOfStatesIsRefused() {
        open(Optional.empty());
        document.edit(
                "Adopt", model -> ModelInstantiator.of(model, Map.of("p", Value.parse("0.5"), "n", Value.parse("2"))));
        build();
        assertThat(text()).isEqualTo(COIN.replace("0.3", "0.5"));
        assertThat(document.model().constants()).containsEntry("n", Value.parse("2"));
        document.edit("Rename", model -> StateEdits.rename(model, 1, "heads"));
        assertThat(document.refusalsProperty().get()).isEqualTo(1);
        assertThat(document.model().stateNames()).containsExactly("(0)", "(1)");
        document.dropText();
        document.edit("Rename", model -> StateEdits.rename(model, 1, "heads"));
        assertThat(document.model().stateNames()).containsExactly("(0)", "heads");
        IntStream.range(0, 3).forEach(unused -> document.undo());
        assertThat(text()).isEqualTo(COIN);
        assertThat(document.isBehindItsText()).isFalse();
    }

    @Test
    void aChangedFormulaOfThePropertiesFileIsKeptInTheTextAndStaysChosen() {
        open(Optional.of(TextFile.of("coin.props", "P=? [ X s=0 ];\nP=? [ X s=1 ];")));
        document.chooseFormula(1);
        document.editFormula("Edit", "P=? [ F<=2 s=1 ]");
        build();
        assertThat(text()).isEqualTo(COIN + "// @formula P=? [ F<=2 s=1 ]\n");
        assertThat(document.formula()).isEqualTo("P=? [ F<=2 s=1 ]");
        assertThat(document.model().specifications()).hasSize(3);
    }

    @Test
    void typingIsUndoneFromPauseToPause() {
        open(Optional.empty());
        document.type(COIN + "/");
        document.type(COIN + "//");
        document.endTyping();
        document.type(COIN + "// a");
        document.undo();
        assertThat(text()).isEqualTo(COIN + "//");
        document.undo();
        assertThat(text()).isEqualTo(COIN);
    }
}

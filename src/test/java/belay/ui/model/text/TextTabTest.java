package belay.ui.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import belay.io.prism.PrismText;
import belay.ui.WindowTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TextTabTest extends WindowTest {
    private static final String COIN =
            "\uFEFFdtmc // é\r\nconst double bias = 0.3;\r\nmodule coin\r\n  side : [0..1];\r\n"
                    + "  [] side=0 -> bias : (side'=1) + 1-bias : true;\r\nendmodule\r\n// @formula P=? [ X side=1 ]\r\n";

    private CodeEditor editor() {
        return (CodeEditor) node("#model-text");
    }

    private void select(String part) {
        int start = editor().getText().indexOf(part);
        interact(() -> {
            editor().requestFocus();
            editor().selectRange(start, start + part.length());
        });
    }

    @Test
    void aTypoIsFoundAndMendedAndTheFileKeepsItsBytes() throws IOException {
        Path file = Files.writeString(folder.resolve("coin.pm"), COIN);
        open(file);
        assertThat(text("#verdict")).isEqualTo("0.3");
        select("side=0 -> bias");
        assertThat(text("#enabled-states")).isEqualTo("side=0");
        interact(() -> editor().replaceSelection("side=0 -> bais"));
        await(() -> text("#text-status").startsWith("Line 5"));
        settle();
        assertThat(text("#verdict")).isEqualTo("Stale");
        assertThat(editor().marked("fault"))
                .extracting(place -> place.in(editor().getText()))
                .containsExactly("bais");
        click("#change-to-bias");
        assertThat(stage.getTitle()).isEqualTo("coin.pm – Belay");

        select("0.3");
        write("1-bi");
        keys(KeyCode.TAB);
        assertThat(editor().getText()).contains("bias = 1-bias;");
        select("1-bias");
        write("0.25");
        await(() -> text("#verdict").equals("0.25"));
        keys(KeyCode.CONTROL, KeyCode.F);
        write("SIDE");
        assertThat(text("#found")).endsWith("of 4");
        keys(KeyCode.CONTROL, KeyCode.S);
        assertThat(file).hasBinaryContent(COIN.replace("0.3", "0.25").getBytes(StandardCharsets.UTF_8));

        click("#turn-into-a-drawing");
        assertThat(text("#losses")).contains("comments are lost");
        click(".dialog-sheet #turn-into-a-drawing");
        chosen = folder.resolve("drawn.json");
        keys(KeyCode.CONTROL, KeyCode.S);
        assertThat(file).content(StandardCharsets.UTF_8).contains("endmodule\r\n");
        assertThat(chosen).content().contains("belay-model/1");
    }

    @Test
    void completionOffersActionsOnlyAfterABracket() {
        Map<String, String> names = PrismText.names("const mass = 1; module m mode : bool; [move] true -> true;");
        assertThat(Completions.matches(names, "mo", false))
                .extracting(Map.Entry::getKey)
                .containsExactly("mode", "module", "mod");
        assertThat(Completions.matches(names, "mo", true))
                .extracting(Map.Entry::getKey)
                .containsExactly("move");
        assertThat(Completions.matches(names, "mode", false)).isEmpty();
    }
}

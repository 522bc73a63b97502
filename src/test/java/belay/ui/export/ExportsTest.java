package belay.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.WindowTest;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ExportsTest extends WindowTest {
    private Path export(String subject, String format) {
        chosen = folder.resolve(subject + "." + format);
        keys(KeyCode.CONTROL, KeyCode.E);
        click(".dialog-sheet #" + subject);
        click(".dialog-sheet #" + format);
        click(".dialog-sheet #save");
        return chosen;
    }

    @Test
    void exportsTheFirstHypothesisAndItsTable() throws IOException {
        open(Optional.empty());
        times(6, KeyCode.RIGHT);
        assertThat(export("the-table", "csv"))
                .content(StandardCharsets.UTF_8)
                .startsWith(",,ε\r\nq0,ε,1\r\nq1,2,0\r\nq0,1,1\r\n");
        assertThat(export("the-table", "markdown"))
                .content(StandardCharsets.UTF_8)
                .contains("| q1 | 2{1..6} | 0 |");
        assertThat(export("the-table", "latex")).content().contains("q0 & $\\varepsilon$ & 1 \\\\");
        assertThat(export("the-automaton", "dot"))
                .content()
                .contains("n0 [shape=doublecircle", "n1 [shape=circle", "n0 -> n1 [label=\"2,3,5,6\"");
        assertThat(export("the-automaton", "svg"))
                .content()
                .contains(">1,4</text>")
                .containsOnlyOnce("<svg ");
        assertThat(export("the-automaton", "tikz"))
                .content()
                .containsPattern("state, .*accepting.*initial.*\\(n0\\)")
                .containsPattern("\\(n0\\.\\d+\\) .. controls .* \\(n0\\.\\d+\\);\\s+\\\\path \\(n0\\) .*\\{1,4}");

        BufferedImage picture = ImageIO.read(export("the-pomdp", "png").toFile());
        assertThat(IntStream.of(picture.getRGB(
                                0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                        .distinct()
                        .count())
                .isGreaterThan(50);

        keys(KeyCode.CONTROL, KeyCode.E);
        click(".dialog-sheet #the-table");
        click(".dialog-sheet #csv");
        click(".dialog-sheet #copy");
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString()).startsWith(",,ε"));
    }

    /** Cells are printed 40 wide inside margins of 26 and 22, so the goal of a 6×6 world lies 26 + 5.5 × 40 across and 22 + 20 down. */
    @Test
    void exportsAMap() throws IOException {
        open(Optional.empty());
        menu("New Grid World");
        assertThat(export("the-map", "svg"))
                .content()
                .contains("viewBox=\"0 0 292 284\"", "<circle cx=\"246.5\" cy=\"42.5\"");
        assertThat(export("the-map", "tikz")).content().contains("\\filldraw[belaygoal] (246.5,42.5)");
        BufferedImage picture = ImageIO.read(export("the-map", "png").toFile());
        Color goal = new Color(picture.getRGB(picture.getWidth() * 88 / 100, picture.getHeight() * 12 / 100));
        assertThat(picture.getWidth()).isGreaterThan(picture.getHeight());
        assertThat(goal.getGreen()).isGreaterThan(2 * goal.getRed());
    }

    @Test
    void exportsTheMatrixAndAWorksheet() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        click("#matrix");
        assertThat(export("the-matrix", "csv")).content().startsWith("state,s0,s1,s2,s3,s4\r\n");

        chosen = folder.resolve("sheet.tex");
        menu("Write a Handout…");
        click(".dialog-sheet #latex");
        click("#worksheet");
        click(".dialog-sheet #save");
        assertThat(chosen).content().contains("\\section*{Key}", "0.271").endsWith("\\end{document}\n");
    }
}

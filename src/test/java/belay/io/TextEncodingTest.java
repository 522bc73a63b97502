package belay.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextEncodingTest {
    @TempDir
    Path folder;

    private TextEncoding read(byte[] bytes) throws IOException {
        return TextFile.encodingOf(Files.write(folder.resolve("model.nm"), bytes));
    }

    @Test
    void anUnchangedTextGivesTheSameBytes() throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252")) {
            for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                for (String body : List.of("a\r\n// é\r\n", "a\n\n\ré \t\r\r\né\r\na\né", "é")) {
                    byte[] bytes = (mark + "mdp " + body).getBytes(charset);
                    TextEncoding encoding = read(bytes);
                    assertThat(encoding.text()).startsWith("mdp ").doesNotContain("\r");
                    assertThat(encoding.bytesOf(encoding.text())).as(charset).isEqualTo(bytes);
                }
            }
        }
    }

    @Test
    void oldLinesKeepTheirEndingsAndNewOnesGetTheCommonest() throws IOException {
        assertThat(read("a\r\nb\nc\r\nd".getBytes(UTF_8)).bytesOf("new\na\nb\nd"))
                .asString()
                .isEqualTo("new\r\na\r\nb\nd");
        assertThat(read("a\rb\nc\n".getBytes(UTF_8)).bytesOf("a\n\nb\n"))
                .asString()
                .isEqualTo("a\r\rb\n");
    }

    @Test
    void aCharacterThatTheEncodingLacksIsNotLost() throws IOException {
        assertThat(read("é\n".getBytes("windows-1252")).bytesOf("é ≤\n")).isEqualTo("é ≤\n".getBytes(UTF_8));
    }
}

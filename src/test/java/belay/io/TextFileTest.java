package belay.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.io.formats.ModelFormat;
import belay.io.json.ModelJson;
import belay.model.Pomdp;
import belay.testing.Models;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String TEXT = "{\"café\":\n1}";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMarkAndWithAnyLineEnding(String charset) throws IOException {
        for (String saved : List.of(TEXT, "\uFEFF" + TEXT, TEXT.replace("\n", "\r\n"), TEXT.replace('\n', '\r'))) {
            TextFile file = TextFile.read(Files.write(folder.resolve("a b.json"), saved.getBytes(charset)));
            assertThat(file.text()).isEqualTo(TEXT);
            assertThat(file.warnings()).isEmpty();
        }
    }

    @Test
    void saysWhenItAssumesWindows1252() throws IOException {
        TextFile file = TextFile.read(Files.write(folder.resolve("old.json"), TEXT.getBytes("windows-1252")));
        assertThat(file.text()).isEqualTo(TEXT);
        assertThat(file.warnings()).singleElement().asString().contains("Windows-1252");
        assertThat(file.error(new Place(1, 1), "wrong")).hasMessageContaining("was read as Windows-1252");
    }

    @Test
    void namesWhatIsWrongWithAFile() throws IOException {
        assertThatThrownBy(() -> TextFile.read(folder.resolve("gone.json")))
                .hasMessageContaining("gone.json: error: there is no such file");
        assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("a folder");
        Path archive = Files.write(folder.resolve("a.zip"), new byte[] {'P', 'K', 3, 4, 0, 0});
        assertThatThrownBy(() -> TextFile.read(archive)).hasMessageContaining("not a text file");
        try (RandomAccessFile huge = new RandomAccessFile(archive.toFile(), "rw")) {
            huge.setLength(50_000_001);
        }
        assertThatThrownBy(() -> TextFile.read(archive)).hasMessageContaining("limit of 50 MB");
    }

    @ParameterizedTest
    @EnumSource
    void whatBelayWroteMayBeLargerThanOtherFiles(ModelFormat format) throws IOException {
        Path file = folder.resolve("large." + format.extension());
        Pomdp model = ModelFormat.read(Models.path("tiger.json"), Map.of()).model();
        Files.writeString(file, format.write(model, Optional.empty()).text() + "\n".repeat(50_000_000));
        assertThat(TextFile.read(file).text().length()).isGreaterThan(50_000_000);
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = folder.resolve("model.json");
        TextFile.write(file, "old");
        assertThatThrownBy(() -> TextFile.write(file, "half a character: \uD800"))
                .hasMessageContaining("cannot write it");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("model.json");
    }

    @Test
    void aLinkToNothingIsWrittenThroughAndKept() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), Path.of("target.json"));
        TextFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("target.json")).hasContent("new");
        Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
        assertThatThrownBy(() -> TextFile.write(circle, "new")).hasMessageContaining("round in a circle");
    }

    @Test
    void whatBelaySavedIsReadPastTheLimitOfOtherFiles() {
        String text = ModelJson.write(Pomdp.BLANK.withDescription("x".repeat(50_000_001)));
        TextFile.write(folder.resolve("large.json"), text);
        assertThat(TextFile.read(folder.resolve("large.json")).text().length()).isEqualTo(text.length());
    }
}

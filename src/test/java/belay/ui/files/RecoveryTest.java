package belay.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import belay.io.TextEncoding;
import belay.io.formats.ModelText;
import belay.io.formats.TextBuild;
import belay.model.Pomdp;
import belay.ui.document.Contents;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
    @Test
    void aBrokenTextComesBackWithItsLineEndingsAndItsLastGoodModel(@TempDir Path folder) throws IOException {
        Pomdp good = TextBuild.of(Samples.starter(), Optional.empty()).model();
        Contents work = Contents.of(good, Optional.empty()).withText(ModelText.of("", "pomdp\nmodu"));
        Recovery crashed = new Recovery(new ConfigFolder(folder.resolve("first")));
        crashed.keep(new Recovery.Copy(
                work, Optional.of(folder.resolve("a.nm")), new TextEncoding(StandardCharsets.UTF_16LE, "pomdp\r\n")));
        // A copy of the folder has no lock on it, as after a crash.
        ConfigFolder home = new ConfigFolder(folder.resolve("second"));
        try (Stream<Path> files = Files.list(folder.resolve("first"))) {
            for (Path file : files.toList()) {
                Files.copy(file, home.file(file.getFileName().toString()));
            }
        }
        crashed.drop();
        Recovery.Left left = new Recovery(home).findLeft(Assertions::fail).get(0);
        assertThat(left.contents().model().hasSameDynamics(good)).isTrue();
        assertThat(left.encoding().bytesOf(left.contents().text().orElseThrow().text()))
                .isEqualTo("pomdp\r\nmodu".getBytes(StandardCharsets.UTF_16LE));
        assertThat(folder.resolve("first")).isEmptyDirectory();
    }
}

package belay.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import belay.io.TextFile;
import belay.io.json.ModelJson;
import belay.testing.Jvm;
import belay.testing.Models;
import belay.ui.WindowTest;
import belay.ui.shell.SystemChooser;
import belay.ui.shell.Workbench;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class FilesTest extends WindowTest {
    private static final String EDITED = "P<=0.5 [ X \"broken\" ]";

    private Path machine() throws IOException {
        return Files.copy(Models.path("machine.json"), folder.resolve("machine.json"));
    }

    @Test
    void aBrokenFileIsRefusedWithItsPlaceAndTheOldModelStays() throws IOException {
        open(Optional.empty());
        chosen = Files.writeString(
                folder.resolve("broken.json"), "{\n \"format\": \"belay-model/1\",\n \"actoins\": []\n}");
        keys(KeyCode.CONTROL, KeyCode.O);
        assertThat(text(".dialog-sheet")).contains("broken.json, line 3, column 2", "did you mean \"actions\"?");
        keys(KeyCode.ESCAPE);
        assertThat(stage.getTitle()).startsWith("Worked example");
    }

    @Test
    void closingAsksFirst() throws IOException {
        Path file = machine();
        open(file);
        formula(EDITED);
        keys(KeyCode.CONTROL, KeyCode.Q);
        click(".dialog-sheet #cancel");
        assertThat(stage.isShowing()).isTrue();
        keys(KeyCode.CONTROL, KeyCode.Q);
        click(".dialog-sheet #save");
        assertThat(stage.isShowing()).isFalse();
        assertThat(ModelJson.read(TextFile.read(file)).model().specifications()).containsExactly(EDITED);
    }

    @Test
    void aSaveThatOvertakesAnotherIsNoConflict() throws IOException {
        Path file = machine();
        open(file);
        formula(EDITED);
        String before = OpenFile.stampOf(file);
        MenuItem save = menuItem("Save");
        // While the JavaFX thread is held here, the first save cannot report back.
        interact(() -> {
            save.fire();
            while (OpenFile.stampOf(file).equals(before)) {
                Thread.onSpinWait();
            }
            save.fire();
        });
        settle();
        assertThat(all(".dialog-sheet")).isEmpty();
        assertThat(stage.getTitle()).isEqualTo("machine.json – Belay");
    }

    @Test
    void aFailedSaveSaysSoAndLosesNothing() throws IOException {
        Path file = machine();
        open(file);
        formula(EDITED);
        chosen = file.resolve("below-a-file.json");
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.S);
        assertThat(text(".dialog-sheet")).contains("was not saved", "cannot write it");
        assertThat(stage.getTitle()).startsWith("● machine.json");
        assertThat(file).hasSameTextualContentAs(Models.path("machine.json"));
    }

    @Test
    void aChangeOnDiskIsNoticedAndNeverOverwrittenUnasked() throws IOException {
        Path file = machine();
        open(file);
        Files.writeString(file, Files.readString(file).replace("0.15", "0.125"));
        await(() -> text(".banner").contains("changed"));
        keys(KeyCode.CONTROL, KeyCode.S);
        assertThat(text(".dialog-title")).contains("Replace");
        keys(KeyCode.ESCAPE);
        click("#reload");
        assertThat(text("#readback")).contains("12.5%");
    }

    @Test
    void theThemeAndRecentFilesAreRemembered() throws IOException {
        Path file = machine();
        open(file);
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.D);
        keys(KeyCode.CONTROL, KeyCode.Q);
        open(Optional.empty());
        assertThat(((ToggleButton) node("#dark-theme")).isSelected()).isTrue();
        assertThat(new Preferences(new ConfigFolder(folder.resolve("home"))).recent())
                .containsExactly(file);
    }

    @Test
    void theGalleryOpensASample() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.G);
        click("#sample-fog-landing");
        assertThat(text("#verdict")).isEqualTo("Impossible");
    }

    @Test
    void workIsRecoveredAfterAKillButNotTakenFromALivingProcess() throws IOException, InterruptedException {
        Path file = machine();
        ConfigFolder home = new ConfigFolder(folder.resolve("home"));
        Process victim = Jvm.start(Victim.class, home.folder().toString(), file.toString(), EDITED)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            await(() -> {
                try (Stream<Path> files = Files.walk(folder)) {
                    return files.anyMatch(
                            found -> found.getFileName().toString().matches("unsaved-.*json"));
                } catch (UncheckedIOException e) {
                    return false;
                }
            });
            assertThat(new Recovery(home).findLeft(Assertions::fail)).isEmpty();
        } finally {
            victim.destroyForcibly().waitFor();
        }
        Files.writeString(home.file("unsaved-damaged.json"), "{");
        open(Optional.empty());
        assertThat(text(".dialog-sheet")).contains("Recover unsaved work?", "machine.json");
        click("#recover");
        assertThat(stage.getTitle()).startsWith("● machine.json");
        assertThat(text("#readback")).contains("after one step must be at most 50%");
    }

    /** A workbench in a process of its own, which edits its formula and then waits to be killed. */
    static final class Victim {
        private Victim() {}

        public static void main(String[] arguments) throws InterruptedException {
            Stage[] window = new Stage[1];
            Platform.startup(() -> {
                window[0] = new Stage();
                new Workbench(window[0], new ConfigFolder(Path.of(arguments[0])), new SystemChooser(window[0]))
                        .show(Optional.of(Path.of(arguments[1])));
                window[0].titleProperty().addListener((observed, before, title) -> {
                    if (title.startsWith("machine.json")) {
                        Platform.runLater(() -> ((StyleClassedTextArea)
                                        window[0].getScene().lookup("#formula"))
                                .replaceText(arguments[2]));
                    }
                });
            });
            Thread.sleep(TimeUnit.MINUTES.toMillis(3));
            System.exit(1);
        }
    }

    @Test
    void anImportIsSummedUpMarkedAndNeverSavedOver() throws IOException {
        String text =
                "states: 2 actions: go observations: z start: 1 0 T: go 0.75 0.25 0 1 O: go uniform R: * : * : * : * 1";
        Path file = Files.writeString(folder.resolve("coin.POMDP"), text);
        open(file);
        assertThat(text("#notes")).contains("2 states, 1 action", "R entries are the reward \"reward\"");
        click("#mark-goal-and-bad-states");
        click("#goal-1");
        click("#apply");
        assertThat(text("#gauge")).contains("0.578125");
        chosen = folder.resolve("coin.json");
        keys(KeyCode.CONTROL, KeyCode.S);
        assertThat(file).hasContent(text);
        chosen = folder.resolve("coin.prism");
        menu("In the PRISM language…");
        assertThat(Files.readString(chosen)).contains("label \"goal\"");
    }

    @Test
    void aDialogAsksForOpenConstants() throws IOException {
        Files.writeString(folder.resolve("coin.props"), "P=? [ X s=1 ]");
        open(Files.writeString(
                folder.resolve("coin.pm"),
                "dtmc const double p; module m s:[0..1]; [] s=0 -> p:(s'=1) + 1-p:true; endmodule"));
        write("0,3");
        keys(KeyCode.ENTER);
        keys(KeyCode.ESCAPE);
        assertThat(text("#verdict")).isEqualTo("0.3");
    }
}

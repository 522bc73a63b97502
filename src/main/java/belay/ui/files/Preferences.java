package belay.ui.files;

import belay.io.FileException;
import belay.io.TextFile;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Menu;

/** What Belay remembers from one start to the next: the window, the settings and the recent files. */
public final class Preferences {
    private static final String FILE = "settings.properties";
    private static final int MOST_RECENT = 8;

    private final ConfigFolder home;
    private final Properties values = new Properties();
    private final ObservableList<Path> recent = FXCollections.observableArrayList();
    private final Background writer = new Background();

    /** Settings that cannot be read are simply the defaults. */
    public Preferences(ConfigFolder home) {
        this.home = home;
        try {
            values.load(
                    new StringReader(TextFile.read(home.folder().resolve(FILE)).text()));
            for (int index = 0; index < MOST_RECENT; index++) {
                Stream.ofNullable(values.getProperty("recent." + index)).forEach(name -> recent.add(Path.of(name)));
            }
        } catch (FileException | IOException | IllegalArgumentException e) {
            values.clear();
        }
    }

    /** Gives a setting its remembered value, and remembers each change. */
    public void keep(String key, BooleanProperty setting) {
        setting.set(Boolean.parseBoolean(values.getProperty(key, String.valueOf(setting.get()))));
        Observe.changes(() -> remember(key, setting.get()), setting);
    }

    /** The remembered number, if there is one and it lies in this range. */
    public OptionalInt number(String key, int least, int greatest) {
        Integer number = Ints.tryParse(values.getProperty(key, ""));
        return number != null && number >= least && number <= greatest ? OptionalInt.of(number) : OptionalInt.empty();
    }

    public void remember(String key, Object value) {
        values.setProperty(key, value.toString());
        Properties copy = (Properties) values.clone();
        writer.run(() -> write(copy), written -> {});
    }

    /** Writes at once, for when the window closes. */
    public void flush() {
        writer.drain();
        write(values);
    }

    /** Returns whether it worked. Losing a setting is not worth a dialog. */
    private boolean write(Properties written) {
        try {
            StringWriter text = new StringWriter();
            written.store(text, null);
            TextFile.write(home.file(FILE), text.toString());
            return true;
        } catch (IOException | FileException e) {
            return false;
        }
    }

    List<Path> recent() {
        return recent;
    }

    /** The menu of the files that were last open, kept up to date. */
    Menu recentMenu(Consumer<Path> open) {
        Menu menu = new Menu("Open Recent");
        Runnable list = () -> {
            menu.getItems().clear();
            recent.forEach(path ->
                    menu.getItems().add(new Command(path.toString(), () -> open.accept(path)).menuItem()));
            menu.setDisable(recent.isEmpty());
        };
        list.run();
        recent.subscribe(list);
        return menu;
    }

    void addRecent(Path file) {
        recent.setAll(Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        IntStream.range(0, recent.size()).forEach(index -> remember("recent." + index, recent.get(index)));
    }
}

package belay.ui.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import belay.ui.common.Observe;
import belay.ui.common.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** Applies the theme, the typeface and the scale to a scene. */
final class Appearance {
    private static final String FONTS = "/com/formdev/flatlaf/fonts/inter/Inter-";
    private static final List<String> SHEETS = List.of("belay", "diagram", "learn", "model");
    private static final double BASE_SIZE = 14;

    private Appearance() {}

    static void loadFonts() {
        for (String weight : List.of("Regular", "SemiBold", "Bold", "Italic")) {
            try (InputStream font = Appearance.class.getResourceAsStream(FONTS + weight + ".otf")) {
                Font.loadFont(font, BASE_SIZE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Call it before the first control is made, or JavaFX loads its own theme in vain. */
    static void applyTheme(Settings settings) {
        settings.darkProperty()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    static void apply(Scene scene, ScaledPane root, Settings settings) {
        Runnable restyle = () -> {
            List<String> addresses = new ArrayList<>();
            addresses.add(address(settings.darkProperty().get() ? "dark" : "light"));
            SHEETS.forEach(sheet -> addresses.add(address(sheet)));
            addresses.add(popupSheet(root.factorProperty().get()));
            scene.getStylesheets().setAll(addresses);
        };
        Observe.now(restyle, settings.darkProperty(), root.factorProperty());
    }

    private static String address(String sheet) {
        return requireNonNull(Appearance.class.getResource("/belay/ui/" + sheet + ".css"))
                .toExternalForm();
    }

    /** Menus and tooltips are windows of their own, which the scale of the scene does not reach. */
    private static String popupSheet(double factor) {
        String css = ".context-menu, .tooltip { -fx-font-size: " + Math.round(13 * factor) + "px; }";
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
    }
}

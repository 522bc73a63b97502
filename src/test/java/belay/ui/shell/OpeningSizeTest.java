package belay.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.WindowTest;
import java.util.concurrent.TimeoutException;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;

class OpeningSizeTest extends WindowTest {
    @Test
    void aWindowCannotShrinkAsItOpensButCanLater() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        interact(() -> {
            stage = new Stage();
            stage.setScene(new Scene(new Pane(), 1000, 600));
            stage.setWidth(900);
            OpeningSize.show(stage);
            assertThat(stage.getMinWidth()).isEqualTo(900);
            assertThat(stage.getMinHeight()).isEqualTo(600);
        });
        await(() -> stage.getMinHeight() < 600);
        assertThat(stage.getMinWidth()).isEqualTo(800);
    }
}

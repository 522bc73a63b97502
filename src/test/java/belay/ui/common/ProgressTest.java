package belay.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.WindowTest;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import org.junit.jupiter.api.Test;

class ProgressTest extends WindowTest {
    @Test
    void itFollowsABindingThatNothingElseHolds() {
        open(Optional.empty());
        BooleanProperty idle = new SimpleBooleanProperty();
        Progress[] progress = new Progress[1];
        interact(() -> progress[0] = new Progress(idle.not(), new SimpleStringProperty(), () -> {}));
        await(progress[0]::isVisible);
        System.gc();
        interact(() -> idle.set(true));
        assertThat(progress[0].isVisible()).isFalse();
    }
}

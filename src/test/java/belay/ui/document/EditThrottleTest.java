package belay.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.WindowTest;
import belay.ui.common.Observe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EditThrottleTest extends WindowTest {
    /** All in one event, so that no moment can run out. */
    @Test
    void theEditsThatComeBeforeAnAnswerAreTakenAsOne() {
        open(Optional.empty());
        List<Integer> begun = new ArrayList<>();
        List<Boolean> awaited = new ArrayList<>();
        int[] edit = {0};
        interact(() -> {
            EditThrottle pacer = new EditThrottle(() -> begun.add(edit[0]));
            Observe.changes(() -> awaited.add(pacer.awaitedProperty().get()), pacer.awaitedProperty());
            while (edit[0]++ < 4) {
                pacer.edited();
            }
            pacer.partlyAnswered();
            edit[0] = 9;
            pacer.release();
            pacer.release();
        });
        assertThat(begun).containsExactly(1, 9);
        assertThat(awaited).containsExactly(true, false, true, false);
    }
}

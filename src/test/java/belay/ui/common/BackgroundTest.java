package belay.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.WindowTest;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class BackgroundTest extends WindowTest {
    @Test
    void drainingWaitsForTheJobAndDropsItsResult() throws InterruptedException {
        open(Optional.empty());
        Background writer = new Background();
        List<String> events = new CopyOnWriteArrayList<>();
        CountDownLatch begun = new CountDownLatch(1);
        AtomicReference<Thread> closer = new AtomicReference<>();
        interact(() -> writer.run(
                () -> {
                    begun.countDown();
                    while (!events.contains("closed")
                            && (closer.get() == null || closer.get().getState() != Thread.State.WAITING)) {
                        Thread.onSpinWait();
                    }
                    return events.add(Thread.interrupted() ? "interrupted" : "written");
                },
                result -> events.add("delivered")));
        begun.await();
        interact(() -> {
            closer.set(Thread.currentThread());
            writer.drain();
            events.add("closed");
        });
        settle();
        assertThat(events).containsExactly("written", "closed");
    }

    @Test
    void anErrorIsDeliveredAndEndsTheJob() {
        open(Optional.empty());
        Background background = new Background();
        Error error = new NoClassDefFoundError("gone");
        List<Object> outcomes = new CopyOnWriteArrayList<>();
        interact(() -> background.run(
                () -> {
                    throw error;
                },
                outcomes::add,
                outcomes::add));
        settle();
        assertThat(outcomes).containsExactly(error);
        assertThat(background.busyProperty().get()).isFalse();
    }
}

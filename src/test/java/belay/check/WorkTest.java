package belay.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.api.Model;
import belay.api.Specification;
import belay.testing.Jvm;
import belay.testing.Models;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;

class WorkTest {
    @Test
    void aLimitBindsBothOfTwoJobs() {
        AtomicInteger passed = new AtomicInteger();
        Runnable endless = () -> {
            while (passed.incrementAndGet() < 1_000_000) {
                Work.checkpoint();
            }
        };
        assertThat(Work.within(100, () -> {
                    Work.both(() -> {}, endless);
                    return true;
                }))
                .isEmpty();
        assertThat(passed).hasValue(101);
    }

    @Test
    void memoryThatTheHostHoldsIsNotBelaysToCount() throws IOException, InterruptedException {
        ProcessBuilder host = Jvm.start(Host.class, Models.path("tiger.json").toString());
        host.command().add(1, "-XX:+UseG1GC");
        Process process = host.redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo("17 / 20");
        assertThat(process.waitFor()).isZero();
    }

    /** Fills 93% of its heap, and then asks for a small check. */
    static final class Host {
        private Host() {}

        public static void main(String[] arguments) {
            Specification query = Model.load(Path.of(arguments[0])).specification("Pmax=? [ F<=2 free ]");
            List<byte[]> held = new ArrayList<>();
            System.gc();
            for (Runtime heap = Runtime.getRuntime();
                    heap.totalMemory() - heap.freeMemory() < 0.93 * heap.maxMemory(); ) {
                held.add(new byte[16_000]);
            }
            System.out.println(query.check().value().orElseThrow());
            Reference.reachabilityFence(held);
        }
    }

    /** A search whose work at a horizon is given, and that keeps what it has done. */
    private static long search(int horizon, IntToLongFunction work) {
        AtomicLong done = new AtomicLong();
        return Forecast.guarding(
                () -> advance(done, work.applyAsLong(horizon)),
                horizon,
                10,
                steps -> advance(new AtomicLong(), work.applyAsLong(steps)));
    }

    private static long advance(AtomicLong done, long total) {
        for (; done.get() < total; done.incrementAndGet()) {
            Work.checkpoint();
        }
        return total;
    }

    @Test
    void onlyASearchWhoseGrowthCannotFitIsGivenUp() {
        assertThat(search(100, steps -> (long) steps * steps * steps)).isEqualTo(1_000_000);
        assertThat(search(20, steps -> 1L << steps)).isEqualTo(1 << 20);
        assertThatThrownBy(() -> search(60, steps -> 1L << steps))
                .isInstanceOfSatisfying(
                        StoppedException.class,
                        stop -> assertThat(stop.reason()).isEqualTo(StoppedException.Reason.OUT_OF_MEMORY));
    }

    @Test
    void theForecastCanBeOverruled() {
        IntToLongFunction levelsOff = steps -> 1L << Math.min(steps, 20);
        assertThatThrownBy(() -> search(200, levelsOff)).isInstanceOf(StoppedException.class);
        assertThat(Forecast.ignoredBy(() -> search(200, levelsOff))).isEqualTo(1 << 20);
    }
}

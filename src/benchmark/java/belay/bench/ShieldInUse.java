package belay.bench;

import belay.api.Model;
import belay.api.ModelLoader;
import belay.api.Monitor;
import belay.api.Supervisor;
import belay.model.Chance;
import belay.model.Dynamics;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Measures a saved shield: the heap that it holds with its model, and its decisions along random runs. */
public final class ShieldInUse {
    private static final int DECISIONS = 20_000;

    private ShieldInUse() {}

    /** The arguments are the model, its constants and the shield. It prints JSON, in bytes and milliseconds. */
    public static void main(String[] arguments) {
        Path file = Path.of(arguments[0]);
        Dynamics world = Benchmarks.load(file, arguments[1]);
        long before = heapInUse();
        ModelLoader loader = Model.from(file);
        for (String[] setting :
                Stream.of(arguments[1].split(",")).map(each -> each.split("=")).toList()) {
            loader = setting.length == 2 ? loader.constant(setting[0], setting[1]) : loader;
        }
        Supervisor shield = loader.load().loadSupervisor(Path.of(arguments[2]));
        long heap = heapInUse() - before;
        Times times = decisions(shield, world);
        System.out.printf(
                "{\"states\": %s, \"heap\": %s, \"median\": %s, \"slow\": %s}%n",
                world.stateCount(), heap, times.median(), times.within(99));
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** A decision is an {@code observe} and a {@code take}. */
    private static Times decisions(Supervisor shield, Dynamics world) {
        Monitor monitor = shield.monitor();
        int horizon = shield.horizon().orElseThrow();
        Random random = new Random(1);
        DoubleStream.Builder times = DoubleStream.builder();
        for (int made = 0; made < DECISIONS; made += horizon) {
            monitor.reset();
            int state = draw(world.origin().states(), random);
            int observation = draw(world.firstObservations(), random);
            for (int step = 0; step < horizon; step++) {
                String seen = world.alphabet().observations().get(observation);
                long began = System.nanoTime();
                List<String> enabled = monitor.observe(seen);
                String taken = enabled.get(random.nextInt(enabled.size()));
                monitor.take(taken);
                times.add(Times.since(began));
                int action = world.alphabet().actions().indexOf(taken);
                state = draw(world.next(state, action), random);
                observation = draw(world.observations(action, state), random);
            }
        }
        return new Times(times.build());
    }

    private static int draw(List<Chance> row, Random random) {
        double left = random.nextDouble();
        for (Chance chance : row) {
            left -= chance.probability().doubleValue();
            if (left < 0) {
                return chance.index();
            }
        }
        return row.get(row.size() - 1).index();
    }
}

package belay.bench;

import belay.testing.Jvm;
import java.awt.AWTException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the parts of the benchmark that its argument lists. See docs/performance.md. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments)
            throws AWTException, RunnerException, IOException, InterruptedException {
        for (String part : arguments[0].split(",")) {
            System.out.println("\n" + part);
            switch (part) {
                case "engine" ->
                    new Runner(new OptionsBuilder()
                                    .include("EngineBenchmark")
                                    .verbosity(VerboseMode.SILENT)
                                    .build())
                            .run()
                            .forEach(result -> report(
                                    result.getParams().getParam("job"),
                                    result.getPrimaryResult().getScore()));
                case "window", "gauge", "map" -> {
                    ProcessBuilder window = Jvm.start(WindowBenchmark.class, part);
                    window.command().removeIf(word -> word.startsWith("-Xmx"));
                    window.command()
                            .addAll(1, ManagementFactory.getRuntimeMXBean().getInputArguments());
                    if (window.inheritIO().start().waitFor() != 0) {
                        throw new IllegalStateException("The part " + part + " failed");
                    }
                }
                case "start" -> StartBenchmark.measure();
                case "shields" -> ShieldBenchmark.targets();
                case "horizons" -> ShieldBenchmark.horizons();
                case "learning" -> ShieldBenchmark.learning();
                case "peers" -> Peers.compare();
                case "growth" -> Growth.measure();
                default -> throw new IllegalArgumentException("There is no part " + part);
            }
        }
    }

    /** The value of {@code -Dname}, which the build leaves empty unless it is given. */
    static Optional<String> option(String name) {
        return Optional.ofNullable(System.getProperty(name)).filter(value -> !value.isEmpty());
    }

    /** The command for a cold run of the jar in a 2 GB heap, to which more arguments can be added. */
    static List<String> belay(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(Jvm.JAVA, "-Xmx2g", "-jar", System.getProperty("jar")));
        command.addAll(arguments);
        return command;
    }

    static void report(String what, double millis) {
        System.out.printf(Locale.ROOT, "%10.1f ms  %s%n", millis, what);
    }

    static void report(String what, DoubleStream samples) {
        double[] times = samples.sorted().toArray();
        report(
                String.format(
                        Locale.ROOT,
                        "%s (of %d; 95%% within %.0f ms, the slowest %.0f ms)",
                        what,
                        times.length,
                        times[times.length * 95 / 100],
                        times[times.length - 1]),
                median(DoubleStream.of(times)));
    }

    static double median(DoubleStream samples) {
        double[] sorted = samples.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /** The median of three, after warming up for half a second or one call. */
    static double warm(Runnable work) {
        for (double spent = 0; spent < 500; ) {
            spent += millis(work);
        }
        return median(DoubleStream.generate(() -> millis(work)).limit(3));
    }
}

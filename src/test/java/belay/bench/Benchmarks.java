package belay.bench;

import belay.testing.Jvm;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the parts of the benchmark that its argument lists. See docs/performance.md. */
public final class Benchmarks {
    private static final int STARTS = 11;

    private Benchmarks() {}

    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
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
                case "window" -> {
                    ProcessBuilder window = Jvm.start(WindowBenchmark.class);
                    window.command().removeIf(word -> word.startsWith("-Xmx"));
                    window.command()
                            .addAll(1, ManagementFactory.getRuntimeMXBean().getInputArguments());
                    window.inheritIO().start().waitFor();
                }
                case "start" -> coldStarts();
                case "shields" -> ShieldBenchmark.targets();
                case "horizons" -> ShieldBenchmark.horizons();
                case "learning" -> ShieldBenchmark.learning();
                case "peers" -> Peers.compare();
                case "growth" -> Growth.measure();
                default -> throw new IllegalArgumentException("There is no part " + part);
            }
        }
    }

    static void report(String what, double millis) {
        System.out.printf(Locale.ROOT, "%10.1f ms  %s%n", millis, what);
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

    private static void coldStarts() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar = System.getProperty("jar");
        report(
                "check, to its exit",
                coldStart("violated", java, "-jar", jar, "check", "sample-models/worked-example.json"));
        if (System.getenv("DISPLAY") == null) {
            System.out.println("The window is not measured, as there is no display.");
        } else {
            String classes = Path.of(jar).resolveSibling("test-classes").toString();
            report(
                    "the window, to its first step drawn",
                    coldStart(
                            "drawn",
                            java,
                            "-cp",
                            jar + File.pathSeparator + classes,
                            WindowBenchmark.class.getName(),
                            "start"));
        }
    }

    private static double coldStart(String expected, String... command) {
        return median(DoubleStream.generate(() -> millis(() -> {
                    String output = Peers.output(Path.of("."), List.of(command), 60);
                    if (!output.contains(expected)) {
                        throw new IllegalStateException(output);
                    }
                }))
                .limit(STARTS));
    }
}

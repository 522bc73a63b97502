package belay.bench;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A jar of Belay, and ways to start a process of it. */
record Build(Path jar) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final Build CURRENT = new Build(Path.of("target/benchmark/belay.jar").toAbsolutePath());

    /** The current one, and then the baseline if one is given. */
    static final List<Build> ALL = Stream.concat(
                    Stream.of(CURRENT),
                    Benchmarks.option("baseline")
                            .map(jar -> new Build(Path.of(jar).toAbsolutePath()))
                            .stream())
            .toList();

    /** On a virtual machine, the first touch of a page can cost more than the work that is timed. */
    static final List<String> TOUCHED_HEAP = List.of("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch");

    private static final Duration TIMEOUT = Duration.ofMinutes(20);
    private static final String OWN_CLASS_PATH = System.getProperty("java.class.path");

    /** The median for each of {@link #ALL}. They take turns, so that a busy machine slows them alike. */
    static double[] inTurns(int rounds, ToDoubleFunction<Build> millis) {
        double[][] times = new double[ALL.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int build = 0; build < ALL.size(); build++) {
                times[build][round] = millis.applyAsDouble(ALL.get(build));
            }
        }
        return Stream.of(times)
                .mapToDouble(own -> new Times(DoubleStream.of(own)).median())
                .toArray();
    }

    /** The command for a cold start in a heap of 2 GB. */
    List<String> command(List<String> arguments) {
        return Stream.concat(Stream.of(JAVA, "-Xmx2g", "-jar", jar.toString()), arguments.stream())
                .toList();
    }

    Outcome belay(List<String> arguments) {
        return Outcome.of(command(arguments), Path.of("."), TIMEOUT);
    }

    /** The benchmarks and their libraries, with this jar in place of Belay's classes. */
    String classPath() {
        return Stream.concat(
                        Stream.of(jar.toString()),
                        Stream.of(OWN_CLASS_PATH.split(File.pathSeparator))
                                .filter(entry -> !Path.of(entry).endsWith("classes")))
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Runs a class of the benchmarks against this jar with no display, and gives what it prints. */
    String run(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(TOUCHED_HEAP);
        command.addAll(List.of("-Dglass.platform=Monocle", "-Dmonocle.platform=Headless", "-Dprism.order=sw"));
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-cp", classPath(), main.getName()));
        command.addAll(List.of(arguments));
        return Outcome.of(command, Path.of("."), TIMEOUT).expecting(0).output();
    }
}

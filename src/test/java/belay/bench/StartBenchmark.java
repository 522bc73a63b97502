package belay.bench;

import belay.testing.Jvm;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Times cold starts. A window is timed from outside, by watching the screen, so that any build of Belay can be compared
 * with any other. The builds take turns, so that a busy machine slows them alike.
 */
final class StartBenchmark {
    private static final int STARTS = 11;
    private static final int POLL_MILLIS = 10;
    private static final int SETTLING_MILLIS = 15_000;
    private static final int PATIENCE_MILLIS = 60_000;

    /** Puts the window at the top left, so that the two places below are known. */
    private static final String SETTINGS = "x=0\ny=0\nwidth=1280\nheight=720\n";

    /** Across the names of the menus, under the window manager's title bar. */
    private static final Rectangle MENUS = new Rectangle(10, 32, 260, 20);

    /** Down through the automaton, the POMDP and the narration of the Learn view. */
    private static final Rectangle PANES = new Rectangle(650, 130, 4, 570);

    private final Robot screen = new Robot();

    /** What the two places show once a window has come to rest. */
    private record Picture(int[] menus, int[] panes) {}

    /** The milliseconds until each place shows it. */
    private record Start(double firstFrame, double firstStep) {}

    private StartBenchmark() throws AWTException {}

    static void measure() throws AWTException, IOException, InterruptedException {
        Map<String, List<String>> builds = new LinkedHashMap<>();
        Benchmarks.option("baseline").ifPresent(jar -> builds.put("the baseline jar", List.of(Jvm.JAVA, "-jar", jar)));
        builds.put("the jar", List.of(Jvm.JAVA, "-jar", System.getProperty("jar")));
        Benchmarks.option("installed").ifPresent(launcher -> builds.put("the installed app", List.of(launcher)));
        checks(builds);
        if (System.getenv("DISPLAY") == null) {
            System.out.println("The window is not measured, as there is no display.");
        } else {
            // Through GTK, a look at the screen costs enough to slow the start that is watched.
            System.setProperty("awt.robot.gtk", "false");
            new StartBenchmark().windows(builds);
        }
    }

    private static void checks(Map<String, List<String>> builds) {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < STARTS; round++) {
            builds.forEach((name, command) -> times.computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(Benchmarks.millis(() -> check(command))));
        }
        report("check, to its exit", times, Double::doubleValue);
    }

    private static void check(List<String> build) {
        List<String> command = new ArrayList<>(build);
        command.addAll(List.of("check", "sample-models/worked-example.json"));
        String output = Peers.output(Path.of("."), command, PATIENCE_MILLIS / 1000);
        if (!output.contains("violated")) {
            throw new IllegalStateException(output);
        }
    }

    private void windows(Map<String, List<String>> builds) throws IOException, InterruptedException {
        Map<String, Picture> pictures = new LinkedHashMap<>();
        for (Map.Entry<String, List<String>> build : builds.entrySet()) {
            pictures.put(build.getKey(), atRest(build.getValue()));
        }
        Map<String, List<Start>> starts = new LinkedHashMap<>();
        for (int round = 0; round < STARTS; round++) {
            for (Map.Entry<String, List<String>> build : builds.entrySet()) {
                starts.computeIfAbsent(build.getKey(), unused -> new ArrayList<>())
                        .add(time(build.getValue(), pictures.get(build.getKey())));
            }
        }
        report("the first frame", starts, Start::firstFrame);
        report("the first step drawn", starts, Start::firstStep);
    }

    private Picture atRest(List<String> command) throws IOException, InterruptedException {
        Picture desktop = new Picture(look(MENUS), look(PANES));
        try (Launch launch = new Launch(command)) {
            Thread.sleep(SETTLING_MILLIS);
            launch.check();
            if (shows(MENUS, desktop.menus()) || shows(PANES, desktop.panes())) {
                throw new IllegalStateException("No window of " + command + " is at the top left of the screen");
            }
            return new Picture(look(MENUS), look(PANES));
        }
    }

    private Start time(List<String> command, Picture atRest) throws IOException, InterruptedException {
        if (shows(MENUS, atRest.menus())) {
            throw new IllegalStateException("An earlier window is still on the screen");
        }
        try (Launch launch = new Launch(command)) {
            return new Start(await(launch, MENUS, atRest.menus()), await(launch, PANES, atRest.panes()));
        }
    }

    private double await(Launch launch, Rectangle place, int[] pixels) throws InterruptedException {
        while (!shows(place, pixels)) {
            launch.check();
            Thread.sleep(POLL_MILLIS);
        }
        return launch.age();
    }

    private boolean shows(Rectangle place, int[] pixels) {
        return Arrays.equals(look(place), pixels);
    }

    private int[] look(Rectangle place) {
        return screen.createScreenCapture(place).getRGB(0, 0, place.width, place.height, null, 0, place.width);
    }

    /** Gives each build's median, its range, and its ratio to the first build's median. */
    private static <T> void report(String what, Map<String, List<T>> samples, ToDoubleFunction<T> millis) {
        double first =
                Benchmarks.median(samples.values().iterator().next().stream().mapToDouble(millis));
        samples.forEach((name, all) -> {
            double[] times = all.stream().mapToDouble(millis).sorted().toArray();
            double median = Benchmarks.median(Arrays.stream(times));
            Benchmarks.report(
                    String.format(
                            Locale.ROOT,
                            "%s, %s (%.0f to %.0f ms; ratio %.2f)",
                            what,
                            name,
                            times[0],
                            times[times.length - 1],
                            median / first),
                    median);
        });
    }

    /** A process of Belay, with settings of its own. */
    private static final class Launch implements AutoCloseable {
        private static final int VANISHING_MILLIS = 500;

        private final Path home = Files.createTempDirectory("belay");
        private final long started;
        private final Process process;

        Launch(List<String> command) throws IOException {
            Files.writeString(home.resolve("settings.properties"), SETTINGS);
            ProcessBuilder builder = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
            builder.environment().put("JAVA_TOOL_OPTIONS", "-Dbelay.home=\"" + home + "\"");
            started = System.nanoTime();
            process = builder.start();
        }

        double age() {
            return (System.nanoTime() - started) / 1e6;
        }

        void check() {
            if (!process.isAlive() || age() > PATIENCE_MILLIS) {
                throw new IllegalStateException(process + " has not shown the window that was expected");
            }
        }

        @Override
        public void close() throws IOException, InterruptedException {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
            try (Stream<Path> files = Files.walk(home)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
            Thread.sleep(VANISHING_MILLIS);
        }
    }
}

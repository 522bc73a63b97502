package belay.bench;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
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
    private static final int TIMEOUT_MILLIS = 60_000;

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

    static void print() throws AWTException, IOException, InterruptedException {
        Map<String, List<String>> builds = new LinkedHashMap<>();
        for (Build build : Build.ALL) {
            builds.put(
                    build == Build.CURRENT ? "the jar" : "baseline",
                    List.of(Build.JAVA, "-jar", build.jar().toString()));
        }
        Benchmarks.option("installed").ifPresent(launcher -> builds.put("installed", List.of(launcher)));
        Table.begin("Cold start", "until", List.copyOf(builds.keySet()));
        checks(builds);
        if (System.getenv("DISPLAY") == null) {
            System.err.println("The window is not measured, as there is no display.");
        } else {
            // Through GTK, a look at the screen costs enough to slow the start that is watched.
            System.setProperty("awt.robot.gtk", "false");
            new StartBenchmark().windows(builds);
        }
    }

    private static void checks(Map<String, List<String>> builds) {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < STARTS; round++) {
            builds.forEach((name, command) ->
                    times.computeIfAbsent(name, unused -> new ArrayList<>()).add(check(command)));
        }
        report("`check` on the worked example exits", times, Double::doubleValue);
    }

    private static double check(List<String> build) {
        List<String> command = new ArrayList<>(build);
        command.addAll(List.of("check", Benchmarks.file("worked-example").toString()));
        Outcome outcome = Outcome.of(command, Path.of("."), Duration.ofMillis(TIMEOUT_MILLIS));
        if (!outcome.output().contains("violated")) {
            throw new IllegalStateException(outcome.toString());
        }
        return outcome.millis();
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
        report("the first step is drawn", starts, Start::firstStep);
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

    private static <T> void report(String what, Map<String, List<T>> samples, ToDoubleFunction<T> millis) {
        Table.row(
                what,
                samples.values().stream()
                        .map(own -> Table.time(new Times(own.stream().mapToDouble(millis)).median()))
                        .toList());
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
            return Times.since(started);
        }

        void check() {
            if (!process.isAlive() || age() > TIMEOUT_MILLIS) {
                throw new IllegalStateException(process + " has not shown the window that was expected");
            }
        }

        @Override
        public void close() throws IOException, InterruptedException {
            Outcome.end(process);
            try (Stream<Path> files = Files.walk(home)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
            Thread.sleep(VANISHING_MILLIS);
        }
    }
}

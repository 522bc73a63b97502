package belay.bench;

import belay.io.formats.ModelFormat;
import belay.model.Dynamics;
import belay.model.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the parts that {@code -Dparts} lists, or all, and prints their tables in Markdown. */
public final class Benchmarks {
    private interface Part {
        void print() throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("shields", SynthesisBenchmark::shields);
        parts.put("tasks", SynthesisBenchmark::tasks);
        parts.put("horizons", SynthesisBenchmark::horizons);
        parts.put("states", SynthesisBenchmark::fewStates);
        parts.put("learning", SynthesisBenchmark::learning);
        parts.put("engine", EngineBenchmark::print);
        parts.put("window", () -> System.out.print(Build.CURRENT.run(WindowBenchmark.class)));
        parts.put("start", StartBenchmark::print);
        parts.put("growth", GrowthBenchmark::print);
        parts.put("intervals", IntervalComparison::print);
        parts.put("peers", () -> {
            PomdpSolveComparison.print();
            PrismComparison.print();
        });
        List<String> chosen =
                option("parts").map(list -> List.of(list.split(","))).orElse(List.copyOf(parts.keySet()));
        if (!parts.keySet().containsAll(chosen)) {
            throw new IllegalArgumentException("The parts are " + String.join(",", parts.keySet()));
        }
        System.out.println(machine());
        for (String name : chosen) {
            long began = System.nanoTime();
            parts.get(name).print();
            System.err.printf("%n(%s took %.0f s)%n", name, Times.since(began) / 1000);
        }
    }

    private static String machine() throws IOException {
        Path details = Path.of("/proc/cpuinfo");
        String processor = (Files.exists(details) ? Files.readAllLines(details) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return "%d cores of %s; %s; %s %s."
                .formatted(
                        Runtime.getRuntime().availableProcessors(),
                        processor,
                        System.getProperty("os.name"),
                        System.getProperty("java.vm.name"),
                        System.getProperty("java.version"));
    }

    /** The value of {@code -Dname}. For one that was not given, Maven passes on its own placeholder. */
    static Optional<String> option(String name) {
        return Optional.ofNullable(System.getProperty(name)).filter(value -> !value.isEmpty() && !value.contains("${"));
    }

    /** The file of a sample, or of a model of the tests. */
    static Path file(String model) {
        Path sample = Path.of("sample-models", model + ".json");
        return Files.exists(sample) ? sample : Path.of("src/test/resources/models", model + ".json");
    }

    static List<String> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-models"))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .map(Benchmarks::name)
                    .sorted()
                    .toList();
        }
    }

    static String name(Path model) {
        return model.getFileName().toString().replaceFirst("\\.\\w+$", "");
    }

    static Dynamics load(String model) {
        return load(file(model), "");
    }

    /** The constants are written as for {@code --const}. */
    static Dynamics load(Path model, String constants) {
        Map<String, Value> values = new HashMap<>();
        Stream.of(constants.split(","))
                .filter(setting -> !setting.isEmpty())
                .forEach(setting -> values.put(setting.split("=")[0], Value.parse(setting.split("=")[1])));
        return new Dynamics(ModelFormat.read(model, values).model());
    }
}

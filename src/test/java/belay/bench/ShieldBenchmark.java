package belay.bench;

import belay.analysis.Synthesiser;
import belay.check.ClosedLoop;
import belay.check.simulation.Monitor;
import belay.io.TextFile;
import belay.io.json.JsonOutput;
import belay.io.json.LineProtocol;
import belay.io.json.SupervisorFile;
import belay.model.Dynamics;
import belay.synthesis.Supervision;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.Spending;
import belay.synthesis.shield.Tuning;
import belay.testing.Expectation;
import belay.testing.Models;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** Shields and L* from the command line: each figure is one cold process in a heap of 2 GB. */
final class ShieldBenchmark {
    private static final int DECISIONS = 20_000;
    private static final int STARTS = 5;
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Problem(Path model, String constants, String formula) {
        Problem at(int horizon) {
            return new Problem(model, constants, formula.replaceFirst("([FUG])<=\\d+", "$1<=" + horizon));
        }

        @Override
        public String toString() {
            return model.getFileName() + " " + formula;
        }
    }

    private ShieldBenchmark() {}

    /** The rows of the corpus's shields.tsv, or with no corpus, the project's own models. */
    private static List<Problem> problems() throws IOException {
        Optional<String> corpus = Benchmarks.option("corpus");
        if (corpus.isEmpty()) {
            return List.of(
                    new Problem(Models.path("grid-6.json"), "", "P>=0.8 [ !pit U<=30 goal ]"),
                    new Problem(Models.path("machine.json"), "", "P<=0.5 [ F<=50 broken ]"),
                    new Problem(Models.path("night-passage.json"), "", "P<=0.2 [ F<=40 aground ]"));
        }
        Path table = Path.of(corpus.get(), "shields.tsv");
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> new Problem(table.resolveSibling(cells[0]), cells[1], cells[2]))
                .toList();
    }

    static void targets() throws IOException {
        Path saved = Files.createTempFile("shield", ".json");
        for (Problem problem : problems()) {
            synthesise(problem, saved);
            Dynamics dynamics =
                    new Expectation(problem.model(), problem.constants(), "", Optional.empty(), 0).dynamics();
            Shield shield = ((Supervision.ByShield) new SupervisorFile(TextFile.read(saved)).fit(dynamics)).shield();
            double[] times = decisions(shield);
            System.out.printf(
                    Locale.ROOT,
                    "; plain spending %.3f; a decision %.3f ms, 99%% within %.3f ms%n",
                    Tuning.freedom(shield.with(Spending.PLAIN), 1).value(),
                    times[times.length / 2],
                    times[times.length * 99 / 100]);
        }
        Files.delete(saved);
    }

    static void horizons() throws IOException {
        Path saved = Files.createTempFile("shield", ".json");
        for (Problem problem : problems()) {
            for (int horizon : problem.toString().matches("(grid-6|grid-evade).* U<=.*|machine.*")
                    ? new int[] {20, 200, 2000}
                    : new int[0]) {
                synthesise(problem.at(horizon), saved);
                long before = heapInUse();
                Dynamics dynamics =
                        new Expectation(problem.model(), problem.constants(), "", Optional.empty(), 0).dynamics();
                Object shield =
                        Files.size(saved) == 0 ? dynamics : new SupervisorFile(TextFile.read(saved)).fit(dynamics);
                System.out.printf(
                        Locale.ROOT,
                        "; file %.2f MB; in memory with its model %.1f MB%n",
                        Files.size(saved) / 1e6,
                        (heapInUse() - before) / 1e6);
                Reference.reachabilityFence(shield);
            }
        }
        Files.delete(saved);
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    static void learning() {
        for (String sample : new TreeSet<>(List.of(new File("sample-models").list()))) {
            if (Synthesiser.isSmall(Models.formula(sample))) {
                Benchmarks.report(
                        "L* on " + sample,
                        Benchmarks.median(DoubleStream.generate(() ->
                                        Benchmarks.millis(() -> belay(List.of("synth", "sample-models/" + sample))))
                                .limit(STARTS)));
            }
        }
    }

    private static void synthesise(Problem problem, Path saved) throws IOException {
        Files.writeString(saved, "");
        List<String> arguments = new ArrayList<>(List.of(
                "synth",
                problem.model().toString(),
                "--spec",
                problem.formula(),
                "--method",
                "shield",
                "--json",
                "--out",
                saved.toString()));
        if (!problem.constants().isEmpty()) {
            arguments.addAll(List.of("--const", problem.constants()));
        }
        long start = System.nanoTime();
        String output = belay(arguments);
        double seconds = (System.nanoTime() - start) / 1e9;
        JsonNode json = JSON.readTree(output.substring(output.indexOf("{\n")));
        System.out.printf(
                Locale.ROOT,
                "%s: %s in %.1f s; freedom %.3f",
                problem,
                json.get("outcome").asText(),
                seconds,
                json.get("freedom").asDouble());
    }

    private static String belay(List<String> arguments) {
        return Peers.output(Path.of("."), Benchmarks.belay(arguments), 600);
    }

    /** In milliseconds and in order: the answers to an observation and to the action after it, as {@code belay run} gives them. */
    private static double[] decisions(Shield shield) {
        Dynamics dynamics = shield.formula().dynamics();
        LineProtocol protocol = new LineProtocol(new Monitor(dynamics, shield.start(), shield.horizon()));
        ClosedLoop loop = shield.loop(shield.longestProduct(), ClosedLoop.Driver.RANDOM);
        Random random = new Random(1);
        List<Double> times = new ArrayList<>();
        while (times.size() < DECISIONS) {
            protocol.answer("{\"reset\": true}");
            loop.run(random).word().symbols().forEach(symbol -> {
                String observe =
                        "{\"observe\": " + JsonOutput.string(dynamics.alphabet().observationName(symbol)) + "}";
                String take =
                        "{\"take\": " + JsonOutput.string(dynamics.alphabet().actionName(symbol)) + "}";
                times.add(Benchmarks.millis(() -> {
                    if ((protocol.answer(observe) + protocol.answer(take)).contains("\"error\"")) {
                        throw new IllegalStateException("The protocol refused " + observe + take);
                    }
                }));
            });
        }
        return times.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }
}

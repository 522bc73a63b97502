package belay.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code belay synth}, from its cold start to its exit. */
final class SynthesisBenchmark {
    /** For runs of several seconds, one is enough for a figure. A close ratio needs more. */
    private static final int ROUNDS =
            Benchmarks.option("rounds").map(Integer::parseInt).orElse(1);

    private static final int SHORT_ROUNDS = 5;
    private static final int[] HORIZONS = {20, 200, 2000};

    private record Problem(Path model, String constants, String formula) {
        Problem(String model, String formula) {
            this(Benchmarks.file(model), "", formula);
        }

        Problem at(int horizon) {
            return new Problem(model, constants, formula.replaceFirst("([FUG])<=\\d+", "$1<=" + horizon));
        }

        List<String> cells() {
            return List.of(Benchmarks.name(model) + (constants.isEmpty() ? "" : ", " + constants), Table.code(formula));
        }
    }

    /** The time of each build, and what each saved and answered. */
    private record Solved(Problem problem, double[] millis, Map<Build, Path> files, Map<Build, JsonNode> answers) {
        JsonNode answer() {
            return answers.get(Build.CURRENT);
        }

        boolean isSaved() {
            return Files.exists(files.get(Build.CURRENT));
        }

        String freedom() {
            return isSaved()
                    ? Table.format("%.3f", answer().get("freedom").asDouble())
                    : answer().get("outcome").asText();
        }

        /** See {@link ShieldInUse}. */
        JsonNode inUse(Build build) {
            return Outcome.json(build.run(
                    ShieldInUse.class,
                    problem.model().toString(),
                    problem.constants(),
                    files.get(build).toString()));
        }
    }

    private SynthesisBenchmark() {}

    /** The rows of the corpus's shields.tsv, or with no corpus, the project's own models. */
    private static List<Problem> problems() throws IOException {
        Optional<Path> table = Benchmarks.option("corpus").map(corpus -> Path.of(corpus, "shields.tsv"));
        if (table.isEmpty()) {
            return List.of(
                    new Problem("grid-6", "P>=0.8 [ !pit U<=30 goal ]"),
                    new Problem("machine", "P<=0.5 [ F<=50 broken ]"),
                    new Problem("night-passage", "P<=0.2 [ F<=40 aground ]"));
        }
        return Files.readAllLines(table.get()).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> new Problem(table.get().resolveSibling(cells[0]), cells[1], cells[2]))
                .toList();
    }

    static void shields() throws IOException {
        Table.begin(
                "Shields",
                List.of("model", "formula", "states", "freedom"),
                Table.sideBySide("time"),
                Table.sideBySide("a decision"),
                "99% within");
        List<Problem> problems = new ArrayList<>(problems());
        problems.add(new Problem("grid-6", "P<=0.05 [ F<=30 pit ] & P>=0.8 [ F<=30 goal ]"));
        for (Problem problem : problems) {
            Solved solved = solve(problem, ROUNDS, "--method", "shield");
            if (!solved.isSaved()) {
                Table.row(problem.cells(), "", solved.freedom(), Table.sideBySide(solved.millis()));
                continue;
            }
            List<JsonNode> uses = Build.ALL.stream().map(solved::inUse).toList();
            Table.row(
                    problem.cells(),
                    Table.format("%,d", uses.get(0).get("states").asInt()),
                    solved.freedom(),
                    Table.sideBySide(solved.millis()),
                    Table.sideBySide(uses.stream()
                            .mapToDouble(use -> use.get("median").asDouble())
                            .toArray()),
                    Table.time(uses.get(0).get("slow").asDouble()));
        }
    }

    /** Shields for long tasks, which no baseline can read. */
    static void tasks() throws IOException {
        Table.begin("Tasks", "model", "formula", "freedom", "time");
        for (Problem problem : List.of(
                new Problem("grid-6", "P>=0.7 [ !pit U (c5_0 & (!pit U goal)) within 30 ]"),
                new Problem("grid-6", "P>=0.7 [ (!pit U c3_0) & (!pit U c0_3) within 30 ]"),
                new Problem(
                        "machine",
                        "P>=0.5 [ (G !broken) & (G (did(service) => !(X (F<=1 did(service))))) within 30 ]"))) {
            List<String> arguments = List.of(
                    "synth", problem.model().toString(), "--spec", problem.formula(), "--method", "shield", "--json");
            List<Outcome> runs = Stream.generate(
                            () -> Build.CURRENT.belay(arguments).expecting(0))
                    .limit(ROUNDS)
                    .toList();
            Table.row(
                    problem.cells(),
                    Table.format(
                            "%.3f",
                            Outcome.json(runs.get(0).output()).get("freedom").asDouble()),
                    Table.time(new Times(runs.stream().mapToDouble(Outcome::millis)).median()));
        }
    }

    static void horizons() throws IOException {
        Table.begin(
                "Shields, with the horizon", "model", "formula", Table.sideBySide("time"), "file", "heap once read");
        for (Problem problem : problems()) {
            if (!String.join(" ", problem.cells()).matches("(grid-6|grid-evade).* U<=.*|machine.*")) {
                continue;
            }
            for (int horizon : HORIZONS) {
                Solved solved = solve(problem.at(horizon), ROUNDS, "--method", "shield");
                Table.row(
                        solved.problem().cells(),
                        Table.sideBySide(solved.millis()),
                        solved.isSaved() ? sizes(solved) : List.of(solved.freedom(), ""));
            }
        }
    }

    private static List<String> sizes(Solved solved) throws IOException {
        return List.of(
                Table.format("%,.0f kB", Files.size(solved.files().get(Build.CURRENT)) / 1e3),
                Table.format("%.1f MB", solved.inUse(Build.CURRENT).get("heap").asDouble() / 1e6));
    }

    static void fewStates() throws IOException {
        Table.begin(
                "Few states",
                List.of("model", "formula", "`direct`: states, freedom", "merged", "N", "freedom"),
                Table.sideBySide("time"));
        fewStates(new Problem("tiger", "P<=0.1 [ F<=8 eaten ]"), 4);
        fewStates(new Problem("machine", "P<=0.15 [ F<=5 broken ]"), 4);
        fewStates(new Problem("grid-3", "P<=0.1 [ F<=4 pit ]"), 6, 3);
        fewStates(new Problem("machine", "P<=0.5 [ F<=50 broken ]"), List.of("", ""), 4);
    }

    private static void fewStates(Problem problem, int... limits) throws IOException {
        Solved direct = solve(problem, 1, "--method", "direct");
        Solved merged = solve(problem, 1, "--method", "direct", "--merge");
        for (int limit : limits) {
            fewStates(
                    problem,
                    List.of(
                            direct.answer().get("states") + ", " + direct.freedom(),
                            merged.answer().get("states")),
                    limit);
        }
    }

    private static void fewStates(Problem problem, List<?> direct, int limit) throws IOException {
        Solved few = solve(problem, ROUNDS, "--states", String.valueOf(limit));
        Table.row(problem.cells(), direct, limit, few.freedom(), Table.sideBySide(few.millis()));
    }

    static void learning() throws IOException {
        Table.begin("L\\* on the samples", "model", "formula", Table.sideBySide("time"));
        for (String sample : Benchmarks.samples()) {
            // It is the sample that is too large for L*.
            if (!sample.equals("night-passage")) {
                Problem problem = new Problem(
                        sample, Benchmarks.load(sample).model().specifications().get(0));
                Table.row(
                        problem.cells(),
                        Table.sideBySide(solve(problem, SHORT_ROUNDS).millis()));
            }
        }
    }

    private static Solved solve(Problem problem, int rounds, String... options) throws IOException {
        Path folder = Files.createTempDirectory(Build.CURRENT.jar().getParent(), "supervisors");
        Map<Build, Path> files = new HashMap<>();
        Map<Build, JsonNode> answers = new HashMap<>();
        double[] millis = Build.inTurns(rounds, build -> {
            files.put(build, folder.resolve(Build.ALL.indexOf(build) + ".json"));
            List<String> arguments =
                    new ArrayList<>(List.of("synth", problem.model().toString(), "--json"));
            arguments.addAll(List.of(
                    "--spec", problem.formula(), "--out", files.get(build).toString()));
            arguments.addAll(problem.constants().isEmpty() ? List.of() : List.of("--const", problem.constants()));
            arguments.addAll(List.of(options));
            Outcome outcome = build.belay(arguments).expecting(0, 1, 3);
            answers.put(build, Outcome.json(outcome.output()));
            return outcome.millis();
        });
        return new Solved(problem, millis, files, answers);
    }
}

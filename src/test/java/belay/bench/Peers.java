package belay.bench;

import belay.check.FormulaChecker;
import belay.io.formats.ModelFormat;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Belay beside installed copies of pomdp-solve, which reads Belay's export of each model, and of PRISM. */
final class Peers {
    private static final int LEAST_PATIENCE_SECONDS = 6;
    private static final int SPEEDUP_TO_SHOW = 105;

    private Peers() {}

    private static String program(String option) {
        String path = Benchmarks.option(option).orElseThrow(() -> new IllegalArgumentException("Give -D" + option));
        return Path.of(path).toAbsolutePath().toString();
    }

    static void compare() throws IOException {
        Path folder = Files.createTempDirectory("belay-peers");
        for (String line : Files.readAllLines(Path.of("src/test/resources/expected.tsv"))) {
            // pomdp-solve takes a horizon of 0 to mean no bound at all.
            if (Benchmarks.option("pomdpSolve").isPresent() && line.contains(".json") && !line.contains("<=0")) {
                pomdpSolve(program("pomdpSolve"), folder, line.split("\t"));
            }
        }
        if (Benchmarks.option("prism").isPresent()) {
            PrismComparison.run(program("prism"), Path.of(program("prismExamples")), folder);
        }
    }

    /** Decided states are made absorbing, and entering the target earns 1, or for the other extreme −1. */
    private static void pomdpSolve(String solver, Path folder, String[] row) throws IOException {
        Formula formula = Formula.parse("P=? [ " + row[1] + " ]", Models.load(row[0]));
        Pomdp model = formula.dynamics().model();
        Objective objective = new FormulaChecker(formula)
                .checker(formula.operators().get(0))
                .beliefs()
                .objective();
        IntPredicate open = state -> objective.fateAtStart(state) == Objective.Fate.UNDECIDED;
        boolean always = objective.undecidedIsBad();
        String export = ModelFormat.CASSANDRA
                .write(
                        model.withStates(IntStream.range(0, model.states().size())
                                .mapToObj(state -> open.test(state)
                                        ? model.states().get(state)
                                        : model.states().get(state).withNext(Map.of()))
                                .map(state -> state.withRewards(Map.of()))
                                .toList()),
                        Optional.empty())
                .text();
        double own = Benchmarks.warm(() -> new FormulaChecker(formula).check());
        int patience = (int) Math.max(LEAST_PATIENCE_SECONDS, Math.ceil(own * SPEEDUP_TO_SHOW / 1000));
        double spent = 0;
        List<String> values = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            StringBuilder rewards = new StringBuilder();
            IntStream.range(0, model.states().size())
                    .filter(open)
                    .forEach(from -> IntStream.range(0, model.states().size())
                            .filter(to -> objective.fate(to) == (always ? Objective.Fate.FINE : Objective.Fate.BAD))
                            .forEach(to -> rewards.append("R: * : " + from + " : " + to + " : * " + sign + "\n")));
            Path file = Files.writeString(folder.resolve("model.pomdp"), export + rewards);
            Files.deleteIfExists(folder.resolve("out.alpha"));
            spent += Benchmarks.millis(() -> output(
                    folder,
                    List.of(
                            solver,
                            "-pomdp",
                            file.toString(),
                            "-horizon",
                            String.valueOf(objective.horizon()),
                            "-method",
                            "incprune",
                            "-o",
                            folder.resolve("out").toString()),
                    patience));
            if (!Files.exists(folder.resolve("out.alpha"))) {
                values.add("no answer within " + patience + " s");
                break;
            }
            double value = sign * bestVector(Files.readAllLines(folder.resolve("out.alpha")), formula.dynamics());
            values.add(String.format(Locale.ROOT, "%.8f", always ? 1 - value : value));
        }
        System.out.printf(
                Locale.ROOT,
                "%s %s: Belay %.2f ms, pomdp-solve %.0f ms (%.0fx) %s%n",
                row[0],
                row[1],
                own,
                spent,
                spent / own,
                values);
    }

    private static double bestVector(List<String> lines, Dynamics dynamics) {
        return lines.stream()
                .map(line -> line.strip().split("\\s+"))
                .filter(numbers -> numbers.length == dynamics.stateCount())
                .mapToDouble(vector -> dynamics.origin().states().stream()
                        .mapToDouble(
                                start -> start.probability().doubleValue() * Double.parseDouble(vector[start.index()]))
                        .sum())
                .max()
                .orElseThrow();
    }

    /** What a command prints before it ends or its time is up. One that is stopped may leave files in its folder. */
    static String output(Path folder, List<String> command, int seconds) {
        try {
            Path log = Files.createTempFile("belay", ".log");
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
            }
            String text = Files.readString(log);
            Files.delete(log);
            return text;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}

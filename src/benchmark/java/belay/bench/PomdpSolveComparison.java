package belay.bench;

import belay.check.FormulaChecker;
import belay.io.formats.ModelFormat;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.pctl.Objective;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Belay beside an installed pomdp-solve, which reads Belay's export of each model. */
final class PomdpSolveComparison {
    private static final int LEAST_TIMEOUT_SECONDS = 6;
    private static final int SPEEDUP_TO_SHOW = 105;

    private PomdpSolveComparison() {}

    static void print() throws IOException {
        Optional<Path> solver = Benchmarks.option("pomdpSolve").map(Path::of);
        if (solver.isEmpty()) {
            System.err.println("pomdp-solve is not measured, as -DpomdpSolve is not given.");
            return;
        }
        Table.begin("Beside pomdp-solve", "model", "path", "Belay", "pomdp-solve", "ratio", "its values");
        Path folder = Files.createTempDirectory(Build.CURRENT.jar().getParent(), "pomdp-solve");
        for (String line : Files.readAllLines(Path.of("src/test/resources/expected.tsv"))) {
            // pomdp-solve takes a horizon of 0 to mean no bound at all.
            if (line.contains(".json") && !line.contains("<=0")) {
                String[] row = line.split("\t");
                compare(solver.get().toAbsolutePath().toString(), folder, row[0].replace(".json", ""), row[1]);
            }
        }
    }

    /** Decided states are made absorbing, and entering the target earns 1, or for the other extreme −1. */
    private static void compare(String solver, Path folder, String name, String path) throws IOException {
        Formula formula = Formula.parse("P=? [ " + path + " ]", Benchmarks.load(name));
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
        double own = Times.warm(() -> new FormulaChecker(formula).check());
        Duration timeout =
                Duration.ofSeconds((long) Math.max(LEAST_TIMEOUT_SECONDS, Math.ceil(own * SPEEDUP_TO_SHOW / 1000)));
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
            List<String> command = new ArrayList<>(List.of(solver, "-pomdp", file.toString(), "-o", "out"));
            command.addAll(List.of("-horizon", String.valueOf(objective.horizon()), "-method", "incprune"));
            spent += Outcome.of(command, folder, timeout).millis();
            if (!Files.exists(folder.resolve("out.alpha"))) {
                values.add("no answer");
                break;
            }
            double value = sign * bestVector(Files.readAllLines(folder.resolve("out.alpha")), formula.dynamics());
            values.add(Table.format("%.8f", always ? 1 - value : value));
        }
        String ratio = Table.format(values.contains("no answer") ? "over %,.0f" : "%,.0f", spent / own);
        Table.row(name, Table.code(path), Table.time(own), Table.time(spent), ratio, String.join(", ", values));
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
}

package belay.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Intervals with no step bound from a cold start, beside those of an installed SARSOP in the same time, or beside published ones. */
final class IntervalComparison {
    private static final Pattern PROGRESS =
            Pattern.compile("(?m)^ *[\\d.e+-]+ +\\d+ +\\d+ +(\\S+) +(\\S+) +\\S+ +\\d+ +\\d+ *$");
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    /** For a published interval, which may be narrower than the usual precision asks. */
    private static final String PRECISION = "1e-6";

    private IntervalComparison() {}

    /** Each row of the table has a model, a formula, the two ends of a published interval, and the seconds to be spent. */
    static void print() throws IOException {
        Optional<Path> table = Benchmarks.option("intervals").map(Path::of);
        if (table.isEmpty()) {
            System.err.println("Intervals are not measured, as -Dintervals is not given.");
            return;
        }
        Table.begin("Intervals", "model", "Belay", "time", "peer", "its interval", "its time", "ratio of widths");
        Path scratch = Files.createTempDirectory(Build.CURRENT.jar().getParent(), "sarsop");
        List<String> lines = Files.readAllLines(table.get());
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split("\t");
            Path model = table.get().toAbsolutePath().resolveSibling(row[0]);
            if (Files.exists(model)) {
                compare(model, row, scratch);
            } else {
                System.err.println(model + " is not there.");
            }
        }
    }

    private static void compare(Path model, String[] row, Path scratch) {
        Optional<String> sarsop =
                Benchmarks.option("sarsop").filter(unused -> model.toString().matches("(?i).*\\.pomdp"));
        List<String> arguments =
                new ArrayList<>(List.of("check", model.toString(), "--spec", row[1], "--timeout", row[4], "--json"));
        arguments.addAll(sarsop.isPresent() ? List.of() : List.of("--precision", PRECISION));
        Outcome own = Build.CURRENT.belay(arguments).expecting(0);
        JsonNode ends = Outcome.json(own.output()).get("interval");
        double[] ours = {ends.get(0).asDouble(), ends.get(1).asDouble()};
        Optional<Outcome> peer = sarsop.map(solver -> Outcome.of(
                        List.of(
                                Path.of(solver).toAbsolutePath().toString(),
                                model.toString(),
                                "--timeout",
                                row[4],
                                "--precision",
                                "0.001"),
                        scratch,
                        TIMEOUT))
                // It cannot read every dialect of the format. The table then says "published".
                .filter(run -> PROGRESS.matcher(run.output()).find());
        double[] theirs = peer.map(run -> PROGRESS.matcher(run.output())
                        .results()
                        .reduce((earlier, later) -> later)
                        .orElseThrow())
                .map(last -> new double[] {Double.parseDouble(last.group(1)), Double.parseDouble(last.group(2))})
                .orElseGet(() -> new double[] {Double.parseDouble(row[2]), Double.parseDouble(row[3])});
        Table.row(
                Benchmarks.name(model),
                shown(ours),
                Table.time(own.millis()),
                peer.isPresent() ? "SARSOP" : "published",
                shown(theirs),
                peer.map(run -> Table.time(run.millis())).orElse(""),
                Table.format("%.2g", (ours[1] - ours[0]) / (theirs[1] - theirs[0])));
    }

    private static String shown(double[] ends) {
        return "["
                + BigDecimal.valueOf(ends[0])
                        .round(new MathContext(7, RoundingMode.FLOOR))
                        .toPlainString() + ", "
                + BigDecimal.valueOf(ends[1])
                        .round(new MathContext(7, RoundingMode.CEILING))
                        .toPlainString() + "]";
    }
}

package belay.testing;

import belay.io.formats.ModelFormat;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.model.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A row of the expected.tsv that goes with a corpus of models: a path formula, and what independent solvers found. */
public record Expectation(Path model, String constants, String path, Optional<Double> min, double max) {
    public static List<Expectation> allIn(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> new Expectation(
                        folder.resolve(cells[0]),
                        cells[1],
                        cells[2],
                        Optional.of(cells[3])
                                .filter(cell -> !cell.isEmpty())
                                .map(cell -> Rationals.parse(cell).doubleValue()),
                        Rationals.parse(cells[4]).doubleValue()))
                .toList();
    }

    public Dynamics dynamics() {
        Map<String, Value> values = new HashMap<>();
        Stream.of(constants.split(","))
                .filter(setting -> !setting.isEmpty())
                .forEach(setting -> values.put(setting.split("=")[0], Value.parse(setting.split("=")[1])));
        return new Dynamics(ModelFormat.read(model, values).model());
    }
}

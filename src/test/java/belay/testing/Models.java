package belay.testing;

import belay.automaton.Word;
import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.io.json.ModelJson;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.State;
import belay.pctl.Formula;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The models that tests share, and short ways to write strings and numbers. */
public final class Models {
    private Models() {}

    public static Path path(String file) {
        Path sample = Path.of("sample-models").resolve(file);
        return Files.exists(sample) ? sample : Path.of("src/test/resources/models", file);
    }

    public static Dynamics load(String file) {
        return new Dynamics(ModelFormat.read(path(file), Map.of()).model());
    }

    /** A model from JSON in which ' stands for ", and which leaves out its format. */
    public static Dynamics of(String members) {
        return new Dynamics(
                ModelJson.read(TextFile.of("test.json", json(members))).model());
    }

    public static String json(String members) {
        return ("{'format': 'belay-model/1', " + members + "}").replace('\'', '"');
    }

    /** A sample with its first formula. */
    public static Formula formula(String file) {
        Dynamics dynamics = load(file);
        return Formula.parse(dynamics.model().specifications().get(0), dynamics);
    }

    /** A string as the paper writes it: digits from 1, or ε. */
    public static Word word(String digits) {
        return digits.equals("ε")
                ? Word.EMPTY
                : Word.of(digits.chars().map(digit -> digit - '1').toArray());
    }

    public static BigFraction number(String text) {
        return Rationals.parse(text);
    }

    /** The machine, with its chances to break multiplied by a factor. */
    public static Dynamics machineWithRisksTimes(BigFraction factor) {
        Pomdp machine = load("machine.json").model();
        List<State> states = new ArrayList<>(machine.states());
        Map<String, Map<String, BigFraction>> next =
                new LinkedHashMap<>(states.get(1).next());
        next.replaceAll((action, row) -> row.containsKey("broken")
                ? Map.of(
                        "broken",
                        row.get("broken").multiply(factor),
                        "worn",
                        BigFraction.ONE.subtract(row.get("broken").multiply(factor)))
                : row);
        states.set(1, states.get(1).withNext(next));
        return new Dynamics(machine.withStates(states));
    }

    /** A model in any format. */
    public static Dynamics imported(String file) {
        return new Dynamics(ModelFormat.read(path(file), Map.of()).model());
    }

    /** The files of the samples that are shown as graphs. */
    public static List<String> drawnSamples() {
        return Stream.of(new File("sample-models").list())
                .filter(file ->
                        file.endsWith(".json") && load(file).model().map().isEmpty())
                .sorted()
                .toList();
    }
}

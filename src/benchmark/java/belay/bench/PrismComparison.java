package belay.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Belay and PRISM on the POMDP examples that PRISM ships, with the settings of their {@code auto} files. Both start cold, on the same files. */
final class PrismComparison {
    private static final Duration TIMEOUT = Duration.ofSeconds(20);
    private static final Pattern INTERVAL = Pattern.compile("(?<=\"interval\": )\\[.*?]|error: .*");
    private static final Pattern RESULT = Pattern.compile("(?m)^(?:Result bounds|Error): .*");

    private PrismComparison() {}

    static void print() throws IOException {
        if (Benchmarks.option("prism").isEmpty()
                || Benchmarks.option("prismExamples").isEmpty()) {
            System.err.println("PRISM is not measured, as -Dprism and -DprismExamples are not both given.");
            return;
        }
        String prism = Path.of(System.getProperty("prism")).toAbsolutePath().toString();
        Path examples = Path.of(System.getProperty("prismExamples")).toAbsolutePath();
        Path scratch = Files.createTempDirectory(Build.CURRENT.jar().getParent(), "prism");
        Table.begin("Beside PRISM", "model", "property", "Belay", "its answer", "PRISM", "its answer");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path folder : files.filter(Files::isDirectory).sorted().toList()) {
                for (String line : commandsOf(folder)) {
                    compare(prism, folder, List.of(line.strip().split("\\s+")), scratch);
                }
            }
        }
    }

    /** With no {@code auto} file, a model gets the properties of its name without digits, and N = 3 if it leaves N open. */
    private static List<String> commandsOf(Path folder) throws IOException {
        if (Files.exists(folder.resolve("auto"))) {
            return Files.readAllLines(folder.resolve("auto")).stream()
                    .filter(line -> line.startsWith("prism "))
                    .toList();
        }
        List<String> commands = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path model : files.filter(file -> file.toString().endsWith(".prism"))
                    .sorted()
                    .toList()) {
                String name = model.getFileName().toString();
                commands.add("prism " + name + " " + name.replaceFirst("\\d*\\.prism$", ".props")
                        + (Files.readString(model).contains("const int N;") ? " -const N=3" : ""));
            }
        }
        return commands;
    }

    private static void compare(String prism, Path folder, List<String> words, Path scratch) throws IOException {
        String model = folder.resolve(words.get(1)).toString();
        Path properties = folder.resolve(words.stream()
                .filter(word -> word.endsWith(".props"))
                .findFirst()
                .orElseThrow());
        for (String line : Files.readAllLines(properties)) {
            if (!line.matches("[PR].*")) {
                continue;
            }
            String formula = line.replace(";", "").strip();
            List<String> theirs = new ArrayList<>(List.of(prism, model, "-javamaxmem", "2g", "-pf", formula));
            List<String> ours =
                    new ArrayList<>(Build.CURRENT.command(List.of("check", model, "--spec", formula, "--json")));
            theirs.addAll(option(words, "-gridresolution", "-gridresolution"));
            theirs.addAll(option(words, "-const", "-const"));
            ours.addAll(option(words, "-const", "--const"));
            Table.row(
                    (words.get(1) + " " + String.join(" ", option(words, "-const", "with"))).strip(),
                    Table.code(formula),
                    timed(ours, scratch, INTERVAL),
                    timed(theirs, scratch, RESULT));
        }
    }

    private static List<String> option(List<String> words, String name, String as) {
        return words.contains(name) ? List.of(as, words.get(words.indexOf(name) + 1)) : List.of();
    }

    private static List<String> timed(List<String> command, Path scratch, Pattern answer) {
        Outcome outcome = Outcome.of(command, scratch, TIMEOUT);
        Matcher found = answer.matcher(outcome.output() + outcome.errors());
        return List.of(
                outcome.status() == Outcome.STOPPED ? "stopped" : Table.time(outcome.millis()),
                found.find() ? found.group() : "none");
    }
}

package belay.pctl.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Start;
import belay.model.State;
import belay.pctl.Formula;
import belay.testing.RandomTask;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The monitors of random tasks against the minimal automata that MONA makes of their definition in first-order logic. */
class MonaTest {
    private static final List<String> ATOMS = List.of("a", "b", "c");
    private static final int LETTERS = 1 << ATOMS.size();
    private static final Pattern EDGE = Pattern.compile("State (\\d+): ([01X]+) -> state (\\d+)");

    @TempDir
    Path folder;

    private int variables;

    /** A state for each set of atoms, and every edge. */
    private static Dynamics everything() {
        Map<String, BigFraction> even = new LinkedHashMap<>();
        IntStream.range(0, LETTERS).forEach(letter -> even.put("s" + letter, BigFraction.of(1, LETTERS)));
        List<State> states = IntStream.range(0, LETTERS)
                .mapToObj(letter -> State.named("s" + letter)
                        .withLabels(ATOMS.stream()
                                .filter(atom -> (letter >> ATOMS.indexOf(atom) & 1) == 1)
                                .toList())
                        .withObserve(Map.of("z", BigFraction.ONE))
                        .withNext(Map.of("go", even)))
                .toList();
        return new Dynamics(new Pomdp(
                "", "", List.of("go"), List.of("z"), new Start.Drawn(even), Map.of(), Map.of(), states, List.of()));
    }

    @Test
    void theyAreTheSameAutomata() throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "mona"))),
                "MONA is not installed");
        Dynamics model = everything();
        Random random = new Random(84);
        int large = 0;
        for (int round = 0; round < 120; round++) {
            RandomTask task = RandomTask.whole(random, ATOMS, false);
            // With "true &", even one operator gets a monitor.
            Formula formula = Formula.parse("P=? [ true & (" + task.text() + ") within 1000 ]", model);
            TaskMonitor monitor = formula.operators().get(0).monitor().orElseThrow();
            compare(monitor, mona(task), task.text());
            large += monitor.stateCount() > 5 ? 1 : 0;
        }
        assertThat(large).isGreaterThan(20);
    }

    /** Each state of one must stand for exactly one of the other, which shows that the monitor is minimal too. */
    private static void compare(TaskMonitor monitor, String mona, String task) {
        List<String> accepting = List.of(mona.replaceAll("(?s).*Accepting states:([ \\d]*).*", "$1")
                .strip()
                .split(" "));
        List<MatchResult> edges = EDGE.matcher(mona).results().toList();
        BiFunction<String, Integer, String> next = (state, letter) -> edges.stream()
                .filter(edge -> edge.group(1).equals(state)
                        && IntStream.range(0, ATOMS.size())
                                .allMatch(atom -> edge.group(2).charAt(atom) != "10".charAt(letter >> atom & 1)))
                .findFirst()
                .orElseThrow()
                .group(3);
        BiMap<Integer, String> pairs = HashBiMap.create();
        Deque<Map.Entry<Integer, String>> queue = new ArrayDeque<>();
        // MONA reads one letter before the string.
        IntStream.range(0, LETTERS)
                .forEach(letter ->
                        queue.add(Map.entry(monitor.start(letter, 1), next.apply(next.apply("0", 0), letter))));
        while (!queue.isEmpty()) {
            Map.Entry<Integer, String> pair = queue.remove();
            assertThat(monitor.accepts(pair.getKey())).as(task).isEqualTo(accepting.contains(pair.getValue()));
            assertThat(pairs.getOrDefault(pair.getKey(), pair.getValue()))
                    .as(task)
                    .isEqualTo(pair.getValue());
            assertThat(pairs.inverse().getOrDefault(pair.getValue(), pair.getKey()))
                    .as(task)
                    .isEqualTo(pair.getKey());
            if (pairs.put(pair.getKey(), pair.getValue()) == null) {
                IntStream.range(0, LETTERS)
                        .forEach(letter -> queue.add(Map.entry(
                                monitor.next(pair.getKey(), 0, 0, letter, 0), next.apply(pair.getValue(), letter))));
            }
        }
    }

    private String mona(RandomTask task) throws IOException, InterruptedException {
        Path file = Files.writeString(
                folder.resolve("task.mona"), "m2l-str; var2 A, B, C; ex1 p: p = 0 & " + logic(task, "p") + ";");
        Process process = new ProcessBuilder("mona", "-q", "-u", "-w", "-n", file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private String logic(RandomTask task, String at) {
        Function<String, String> left = position -> logic(task.operands().get(0), position);
        Function<String, String> right =
                position -> logic(task.operands().get(task.operands().size() - 1), position);
        String end = "v" + variables++;
        String before = "v" + variables++;
        String window = "(" + apart(at, end, task.least())
                + (task.most() == RandomTask.NO_END ? "" : " & ~" + apart(at, end, task.most() + 1)) + ")";
        String between = "(" + at + " <= " + before + " & " + before + " < " + end + ")";
        Supplier<String> until = () -> "(ex1 %s: %s & %s & (all1 %s: %s => %s))"
                .formatted(end, window, right.apply(end), before, between, left.apply(before));
        return switch (task.operator()) {
            case "!" -> "(~" + left.apply(at) + ")";
            case "&", "|", "=>", "<=>" -> "(" + left.apply(at) + " " + task.operator() + " " + right.apply(at) + ")";
            case "X" ->
                "(ex1 %s: %s & ~%s & %s)".formatted(end, apart(at, end, 1), apart(at, end, 2), right.apply(end));
            case "F" -> "(ex1 %s: %s & %s)".formatted(end, window, right.apply(end));
            case "G" -> "(all1 %s: %s => %s)".formatted(end, window, right.apply(end));
            case "U" -> until.get();
            case "W" -> "(%s | (all1 %s: %s => %s))".formatted(until.get(), end, window, left.apply(end));
            case "R" ->
                "(all1 %s: %s => (%s | (ex1 %s: %s & %s)))"
                        .formatted(end, window, right.apply(end), before, between, left.apply(before));
            default -> "(" + at + " in " + task.operator().toUpperCase(Locale.ROOT) + ")";
        };
    }

    /** That one position comes at least so many steps after another. */
    private String apart(String from, String to, int steps) {
        String next = "v" + variables++;
        return steps == 0
                ? "(" + from + " <= " + to + ")"
                : "(ex1 %s: %s < %s & %s)".formatted(next, from, next, apart(next, to, steps - 1));
    }
}

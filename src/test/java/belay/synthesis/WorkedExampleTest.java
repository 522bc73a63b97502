package belay.synthesis;

import static belay.testing.Models.number;
import static belay.testing.Models.word;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.learn.Move;
import belay.learn.ObservationTable;
import belay.pctl.Solver;
import belay.testing.Models;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example of Zhang, Wu and Lin, with the corrections that docs/algorithm.md lists. */
class WorkedExampleTest {
    private static final Run RUN = finished(BanStrategy.TWINS);
    private static final List<Step> ITERATIONS = iterations(RUN);

    @Test
    void preprocessingFindsTheRange() {
        Event.Preprocessed found = (Event.Preprocessed) RUN.step(0).event();
        assertThat(found.range()).isEqualTo(new Solver.Range(number("1/10"), number("999/1000")));
        assertThat(found.shortcut()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | ε 2                        | ε            | 2 | P | 13  |        |
            2 | ε 2 1 13 11                | ε 3 13       | 5 | B | 11  |        |
            3 | ε 2 1 13 11                | ε 3 13       | 4 | S | 124 | 0.919  | 0.2916
            4 | ε 2 1 13 11 12 124         | ε 3 13 4     | 5 | S | 121 | 0.4006 | 0.1179
            5 | ε 2 1 13 11 12 124 121     | ε 3 13 4 213 | 5 | S | 123 | 0.4006 | 0.1179
            6 | ε 2 1 13 11 12 124 121 123 | ε 3 13 4 213 | 5 | S |     | 0.271  |
            """)
    void eachIterationIsAsPublished(
            int iteration,
            String y,
            String e,
            int states,
            char oracle,
            String counterexample,
            String worstCase,
            String weight) {
        Step step = ITERATIONS.get(iteration - 1);
        Event.Judged judged = (Event.Judged) step.event();
        assertThat(step.iteration()).isEqualTo(iteration);
        assertThat(step.table().prefixes()).isEqualTo(words(y));
        assertThat(step.table().columns()).isEqualTo(words(e));
        assertThat(step.hypothesis().orElseThrow().dfa().stateCount()).isEqualTo(states);
        assertThat(judged.oracle()).isEqualTo(oracle);
        assertThat(judged.counterexample())
                .isEqualTo(Optional.ofNullable(counterexample).map(Models::word));
        if (worstCase != null) {
            assertThat(((Event.JudgedByS) judged).worstCase()).isEqualTo(number(worstCase));
        }
        if (weight != null) {
            assertThat(((Event.JudgedByS) judged).evidence().get(0))
                    .isEqualTo(new Event.RankedEvidence(word(counterexample), number(weight), false));
        }
    }

    /**
     * Tables 1 to 4 are the paper's; "2*" is every extension of 2. It prints none for 5 and 6, which follow from the
     * language that it gives for the result: 1 or 4; then 3 or 6 and anything, or 2 or 5 and then 2 or 5. In iteration 5,
     * 3 is still allowed in the last place.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | ε 1 4 = 1; 2 3 5 6 2* = 0
            2 | ε = 101; 1 4 = 110; 11 14 = 100; 12 13 15 16 13* 114 115 116 = 111; 2 3 5 6 2* 111 112 113 = 000
            3 | ε = 101; 1 4 = 110; 12 13 15 16 13* = 111; 2 3 5 6 2* 11 14 11* = 000
            4 | ε = 1011; 1 4 = 1100; 12 15 = 1110; 13 16 13* 121 122 123 125 = 1111; \
                2 3 5 6 2* 11 14 11* 124 126 124* = 0000
            5 | ε = 10110; 1 4 = 11000; 12 15 = 11001; 13 16 13* 122 123 125 = 11111; \
                2 3 5 6 2* 11 14 11* 121 124 126 121* 124* = 00000
            6 | ε = 10110; 1 4 = 11000; 12 15 = 10001; 13 16 13* 122 125 = 11111; \
                2 3 5 6 2* 11 14 11* 121 123 124 126 121* 123* 124* = 00000
            """)
    void eachTableIsRightCellByCell(int iteration, String rows) {
        Map<String, String> expected = new TreeMap<>();
        for (String group : rows.split(";")) {
            String[] sides = group.split("=");
            for (String label : sides[0].strip().split(" +")) {
                "123456".chars().forEach(symbol -> expected.put(label.replace('*', (char) symbol), sides[1].strip()));
            }
        }
        ObservationTable table = ITERATIONS.get(iteration - 1).table();
        Map<String, String> actual = new TreeMap<>();
        IntStream.range(0, table.rowCount())
                .forEach(row -> actual.put(
                        table.label(row).toString(),
                        IntStream.range(0, table.columns().size())
                                .mapToObj(column -> table.get(row, column) ? "1" : "0")
                                .collect(joining())));
        assertThat(actual).isEqualTo(expected);
    }

    /** The paper's figures, renumbered breadth first. Each group is a state's targets on the symbols 1 to 6. */
    @ParameterizedTest
    @CsvSource({
        "1, 011011 111111",
        "2, 144144 233233 444333 333333 444444",
        "3, 133133 322322 222222 333333",
        "4, 144144 423423 333434 333333 444444",
        "6, 144144 423423 434434 333333 444444"
    })
    void eachAutomatonIsThePapers(int iteration, String targets) {
        Dfa dfa = ITERATIONS.get(iteration - 1).hypothesis().orElseThrow().dfa();
        assertThat(IntStream.range(0, dfa.stateCount())
                        .mapToObj(state -> IntStream.range(0, 6)
                                .mapToObj(symbol -> "" + dfa.next(state, symbol))
                                .collect(joining()))
                        .collect(joining(" ")))
                .isEqualTo(targets);
        assertThat(IntStream.range(0, dfa.stateCount()).filter(state -> !dfa.isAccepting(state)))
                .containsExactly(dfa.stateCount() - 1);
    }

    @Test
    void oracleBBansTheDoomedStringsAndTheCellsAreCorrected() {
        Event.JudgedByB judged = (Event.JudgedByB) ITERATIONS.get(1).event();
        assertThat(((Ban.Doomed) judged.ban().orElseThrow()).strings().first(10))
                .isEqualTo(words("11 14 41 44"));
        Step next = RUN.step(RUN.steps().indexOf(ITERATIONS.get(1)) + 1);
        Move.CellsCorrected corrected = (Move.CellsCorrected) next.move().orElseThrow();
        assertThat(corrected.cells().stream().map(next.table()::wordAt))
                .containsExactlyInAnyOrderElementsOf(words("11 14 114 1143 11413 115 1153 11513 116 1163 11613"));
    }

    @Test
    void theResultIsMaximal() {
        Result result = RUN.result().orElseThrow();
        assertThat(ITERATIONS).hasSize(6);
        assertThat(result)
                .isEqualTo(new Result(
                        Result.Outcome.FOUND,
                        result.supervisor(),
                        Optional.of(number("0.271")),
                        BigInteger.valueOf(32),
                        BigInteger.valueOf(216),
                        Optional.of(true),
                        true));
    }

    @Test
    void singleBansTakeThirteenIterationsToTheSameSupervisor() {
        Run single = finished(BanStrategy.SINGLE);
        assertThat(iterations(single)).hasSize(13);
        assertThat(iterations(single).stream().flatMap(step -> ((Event.Judged) step.event()).counterexample().stream()))
                .isEqualTo(words("13 11 124 121 46 123 421 423 151 153 451 453"));
        assertThat(single.result()).isEqualTo(RUN.result());
    }

    private static Run finished(BanStrategy strategy) {
        Run run = new Run(Models.formula("worked-example.json"), strategy);
        run.finish();
        return run;
    }

    private static List<Step> iterations(Run run) {
        return run.steps().stream().filter(Step::concludesIteration).toList();
    }

    private static List<Word> words(String list) {
        return Stream.of(list.split(" ")).map(Models::word).toList();
    }
}

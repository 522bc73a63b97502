package belay.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.check.Supervisor;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Start;
import belay.model.State;
import belay.synthesis.Widening;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomCase;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ExportTest {
    private static Pomdp through(ModelFormat format, Pomdp model, Optional<Supervisor> supervisor) {
        return ImportTest.read(format.write(model, supervisor).text());
    }

    /** What the format is said to lose, it may lose: labels that differ at a drawn start, and for .pomdp, availability. */
    @Property(tries = 400, seed = "32")
    void exportThenImportKeepsTheProbabilities(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        Pomdp model = problem.model();
        BruteForce judge = new BruteForce(problem);
        BigFraction min = Collections.min(judge.values(BruteForce.ANY, false));
        BigFraction max = Collections.max(judge.values(BruteForce.ANY, true));
        boolean alike = model.states().stream()
                        .filter(state -> model.start().distribution().containsKey(state.name()))
                        .map(State::labels)
                        .distinct()
                        .count()
                == 1;
        for (ModelFormat format : List.of(ModelFormat.PRISM, ModelFormat.DRN)) {
            if (alike || problem.operator() == 'X') {
                Pomdp back = through(format, model, Optional.empty());
                assertThat(ImportTest.range(back, problem.path()))
                        .isEqualTo(Rationals.fraction(min) + " " + Rationals.fraction(max));
                Statistics.collect(model.start() instanceof Start.Drawn);
            }
        }
        if (model.available().isEmpty()) {
            Pomdp back = through(ModelFormat.CASSANDRA, model, Optional.empty());
            Pomdp labelled = back.withStates(IntStream.range(0, model.states().size())
                    .mapToObj(index -> back.states()
                            .get(index)
                            .withLabels(model.states().get(index).labels()))
                    .toList());
            String[] range = ImportTest.range(labelled, problem.path()).split(" ");
            assertThat(Rationals.parse(range[0]).doubleValue()).isCloseTo(min.doubleValue(), within(1e-12));
            assertThat(Rationals.parse(range[1]).doubleValue()).isCloseTo(max.doubleValue(), within(1e-12));
        }
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 50));
    }

    @Property(tries = 200, seed = "33")
    void theSupervisedSystemHasTheSupervisorsRange(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        BruteForce judge = new BruteForce(problem);
        Assume.that(problem.model().start() instanceof Start.At);
        BigFraction middle = Collections.max(judge.values(BruteForce.ANY, false))
                .add(Collections.max(judge.values(BruteForce.ANY, true)))
                .divide(2);
        Supervisor supervisor = new Widening(problem.formula("<=" + Rationals.fraction(middle)))
                .direct()
                .supervisor();
        assertThat(ImportTest.range(
                        through(ModelFormat.PRISM, problem.model(), Optional.of(supervisor)), problem.path()))
                .isEqualTo(Rationals.fraction(Collections.min(judge.values(supervisor.dfa()::accepts, false))) + " "
                        + Rationals.fraction(Collections.max(judge.values(supervisor.dfa()::accepts, true))));
    }

    @Test
    void reservedAndOddNamesAreRenamedAndStayText() {
        Pomdp model = Models.of(
                        "'name': 'a\\nmodule', 'actions': ['reset', 'reset_2', 'init'], 'observations': ['R'], 'initial': 'é 1',"
                                + "'states': [{'name': 'é 1', 'observe': {'R': 1}, 'values': {'s': 2}, 'next': {'reset': {'F': 0.25, 'é 1': 0.75}}},"
                                + "{'name': 'F', 'labels': ['goal'], 'values': {'s': 5}, 'observe': {'R': 1}}]")
                .model();
        assertThat(ModelFormat.CASSANDRA.write(model, Optional.empty()).text())
                .contains("actions: reset_3 reset_2 init", "observations: R_2", "states: e_1 F");
        assertThat(ModelFormat.PRISM.write(model, Optional.empty()).notes())
                .contains("the action \"init\" is written init_2", "the label \"F\" is written F_2");
        assertThat(ImportTest.range(through(ModelFormat.PRISM, model, Optional.empty()), "X s=5"))
                .isEqualTo("0 1/4");
        assertThat(ImportTest.range(through(ModelFormat.DRN, model, Optional.empty()), "X goal"))
                .isEqualTo("0 1/4");
    }
}

package belay.io.practice;

import static org.assertj.core.api.Assertions.assertThat;

import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Event;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.testing.Models;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OracleQuestionsTest {
    private static Question aboutHypothesis(Run run, int iteration) {
        int index = run.seek(0, step -> step.iteration() == iteration && step.event() instanceof Event.JudgedByP);
        return Question.between(run, run.step(index - 1), run.step(index), Narrator.of(run, Notation.of(run)))
                .orElseThrow();
    }

    /** In the paper, the worst case of hypothesis 3 is 0.919, and its heaviest evidence is 124, with 0.2916. */
    @Test
    void theConclusionIsLeftToTheHint() {
        Question question = aboutHypothesis(new Run(Models.formula("worked-example.json"), BanStrategy.TWINS), 3);
        assertThat(question.given().toString())
                .contains("124", "0.2916", "0.28")
                .doesNotContain("0.919", ">");
        assertThat(question.hint().toString()).contains("0.919");
    }

    /** Under the second bound, whose horizon is the longer, the paper's 124 is a counterexample still. */
    @Test
    void severalBoundsAreAskedAboutAndMarkedByEach() {
        Formula both =
                Formula.parse("P<=0.99 [ F<=2 fail ] & P<=0.28 [ F<=3 fail ]", Models.load("worked-example.json"));
        Run run = new Run(both, BanStrategy.TWINS);
        run.finish();
        List<String> reasons = new ArrayList<>();
        for (Step end : run.steps().stream().filter(Step::concludesIteration).toList()) {
            Event.Judged judged = (Event.Judged) end.event();
            Question question = aboutHypothesis(run, end.iteration());
            assertThat(question.judge().apply("None").isRight())
                    .isEqualTo(judged.counterexample().isEmpty());
            judged.counterexample().ifPresent(word -> {
                Question.Mark mark = question.judge()
                        .apply("Oracle" + judged.oracle())
                        .next()
                        .orElseThrow()
                        .judge()
                        .apply(Notation.of(run).word(word));
                assertThat(mark.isRight()).isTrue();
                reasons.add(mark.reason().toString());
            });
        }
        assertThat(reasons).anyMatch(reason -> reason.contains("124") && reason.contains("for bound 2"));
    }
}

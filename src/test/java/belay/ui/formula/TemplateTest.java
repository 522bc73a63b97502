package belay.ui.formula;

import static org.assertj.core.api.Assertions.assertThat;

import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.testing.Models;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateTest {
    private static final Dynamics ROBOT = Models.load("delivery.json");
    private static final Vocabulary WORDS = new Vocabulary(ROBOT.model());

    @ParameterizedTest
    @EnumSource(Template.class)
    void eachCanBeReadAndIsToldInPlainWords(Template template) {
        Formula formula = Formula.parse(template.filled(template.suggested(WORDS)), ROBOT);
        assertThat(formula.warnings()).isEmpty();
        assertThat(formula.operators().get(0).reading()).doesNotContain("satisfy", "violate", "did(", "saw(");
    }

    /** Going west n + 1 times in as many steps is the one way to break it. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 20})
    void atMostAllowsJustSoMany(int times) {
        Function<Integer, List<String>> slips = horizon -> Formula.parse(
                        Template.AT_MOST.filled(Map.of(
                                Template.Blank.THIS,
                                "did(west)",
                                Template.Blank.TIMES,
                                "" + times,
                                Template.Blank.HORIZON,
                                "" + horizon,
                                Template.Blank.LEAST,
                                "1")),
                        ROBOT)
                .slips();
        assertThat(slips.apply(times)).singleElement().asString().contains("takes at least " + (times + 1));
        assertThat(slips.apply(times + 1)).isEmpty();
    }

    @Test
    void namesAreCompletedByWhereTheyStand() {
        assertThat(WORDS.completions("P>=1 [ F did(", "")).containsExactly("\"west\"", "\"east\"");
        assertThat(WORDS.completions("P>=1 [ F saw( ", "\"b")).containsExactly("\"beep\"");
        assertThat(WORDS.completions("P>=1 [ F{", "b")).containsExactly("\"battery\"");
        assertThat(WORDS.completions("P>=1 [ F ", "east")).containsExactly("did(\"east\")");
        assertThat(WORDS.completions("P>=1 [ F ", "desk")).isEmpty();
    }
}

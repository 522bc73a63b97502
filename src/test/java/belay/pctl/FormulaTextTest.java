package belay.pctl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormulaTextTest {
    @Test
    void renamingALabelLeavesTheRewardOperatorOfTheSameLetterAlone() {
        assertThat(FormulaText.renamed("R<=3 [ C<=2 ] & P<=0.1 [ F<=2 R ]", "R", "red", true))
                .isEqualTo("R<=3 [ C<=2 ] & P<=0.1 [ F<=2 \"red\" ]");
        assertThat(FormulaText.renamed("R<=3 [ C<=2 ] & P<=0.1 [ C U<=2 b ]", "C", "calm", true))
                .isEqualTo("R<=3 [ C<=2 ] & P<=0.1 [ \"calm\" U<=2 b ]");
    }
}

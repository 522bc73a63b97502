package belay.io.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EscapeTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "plain | plain",
                "=1+1 | '=1+1",
                "-2 | '-2",
                "@SUM(A1) | '@SUM(A1)",
                "a,b | \"a,b\"",
                "say \"x\" | \"say \"\"x\"\"\"",
                "=a;b | \"'=a;b\""
            })
    void aCellIsNeitherRunNorSplit(String text, String cell) {
        assertThat(Escape.cell(text)).isEqualTo(cell);
    }

    @Test
    void latexGetsNoCommandFromAName() {
        assertThat(Escape.latex("\\input{x}$a_b%\n&é")).isEqualTo("\\textbackslash{}input\\{x\\}\\$a\\_b\\% \\&é");
        assertThat(Escape.latex("^^5c虎")).isEqualTo("\\textasciicircum{}\\textasciicircum{}5cU+864E");
    }

    @Test
    void dotAndMarkdownKeepTheirSigns() {
        assertThat(Escape.dot("a\"];\\N")).isEqualTo("a\\\"];\\\\N");
        assertThat(Escape.markdown("a|*b*<i>")).isEqualTo("a\\|\\*b\\*\\<i\\>");
    }
}

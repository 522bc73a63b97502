package belay.learn.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import belay.automaton.Word;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexTest {
    @Property(tries = 300, seed = "16")
    void anExpressionMeansWhatItMeansInJava(@ForAll Random random) {
        String regex = expression(random, 3);
        Target target = Target.ofRegex(regex, List.of("a", "b", "c"));
        assertMeans(target, Pattern.compile(regex), random);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (a ∪ b)∗ ∘ a;  (a|b)*a
            (a∨λ)·(b∣ϵ)⋅(Λ⋃c); a?b?c?
            (𝜀|a)b⋆; a?b*
            Σ*a⁺b; .*a+b
            a∪bØ; a
            \\λ\\∪[\\Σa]; λ∪[Σa]
            """)
    void theSignsOfBooksMeanWhatTheyMeanThere(String printed, String inJava) {
        Target target = Target.ofRegex(printed, List.of());
        assertMeans(target, Pattern.compile(inJava), new Random(1));
        assertThat(target.warnings()).isEmpty();
        assertThat(target.letters()).allMatch(letter -> (inJava + "b").contains(letter));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (0 + 1)*1; column 4: + is read as one or more
            a U b; column 3: U is read as a letter, not as union
            a*&b*; column 3: & is read as a letter
            a[^a]; column 2: this set leaves out every letter
            """)
    void aDoubtfulReadingGetsAWarning(String regex, String warning) {
        assertThat(Target.ofRegex(regex, List.of()).warnings())
                .singleElement()
                .asString()
                .startsWith(warning);
        assertThat(Target.ofRegex("a+b|[&][-][^b]c+", List.of()).warnings()).isEmpty();
    }

    private static void assertMeans(Target target, Pattern peer, Random random) {
        for (int tried = 0; tried < 200; tried++) {
            Word word = Word.of(
                    random.ints(random.nextInt(7), 0, target.letters().size()).toArray());
            String text = word.symbols().mapToObj(target.letters()::get).collect(Collectors.joining());
            assertThat(target.accepts(word))
                    .as("%s on %s", target.description(), text)
                    .isEqualTo(peer.matcher(text).matches());
        }
    }

    private static String expression(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 0 ->
                List.of("a", "b", "c", ".", "[a-b]", "()", "[^a]", "[^b-c]", "(?:ab)")
                        .get(random.nextInt(9));
            case 1 -> expression(random, depth - 1) + expression(random, depth - 1);
            case 2 -> expression(random, depth - 1) + "|" + expression(random, depth - 1);
            default ->
                "(" + expression(random, depth - 1) + ")"
                        + List.of("*", "+", "?", "{2}", "{0,2}", "{2,}", "{0}", "*?", "??", "{0,2}?")
                                .get(random.nextInt(10));
        };
    }

    @Test
    void theSamplesHaveTheStatesOfTheTextbooks() {
        assertThat(Target.SAMPLES.stream()
                        .map(sample ->
                                Target.ofRegex(sample.regex(), List.of()).dfa().stateCount()))
                .containsExactly(4, 4, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a(b|c; 1; never closed",
                "ab)c; 2; closes nothing",
                "a|*b; 2; nothing to repeat",
                "a{3,1}; 1; backwards",
                "a{x}; 1; a count is written",
                "a[bc; 1; never closed",
                "[z-a]; 1; a range",
                "a\\d; 1; only makes a sign",
                "a+?; 2; lazy in Java",
                "a{2,3}?; 6; lazy in Java",
                "a*+a; 2; possessive",
                "a(?=b); 1; lookaround",
                "[a-c&&b]; 4; not supported",
                "[[:alpha:]]; 1; not supported",
                "[aλ]; 2; holds only letters",
                "a ∩ b; 2; not supported",
                "¬a; 0; not supported",
                "ab²; 2; not supported",
                "aⁿb; 1; not supported",
                "a^*; 1; a power",
                "a|φ; 2; may be meant as ∅",
                "a·|b; 1; on each side",
                "ε; 0; 1 to 64 letters",
                "(a|b)*a(a|b){8}; 0; 512 states, and the limit is 500",
                "(a|b)*a(a|b){40}; 0; limit",
                "((a{999}){999}){999}; 0; limit"
            })
    void aFaultIsMarkedWhereItIs(String regex, int start, String cause) {
        RegexException fault = catchThrowableOfType(RegexException.class, () -> Target.ofRegex(regex, List.of()));
        assertThat(fault).hasMessageContaining(cause);
        assertThat(fault.start()).isEqualTo(start);
    }
}

package belay.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import belay.diagram.Link;
import belay.diagram.ModelGraph;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.testing.Models;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeTextTest {
    private static final Link.Ends EDGE = new Link.Ends(0, 1);
    private static final Pomdp MODEL = Models.of("""
            'actions': ['go', 'wait'], 'observations': ['z'], 'initial': 'a', 'constants': {'p': 0.25},
            'states': [{'name': 'a', 'observe': {'z': 1}}, {'name': 'b', 'observe': {'z': 1}}]""").model();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pick: 0.6               | ''  | pick=0.6
            pick:60%                | ''  | pick=0.6
            pick = 3/5              | ''  | pick=0.6
            pick 0.6                | ''  | pick=0.6
            pick                    | 0.6 | pick=0.6
            pick                    | ''  | pick=1
            go: 1-p                 | ''  | go=0.75
            go, wait: 0.1           | ''  | go=0.1 wait=0.1
            go: 0.9; wait, pick: .1 | ''  | go=0.9 wait=0.1 pick=0.1
            go: 0.9wait: 0.1        | ''  | go=0.9 wait=0.1
            any action: 0.5         | ''  | go=0.5 wait=0.5
            """)
    void aLabelIsReadAsTheGraphWritesIt(String text, String share, String expected) {
        Pomdp model = EdgeText.applied(MODEL, EDGE, text, share);
        assertThat(new ModelGraph(model)
                        .successors(0).get(1).entrySet().stream()
                                .map(entry -> entry.getKey() + "=" + Rationals.exact(entry.getValue()))
                                .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
        assertThat(model.actions()).isSubsetOf("go", "wait", "pick");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.6              | ''  | name the action
            pick: 0.6        | 0.4 | name the action
            go: 0.6; go: 0.2 | ''  | twice
            go, wai…: 0.6    | ''  | cut short
            """)
    void whatIsNoLabelIsRefused(String text, String share, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EdgeText.applied(MODEL, EDGE, text, share))
                .withMessageContaining(message);
    }
}

package belay.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.io.TextFile;
import belay.io.json.ModelJson;
import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Problem;
import belay.model.Rationals;
import belay.model.RowKey;
import belay.model.Validation;
import belay.model.Value;
import belay.model.parameter.Constants;
import belay.testing.Models;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionEditsTest {
    private static final Pomdp TIGER = Models.load("tiger.json").model();

    private static Pomdp saved(Pomdp model) {
        return ModelJson.read(TextFile.of("saved", ModelJson.write(model))).model();
    }

    private static Pomdp at(Pomdp model, String name, String value) {
        return Constants.with(saved(model), Map.of(name, Value.parse(value)));
    }

    @Test
    void expressionsOutliveEveryRenaming() {
        Pomdp crossing =
                Models.load("crossing.json").model().withSpecifications(List.of("P<=traffic/2 [ F<=2 \"traffic\" ]"));
        Pomdp renamed = Constants.renamed(
                NameEdits.OBSERVATIONS.rename(
                        NameEdits.ACTIONS.rename(StateEdits.rename(crossing, 1, "lorry"), 0, "stay"), 0, "calm"),
                "traffic",
                "load");
        Pomdp changed = at(at(renamed, "load", "1/4"), "hearing", "2/3");
        assertThat(changed.start().distribution()).containsEntry("lorry", BigFraction.of(1, 4));
        assertThat(changed.states().get(0).next().get("stay")).containsEntry("lorry", BigFraction.of(1, 4));
        assertThat(changed.states().get(0).observe()).containsEntry("calm", BigFraction.of(2, 3));
        assertThat(changed.specifications()).containsExactly("P<=load/2 [ F<=2 \"traffic\" ]");
        assertThat(at(NameEdits.ACTIONS.rename(TIGER, 1, "left"), "penalty", "7")
                        .states()
                        .get(0)
                        .earns("score", "left"))
                .isEqualTo(BigFraction.of(-7));
    }

    @Test
    void aNumberTypedOverAnExpressionReplacesItEvenIfItIsEqual() {
        Pomdp typed =
                ModelMatrix.OBSERVE.change(TIGER, 0, row -> Rows.set(row, "hear_left", Rows.typed("0.85", TIGER)));
        assertThat(at(typed, "accuracy", "0.6").states().get(0).observe().values())
                .map(Rationals::exact)
                .containsExactly("0.85", "0.4");
        assertThat(Validation.problems(at(typed, "accuracy", "0.6")))
                .map(Problem::message)
                .containsExactly(
                        "state \"tiger_left\", observations: with accuracy = 0.6, the probabilities sum to 1.25, not 1");
        assertThat(Constants.without(TIGER, "accuracy")
                        .states()
                        .get(0)
                        .row(RowKey.OBSERVE)
                        .values())
                .allMatch(Amount::isPlain);
    }

    @Test
    void mendedRowsSumToOneAtEveryValue() {
        Map<String, Amount> row = Map.of("hear_left", Rows.typed("accuracy/2", TIGER));
        for (Map<String, Amount> mended : List.of(
                Rows.filled(row, List.of("done")),
                Rows.filled(row, List.of("done", "hear_right")),
                Rows.normalised(Rows.with(row, "done", Rows.typed("1/3", TIGER))))) {
            assertThat(Validation.problems(at(ModelMatrix.OBSERVE.change(TIGER, 0, old -> mended), "accuracy", "0.31")))
                    .isEmpty();
        }
        assertThat(Rows.rest(Map.of("a", Rows.typed("1-accuracy", TIGER))).expression())
                .isEqualTo("accuracy");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",near,far\r\nleft,0.75,0.25\r\n\"ri,ght\",0.25,0.75\r\n",
                "\uFEFFstate;near;far\nleft;0,75;0,25\nri,ght;25%;75%",
                "sep=,\nstate,near,far,,\nleft,\"0,75\",1/4,,\n\"ri,ght\",0.25,0.75,,\n,,,,\n",
                "\tnear\tfar\nleft\t0.75\t0.25\nri,ght\t1-3/4\t0.75\n"
            })
    void aSpreadsheetsFileMakesItsStates(String text) {
        Pomdp model = ClipboardBlock.readCsv(text).pasteInto(Pomdp.BLANK, ModelMatrix.OBSERVE, 0, 0);
        assertThat(model.stateNames()).containsExactly("left", "ri,ght");
        assertThat(model.observations()).containsExactly("near", "far");
        assertThat(model.states().stream().flatMap(state -> state.observe().values().stream()))
                .map(Rationals::exact)
                .containsExactly("0.75", "0.25", "0.25", "0.75");
    }

    @Test
    void aBlockOfExpressionsIsNoBlockOfHeaders() {
        Pomdp swapped = ClipboardBlock.read("1-accuracy\taccuracy\naccuracy\t1-accuracy")
                .pasteInto(TIGER, ModelMatrix.OBSERVE, 0, 0);
        assertThat(swapped.stateNames()).isEqualTo(TIGER.stateNames());
        assertThat(at(swapped, "accuracy", "0.7").states().get(0).observe())
                .containsEntry("hear_left", BigFraction.of(3, 10));
        assertThatThrownBy(() -> Rows.typed("2*accuracy", TIGER))
                .hasMessageContaining("is 1.7, which is not between 0 and 1");
    }
}

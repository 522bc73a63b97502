package belay.ui.model;

import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.ui.common.Widgets;
import belay.ui.edit.ModelMatrix;
import belay.ui.edit.NameEdits;
import belay.ui.edit.RowText;
import belay.ui.edit.Rows;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.apache.commons.numbers.fraction.BigFraction;

/** The fields of one row of probabilities, with its live sum and the two ways to mend it. */
record RowForm(Form form, String name, Map<String, Amount> row, List<String> outcomes, Change change) {
    private static final int MOST_LISTED = 8;
    private static final int MOST_FIELDS = 40;

    /** Applies an edit of the row to a model. */
    interface Change {
        Pomdp apply(Pomdp model, UnaryOperator<Map<String, Amount>> edit);
    }

    /** Of a state's row in a matrix. */
    static RowForm of(Form form, String name, ModelMatrix sheet, int state) {
        Map<String, Amount> row = sheet.row(form.model().states().get(state));
        return new RowForm(form, name, row, sheet.columns(form.model()), (old, edit) -> sheet.change(old, state, edit));
    }

    /** A row over observations, where naming a new one declares it. */
    void ofObservations(Node... tools) {
        List<String> listed = listed(outcomes.size() <= MOST_LISTED);
        build(listed, vacant(listed), "", tools);
        adder(row.isEmpty() ? "such as near = 0.9, far" : "add an observation", NameEdits.OBSERVATIONS::declare);
    }

    /** A row over states. The rest goes to {@code home} if there is one. */
    void ofStates(Optional<String> home, String whenEmpty) {
        List<String> listed = listed(home.isEmpty() && outcomes.size() <= MOST_LISTED);
        build(listed, home.map(List::of).orElseGet(() -> vacant(listed)), whenEmpty);
        if (listed.size() < outcomes.size()) {
            adder(home.isPresent() ? "add a target state" : "add a state", (model, named) -> {
                named.forEach(state -> NameEdits.requireKnown("state", state, outcomes));
                return model;
            });
        }
    }

    private List<String> listed(boolean all) {
        return Stream.concat(all ? outcomes.stream() : Stream.empty(), row.keySet().stream())
                .distinct()
                .toList();
    }

    private List<String> vacant(List<String> listed) {
        List<String> vacant =
                listed.stream().filter(outcome -> !row.containsKey(outcome)).toList();
        return vacant.isEmpty()
                ? listed.stream().skip(Math.max(0, listed.size() - 1)).toList()
                : vacant;
    }

    private void build(List<String> listed, List<String> takers, String whenEmpty, Node... tools) {
        BigFraction sum = Rows.sum(row);
        int excess = Rationals.compare(sum, BigFraction.ONE);
        boolean fine = excess == 0 || (row.isEmpty() && !whenEmpty.isEmpty());
        String total = "sum " + form.editor.numbers().format(sum) + (fine ? " ✓" : " ✗");
        Label status = Widgets.rigid(row.isEmpty() && fine ? whenEmpty : total, "small", fine ? "muted" : "alert");
        form.heading(name, Stream.concat(Stream.of(status), Stream.of(tools)).toArray(Node[]::new));
        for (String outcome : listed.stream().limit(MOST_FIELDS).toList()) {
            BiFunction<Pomdp, Amount, Pomdp> set =
                    (model, typed) -> change.apply(model, old -> Rows.set(old, outcome, typed));
            form.probability(name + " " + outcome, form.briefly(outcome), row.get(outcome), set);
        }
        if (listed.size() > MOST_FIELDS) {
            form.note("and " + (listed.size() - MOST_FIELDS) + " more in the matrix");
        }
        if (!fine) {
            offerMends(sum, takers);
        }
        ConstantsForm.slidersFor(form, row);
    }

    private void offerMends(BigFraction sum, List<String> takers) {
        HBox mends = Widgets.row(6);
        if (Rationals.compare(sum, BigFraction.ONE) < 0 && !takers.isEmpty()) {
            Button fill =
                    mend("Fill the rest", old -> Rows.rest(old).value().signum() > 0 ? Rows.filled(old, takers) : old);
            mends.getChildren().add(Widgets.described(fill, "Gives what is missing to " + String.join(", ", takers)));
        }
        if (sum.signum() > 0) {
            Button normalise = mend("Normalise", old -> Rows.sum(old).signum() > 0 ? Rows.normalised(old) : old);
            mends.getChildren().add(Widgets.described(normalise, "Divides each probability by their sum"));
        }
        if (!mends.getChildren().isEmpty()) {
            form.add(mends);
        }
    }

    private Button mend(String title, UnaryOperator<Map<String, Amount>> edit) {
        return form.button(title, model -> change.apply(model, edit));
    }

    /** It takes a {@link RowText}. {@code declare} is told the names in that. */
    private void adder(String prompt, BiFunction<Pomdp, Set<String>, Pomdp> declare) {
        form.adder("Add to " + name, prompt, (model, text) -> {
            Set<String> named = RowText.added(Map.of(), text, outcomes, model).keySet();
            return change.apply(declare.apply(model, named), old -> RowText.added(old, text, outcomes, model));
        });
    }
}

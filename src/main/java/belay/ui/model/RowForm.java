package belay.ui.model;

import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Spelling;
import belay.ui.common.Widgets;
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
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.apache.commons.numbers.fraction.BigFraction;

/** The fields of one row of probabilities, with its live sum and the two ways to mend it. */
final class RowForm {
    private static final int MOST_LISTED = 8;
    private static final int MOST_FIELDS = 40;

    private final Form form;
    private final String name;
    private final Map<String, Amount> row;
    private final List<String> outcomes;
    private final BiFunction<Pomdp, UnaryOperator<Map<String, Amount>>, Pomdp> change;

    /** {@code change} applies a change of the row to a model. */
    RowForm(
            Form form,
            String name,
            Map<String, Amount> row,
            List<String> outcomes,
            BiFunction<Pomdp, UnaryOperator<Map<String, Amount>>, Pomdp> change) {
        this.form = form;
        this.name = name;
        this.row = row;
        this.outcomes = outcomes;
        this.change = change;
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
                for (String state : named) {
                    if (!outcomes.contains(state)) {
                        throw new IllegalArgumentException(
                                "there is no state \"" + state + "\"" + Spelling.hint(state, outcomes));
                    }
                }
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
        Label total = Widgets.rigid(
                row.isEmpty() && fine
                        ? whenEmpty
                        : "sum " + form.editor().numbers().format(sum) + (fine ? " ✓" : " ✗"),
                "small",
                fine ? "muted" : "alert");
        form.heading(name, Stream.concat(Stream.of(total), Stream.of(tools)).toArray(Node[]::new));
        for (String outcome : listed.stream().limit(MOST_FIELDS).toList()) {
            form.probability(
                    name + " " + outcome,
                    form.briefly(outcome),
                    Optional.ofNullable(row.get(outcome)),
                    (model, typed) -> change.apply(model, old -> Rows.set(old, outcome, typed)));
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
            mends.getChildren()
                    .add(Widgets.described(
                            form.button(
                                    "Fill the rest",
                                    model -> change.apply(
                                            model,
                                            old -> Rows.rest(old).value().signum() > 0
                                                    ? Rows.filled(old, takers)
                                                    : old)),
                            "Gives what is missing to " + String.join(", ", takers)));
        }
        if (sum.signum() > 0) {
            mends.getChildren()
                    .add(Widgets.described(
                            form.button(
                                    "Normalise",
                                    model -> change.apply(
                                            model, old -> Rows.sum(old).signum() > 0 ? Rows.normalised(old) : old)),
                            "Divides each probability by their sum"));
        }
        if (!mends.getChildren().isEmpty()) {
            form.add(mends);
        }
    }

    /** It takes a {@link RowText}. {@code declare} is told the names in that. */
    private void adder(String prompt, BiFunction<Pomdp, Set<String>, Pomdp> declare) {
        form.add(Widgets.styled(
                form.field(
                                "Add to " + name,
                                "",
                                (model, text) -> change.apply(
                                        declare.apply(
                                                model,
                                                RowText.added(Map.of(), text, outcomes, model)
                                                        .keySet()),
                                        old -> RowText.added(old, text, outcomes, model)))
                        .prompt("+ " + prompt),
                "adder"));
    }
}

package belay.ui.edit;

import belay.check.Work;
import belay.io.figure.TextTable;
import belay.io.text.Numbers;
import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.RowKey;
import belay.model.State;
import belay.ui.common.ExportableTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One of the matrices of probabilities of a model. It has a row for each state. */
public record ModelMatrix(RowKey key) {

    public static final ModelMatrix OBSERVE = new ModelMatrix(RowKey.OBSERVE);

    public static ModelMatrix next(String action) {
        return new ModelMatrix(new RowKey(RowKey.Kind.NEXT, action));
    }

    public static ModelMatrix observeAfter(String action) {
        return new ModelMatrix(new RowKey(RowKey.Kind.OBSERVE_AFTER, action));
    }

    public static List<ModelMatrix> allOf(Pomdp model) {
        List<ModelMatrix> all =
                new ArrayList<>(model.actions().stream().map(ModelMatrix::next).toList());
        all.add(OBSERVE);
        model.actions().forEach(action -> all.add(observeAfter(action)));
        return all;
    }

    public String title() {
        return equals(OBSERVE)
                ? "Observations"
                : (isOfTransitions() ? "Transitions under " : "Observations after ") + key.key();
    }

    public List<String> columns(Pomdp model) {
        return isOfTransitions() ? model.stateNames() : model.observations();
    }

    public boolean isOfTransitions() {
        return key.kind() == RowKey.Kind.NEXT;
    }

    public Map<String, Amount> row(State state) {
        return state.row(key);
    }

    public State change(State state, UnaryOperator<Map<String, Amount>> change) {
        return state.withRow(key, change.apply(row(state)));
    }

    public Pomdp change(Pomdp model, int state, UnaryOperator<Map<String, Amount>> change) {
        return StateEdits.change(model, state, old -> change(old, change));
    }

    public ExportableTable tabular(Pomdp model, Numbers numbers) {
        return new ExportableTable("The matrix", () -> {
            List<String> columns = columns(model);
            List<List<String>> rows = new ArrayList<>(
                    List.of(Stream.concat(Stream.of("state"), columns.stream()).toList()));
            for (State state : model.states()) {
                Work.checkpoint();
                Map<String, Amount> row = row(state);
                Stream<String> cells = columns.stream()
                        .map(row::get)
                        .map(amount -> amount == null ? "" : amount.written(numbers::typed));
                rows.add(Stream.concat(Stream.of(state.name()), cells).toList());
            }
            return new TextTable(rows, 1, 0);
        });
    }
}

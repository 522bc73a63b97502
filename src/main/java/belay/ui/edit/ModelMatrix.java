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
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One of the matrices of a model. It has a row for each state.
 *
 * @param action empty for {@link Kind#OBSERVE}
 */
public record ModelMatrix(Kind kind, String action) {
    public static final ModelMatrix OBSERVE = new ModelMatrix(Kind.OBSERVE, "");

    /** The three keys of a state that hold probabilities. */
    public enum Kind {
        NEXT,
        OBSERVE,
        OBSERVE_AFTER
    }

    public static ModelMatrix next(String action) {
        return new ModelMatrix(Kind.NEXT, action);
    }

    public static ModelMatrix observeAfter(String action) {
        return new ModelMatrix(Kind.OBSERVE_AFTER, action);
    }

    public static List<ModelMatrix> allOf(Pomdp model) {
        return Stream.of(
                        model.actions().stream().map(ModelMatrix::next),
                        Stream.of(OBSERVE),
                        model.actions().stream().map(ModelMatrix::observeAfter))
                .flatMap(Function.identity())
                .toList();
    }

    public String title() {
        return switch (kind) {
            case NEXT -> "Transitions under " + action;
            case OBSERVE -> "Observations";
            case OBSERVE_AFTER -> "Observations after " + action;
        };
    }

    public List<String> columns(Pomdp model) {
        return kind == Kind.NEXT ? model.stateNames() : model.observations();
    }

    private RowKey key() {
        return new RowKey(RowKey.Kind.valueOf(kind.name()), action);
    }

    public Map<String, Amount> row(State state) {
        return state.row(key());
    }

    public State change(State state, UnaryOperator<Map<String, Amount>> change) {
        return state.withRow(key(), change.apply(row(state)));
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
                rows.add(Stream.concat(
                                Stream.of(state.name()),
                                columns.stream()
                                        .map(column -> Optional.ofNullable(row.get(column))
                                                .map(amount -> amount.written(numbers::typed))
                                                .orElse("")))
                        .toList());
            }
            return new TextTable(rows, 1, 0);
        });
    }
}

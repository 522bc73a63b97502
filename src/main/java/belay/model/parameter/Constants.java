package belay.model.parameter;

import belay.model.Amount;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.RowKey;
import belay.model.State;
import belay.model.Value;
import belay.model.expression.Lexer;
import belay.model.expression.Names;
import belay.model.expression.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes to a model's constants, which its expressions follow. Each refusal is an {@link IllegalArgumentException} for the user. */
public final class Constants {
    private Constants() {}

    /** With these constants set or added. A row may then be out of range, which {@link belay.model.Validation} tells. */
    public static Pomdp with(Pomdp model, Map<String, Value> values) {
        Map<String, Value> all = new LinkedHashMap<>(model.constants());
        all.putAll(values);
        Evaluator evaluator = new Evaluator(all);
        String setting = Value.assignments(values, " and ");
        return rewritten(model.withConstants(all), (where, amount) -> {
            try {
                return evaluator.amount(amount.expression());
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(where.get() + ": with " + setting + ", " + e.getMessage(), e);
            }
        });
    }

    /** In the expressions and the formulas too. */
    public static Pomdp renamed(Pomdp model, String old, String name) {
        if (old.equals(name)) {
            return model;
        }
        requireFree(model, name);
        UnaryOperator<String> rename = text -> Names.withConstantRenamed(text, old, name);
        Pomdp renamed = model.withConstants(OrderedMaps.mapKeys(model.constants(), own -> own.equals(old) ? name : own))
                .withSpecifications(model.specifications().stream().map(rename).toList());
        return rewritten(renamed, (where, amount) -> new Amount(amount.value(), rename.apply(amount.expression())));
    }

    /** Its expressions become the numbers that they are now. */
    public static Pomdp without(Pomdp model, String name) {
        Map<String, Value> constants = new LinkedHashMap<>(model.constants());
        constants.remove(name);
        return rewritten(
                model.withConstants(constants),
                (where, amount) -> Names.bare(amount.expression()).contains(name) ? Amount.of(amount.value()) : amount);
    }

    /** Refuses a name that a new constant cannot have. */
    public static void requireFree(Pomdp model, String name) {
        if (!Names.bare(name).equals(Set.of(name))) {
            throw new IllegalArgumentException("\"" + name
                    + "\" cannot name a constant; use letters, digits and _, and none of the words of formulas");
        }
        if (model.constants().containsKey(name)
                || model.states().stream().anyMatch(state -> state.values().containsKey(name))) {
            throw new IllegalArgumentException("there is a constant or a variable \"" + name + "\" already");
        }
        if (model.specifications().stream().anyMatch(text -> Names.bare(text).contains(name))
                && model.states().stream().anyMatch(state -> state.hasLabel(name))) {
            throw new IllegalArgumentException(
                    "a formula uses \"" + name + "\" as a label, and would take the constant for it");
        }
    }

    /** Those that some probability is written over.  */
    public static Set<String> inProbabilities(Pomdp model) {
        Set<String> texts = new HashSet<>(model.startExpressions().values());
        Set<String> names = namesIn(texts.stream());
        for (State state : model.states()) {

            state.expressions().forEach((key, row) -> {
                for (String text : key.kind() == RowKey.Kind.REWARD ? List.<String>of() : row.values()) {
                    if (texts.add(text)) {
                        names.addAll(Names.bare(text));
                    }
                }
            });
        }
        return names;
    }

    /** Those on which the model's rows, its rewards or its source depend. */
    public static Set<String> inUse(Pomdp model) {
        Set<String> names = inProbabilities(model);
        names.addAll(namesIn(rewardExpressions(model)));
        model.source()
                .ifPresent(source -> Lexer.ofFile(source.text(), 0).meaningful().stream()
                        .map(Token::text)
                        .filter(model.constants()::containsKey)
                        .forEach(names::add));
        return names;
    }

    private static Stream<String> rewardExpressions(Pomdp model) {
        return model.states().stream()
                .flatMap(state -> state.expressions().entrySet().stream())
                .filter(row -> row.getKey().kind() == RowKey.Kind.REWARD)
                .flatMap(row -> row.getValue().values().stream());
    }

    private static Set<String> namesIn(Stream<String> texts) {
        return texts.distinct()
                .flatMap(text -> Names.bare(text).stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Changes each amount that has an expression. It is told where that stands. */
    private static Pomdp rewritten(Pomdp model, BiFunction<Supplier<String>, Amount, Amount> change) {
        List<State> states = new ArrayList<>();
        for (State state : model.states()) {
            Map<RowKey, Map<String, Amount>> rows = new LinkedHashMap<>();
            for (RowKey key : state.expressions().keySet()) {
                Supplier<String> where = () -> "state \"" + state.name() + "\", " + key.inWords();
                rows.put(key, rewritten(state.row(key), amount -> change.apply(where, amount)));
            }
            states.add(rows.isEmpty() ? state : state.withRows(rows));
        }
        Pomdp moved = model.withStates(states);
        return model.startExpressions().isEmpty()
                ? moved
                : moved.withStartRow(rewritten(model.startRow(), amount -> change.apply(() -> "the start", amount)));
    }

    private static Map<String, Amount> rewritten(Map<String, Amount> row, UnaryOperator<Amount> change) {
        row.replaceAll((outcome, amount) -> amount.isPlain() ? amount : change.apply(amount));
        return row;
    }
}

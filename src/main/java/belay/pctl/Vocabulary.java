package belay.pctl;

import belay.model.Pomdp;
import belay.model.Spelling;
import belay.model.State;
import belay.model.Value;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The names that a formula can use in one model. */
final class Vocabulary {
    private final Pomdp model;
    private final Set<String> labels = new LinkedHashSet<>();
    private final Map<String, Value> variables = new LinkedHashMap<>();

    Vocabulary(Pomdp model) {
        this.model = model;
        model.states().forEach(state -> labels.addAll(state.labels()));
        for (State state : model.states()) {
            labels.add(state.name());
            state.values().forEach(variables::putIfAbsent);
        }
    }

    /** Whether the name is a constant's, and so means the same in every state. */
    boolean isConstant(Expression.Name name) {
        return !isLabel(name) && model.constants().containsKey(name.name());
    }

    private boolean isLabel(Expression.Name name) {
        boolean shadowed =
                variables.containsKey(name.name()) || model.constants().containsKey(name.name());
        return labels.contains(name.name()) && (name.quoted() || !shadowed);
    }

    Term resolve(Expression.Name name) {
        String text = name.name();
        if (isLabel(name)) {
            return new Term.Condition(place -> model.states().get(place.state()).hasLabel(text));
        }
        Value constant = model.constants().get(text);
        if (constant != null) {
            return term(constant, place -> constant);
        }
        Value example = variables.get(text);
        if (example != null) {
            return term(example, place -> variable(name, model.states().get(place.state())));
        }
        List<String> known = Stream.of(
                        labels, variables.keySet(), model.constants().keySet())
                .flatMap(Set::stream)
                .toList();
        String kinds = name.quoted() ? "label or state" : "label, state, variable or constant";
        throw new FormulaException(
                name.span(), "there is no " + kinds + " \"" + text + "\"" + Spelling.hint(text, known));
    }

    /** A term of the same type as the example. */
    static Term term(Value example, Function<Term.Place, Value> value) {
        return example instanceof Value.Truth
                ? new Term.Condition(place -> ((Value.Truth) value.apply(place)).holds())
                : new Term.Quantity(place -> ((Value.Numeric) value.apply(place)).number());
    }

    private static Value variable(Expression.Name name, State state) {
        Value value = state.values().get(name.name());
        if (value == null) {
            throw new FormulaException(
                    name.span(), "state \"" + state.name() + "\" gives no value to \"" + name.name() + "\"");
        }
        return value;
    }
}

package belay.pctl;

import static java.util.Objects.requireNonNull;

import belay.model.Pomdp;
import belay.model.Spelling;
import belay.model.State;
import belay.model.Value;
import belay.model.expression.Term;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The names that a formula can use in one model. In quotes, a name is first a label or an observable. Bare, it is first a
 * constant or a variable.
 */
final class SymbolTable {
    private final Pomdp model;
    private final Set<String> labels = new LinkedHashSet<>();
    private final Map<String, Value> variables = new LinkedHashMap<>();
    private final Map<String, Value> observables = new LinkedHashMap<>();

    private enum Kind {
        LABEL,
        OBSERVABLE,
        CONSTANT,
        VARIABLE
    }

    SymbolTable(Pomdp model) {
        this.model = model;
        model.states().forEach(state -> labels.addAll(state.labels()));
        labels.addAll(model.declaredLabels());
        for (State state : model.states()) {
            labels.add(state.name());
            state.values().forEach(variables::putIfAbsent);
            state.observables().forEach(observables::putIfAbsent);
        }
    }

    /** Whether the name is a constant's, and so means the same in every state. */
    boolean isConstant(Expression.Name name) {
        return kind(name) == Kind.CONSTANT;
    }

    /** Whether it is in quotes, though it names a value in a model that keeps its labels apart from those. */
    boolean isQuotedValue(Expression.Name name) {
        return name.quoted()
                && !model.declaredLabels().isEmpty()
                && List.of(Kind.CONSTANT, Kind.VARIABLE).contains(kind(name));
    }

    Term<Context> resolve(Expression.Name name) {
        String text = name.name();
        return switch (kind(name)) {
            case LABEL ->
                new Term.Truth<>(context -> model.states().get(context.state()).hasLabel(text));
            case CONSTANT -> Term.constant(requireNonNull(model.constants().get(text)));
            case VARIABLE ->
                Term.like(requireNonNull(variables.get(text)), context -> value(name, context, State::values));
            case OBSERVABLE ->
                Term.like(requireNonNull(observables.get(text)), context -> value(name, context, State::observables));
        };
    }

    private Kind kind(Expression.Name name) {
        List<Kind> order = name.quoted()
                ? List.of(Kind.LABEL, Kind.OBSERVABLE, Kind.CONSTANT, Kind.VARIABLE)
                : List.of(Kind.CONSTANT, Kind.VARIABLE, Kind.OBSERVABLE, Kind.LABEL);
        return order.stream()
                .filter(kind -> names(kind).contains(name.name()))
                .findFirst()
                .orElseThrow(() -> unknown(name));
    }

    private Set<String> names(Kind kind) {
        return switch (kind) {
            case LABEL -> labels;
            case OBSERVABLE -> observables.keySet();
            case CONSTANT -> model.constants().keySet();
            case VARIABLE -> variables.keySet();
        };
    }

    /** The index of the action or observation that it names. */
    int indexOf(Expression.Event event) {
        List<String> known = event.isAction() ? model.actions() : model.allObservations();
        if (known.contains(event.name())) {
            return known.indexOf(event.name());
        }
        Optional<String> hint = hint(event.name())
                .or(() -> Optional.of("is a label; write it with no " + (event.isAction() ? "did" : "saw"))
                        .filter(unused -> labels.contains(event.name())));
        throw event.error(hint.map(cause -> FormulaText.quoted(event.name()) + " " + cause)
                .orElseGet(() -> Spelling.unknown(event.isAction() ? "action" : "observation", event.name(), known)));
    }

    private Optional<String> hint(String name) {
        String written = "(" + FormulaText.quoted(name) + ")";
        return model.actions().contains(name)
                ? Optional.of("is an action; write did" + written + " for the step that takes it")
                : model.observations().contains(name)
                        ? Optional.of("is an observation; write saw" + written + " for a step that shows it")
                        : Optional.empty();
    }

    private FormulaException unknown(Expression.Name name) {
        Optional<String> hint = hint(name.name());
        if (hint.isPresent()) {
            return name.error(FormulaText.quoted(name.name()) + " is no label. It " + hint.get());
        }
        Set<String> known = new LinkedHashSet<>();
        Stream.of(Kind.values()).map(this::names).forEach(known::addAll);
        String kinds = name.quoted() ? "label or state" : "label, state, variable or constant";
        return name.error(Spelling.unknown(kinds, name.name(), known));
    }

    private Value value(Expression.Name name, Context context, Function<State, Map<String, Value>> table) {
        State state = model.states().get(context.state());
        Value value = table.apply(state).get(name.name());
        name.require(value != null, "state \"%s\" gives no value to \"%s\"", state.name(), name.name());
        return requireNonNull(value);
    }
}

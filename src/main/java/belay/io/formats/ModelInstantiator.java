package belay.io.formats;

import belay.io.Diagnostic;
import belay.io.FileException;
import belay.io.TextFile;
import belay.model.ModelSource;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.State;
import belay.model.Value;
import belay.model.parameter.Constants;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A model at other values of its constants. */
public final class ModelInstantiator {
    private ModelInstantiator() {}

    /**
     * Its expressions follow the values, or its source is read again. Its name, its formulas and the places of its states stay.
     *
     * @throws IllegalArgumentException if the values give no model, with a message for the user
     */
    public static Pomdp of(Pomdp model, Map<String, Value> values) {
        Map<String, Value> changed = new LinkedHashMap<>(values);
        changed.entrySet().removeAll(model.constants().entrySet());
        if (model.source().isEmpty() || Collections.disjoint(changed.keySet(), Constants.inUse(model))) {
            return Constants.with(model, changed);
        }
        ModelSource.Prism source = model.source().orElseThrow();
        Map<String, Value> given = new LinkedHashMap<>(model.constants());
        given.keySet().retainAll(source.free());
        if (!source.verified() && !read(source, given).hasSameDynamics(model)) {
            throw new IllegalArgumentException(
                    "the states are no longer what the model's \"source\" gives, so its constants cannot be set");
        }
        given.putAll(changed);
        Pomdp fresh = read(source, given);
        Map<String, Value> constants = new LinkedHashMap<>(model.constants());
        constants.putAll(changed);
        constants.putAll(fresh.constants());
        Pomdp named = fresh.withName(model.name())
                .withDescription(model.description())
                .withSpecifications(model.specifications())
                .withDiscount(model.discount())
                .withConstants(constants);
        return drawnLike(named, model);
    }

    /** With the places and bends of another model's drawing, if that has the same states. */
    public static Pomdp drawnLike(Pomdp fresh, Pomdp model) {
        if (!fresh.stateNames().equals(model.stateNames())) {
            return fresh;
        }
        Iterator<State> old = model.states().iterator();
        return fresh.withStates(
                fresh.states().stream().map(state -> drawnAs(state, old.next())).toList());
    }

    private static State drawnAs(State state, State old) {
        Position position = old.position();
        return position == null ? state : state.withPosition(position).withBends(old.bends());
    }

    private static Pomdp read(ModelSource.Prism source, Map<String, Value> given) {
        try {
            return ModelFormat.read(TextFile.of("source.prism", source.text()), given, Optional.empty())
                    .model();
        } catch (FileException e) {
            Diagnostic fault = e.diagnostic();
            String line = fault.place()
                    .map(at -> "line " + at.line() + " of the PRISM text: ")
                    .orElse("");
            String setting = Value.assignments(given, ", ");
            throw new IllegalArgumentException("with " + setting + ", " + line + fault.message(), e);
        }
    }
}

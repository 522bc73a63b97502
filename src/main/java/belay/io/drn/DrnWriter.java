package belay.io.drn;

import belay.io.Identifiers;
import belay.io.Notes;
import belay.io.explicit.ExplicitState;
import belay.io.explicit.Splitting;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a POMDP in DRN. */
public final class DrnWriter {
    private DrnWriter() {}

    public static String write(Dynamics dynamics, Notes notes) {
        Pomdp model = dynamics.model();
        List<ExplicitState> states = Splitting.of(dynamics, Optional.empty(), notes);
        Set<String> kept = new LinkedHashSet<>(Splitting.labelsOf(model));
        Identifiers labels = new Identifiers("label", "_", List.of("init"), kept, notes);
        Identifiers actions = new Identifiers("action", "_", List.of(), model.actions(), notes);
        Set<String> carried =
                states.stream().flatMap(state -> state.labels().stream()).collect(Collectors.toSet());
        model.labels().stream()
                .filter(label -> !carried.contains(label))
                .forEach(label ->
                        notes.add("the label \"" + label + "\" is on no state that can be reached, and is dropped"));
        if (!model.specifications().isEmpty()
                || !model.constants().isEmpty()
                || model.states().stream().anyMatch(state -> !state.values().isEmpty())) {
            notes.add("the format has no formulas, constants or variables; they are dropped");
        }
        StringBuilder text = new StringBuilder("// " + Identifiers.onOneLine(model.name())
                + "\n@type: POMDP\n@parameters\n\n@reward_models\n\n@nr_states\n" + states.size() + "\n@nr_choices\n"
                + states.stream().mapToLong(state -> state.choices().size()).sum() + "\n@model\n");
        for (int index = 0; index < states.size(); index++) {
            ExplicitState state = states.get(index);
            text.append("state " + index + " {" + state.observation() + "}" + (index == 0 ? " init" : ""));
            state.labels().stream()
                    .filter(kept::contains)
                    .forEach(label -> text.append(' ').append(labels.of(label)));
            text.append('\n');
            for (ExplicitState.Choice choice : state.choices()) {
                text.append("\taction ").append(actions.of(choice.action())).append('\n');
                choice.row()
                        .forEach((target, probability) ->
                                text.append("\t\t" + target + " : " + Rationals.exact(probability) + "\n"));
            }
        }
        return text.toString();
    }
}

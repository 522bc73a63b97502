package belay.io.drn;

import belay.io.Identifiers;
import belay.io.Notes;
import belay.io.TextFile;
import belay.io.explicit.ExplicitState;
import belay.io.explicit.Splitting;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.State;
import belay.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes a POMDP in DRN. */
public final class DrnWriter {
    private DrnWriter() {}

    public static String write(Dynamics dynamics, Notes notes) {
        Pomdp model = dynamics.model();
        List<ExplicitState> states = new ArrayList<>(Splitting.of(dynamics, Optional.empty(), notes));
        Set<String> kept = new LinkedHashSet<>(Splitting.labelsOf(model));
        Identifiers labels = new Identifiers("label", "_", List.of("init"), kept, notes);
        Identifiers actions = new Identifiers("action", "_", List.of(), model.actions(), notes);
        Set<String> nowhere = new LinkedHashSet<>(kept);
        states.forEach(state -> state.labels().forEach(nowhere::remove));
        if (!nowhere.isEmpty()) {
            notes.add(
                    "the format knows a label only by its states, so a state that nothing reaches carries those that hold nowhere");
            states.add(unreachableState(
                    states, List.copyOf(nowhere), model.actions().get(0)));
        }
        Predicate<State> valued = state -> !state.values().isEmpty()
                || state.observables().values().stream().anyMatch(Value.Numeric.class::isInstance);
        if (!model.specifications().isEmpty()
                || !model.constants().isEmpty()
                || model.states().stream().anyMatch(valued)) {
            notes.add("the format has no formulas, constants or variables; they are dropped");
        }
        List<String> rewards = model.rewards();
        Identifiers rewardNames = new Identifiers("reward", "_.-", List.of(), rewards, notes);
        for (String name : model.faultyRewards().keySet()) {
            notes.warn(
                    "the faulty reward \"" + name + "\" is written as nan, which keeps its position and has no value");
        }
        StringBuilder text = new StringBuilder(TextFile.signedComment("// ", Stream.of(model.name()))
                + "@type: POMDP\n@parameters\n\n@reward_models\n"
                + String.join(" ", rewards.stream().map(rewardNames::of).toList()) + "\n@nr_states\n" + states.size()
                + "\n@nr_choices\n"
                + states.stream().mapToLong(state -> state.choices().size()).sum() + "\n@model\n");
        for (int index = 0; index < states.size(); index++) {
            ExplicitState state = states.get(index);
            text.append("state " + index + " {" + state.observation() + "}" + listed(rewards, model, state.rewards())
                    + (index == 0 ? " init" : ""));
            state.labels().stream()
                    .filter(kept::contains)
                    .forEach(label -> text.append(' ').append(labels.of(label)));
            text.append('\n');
            for (ExplicitState.Choice choice : state.choices()) {
                text.append(
                        "\taction " + actions.of(choice.action()) + listed(rewards, model, choice.rewards()) + "\n");
                choice.row().forEach((to, chance) -> text.append("\t\t" + to + " : " + Rationals.exact(chance) + "\n"));
            }
        }
        return text.toString();
    }

    private static String listed(List<String> rewards, Pomdp model, Map<String, BigFraction> earned) {
        StringJoiner list = new StringJoiner(", ", " [", "]").setEmptyValue("");
        for (String name : rewards) {
            BigFraction value = earned.getOrDefault(name, BigFraction.ZERO);
            list.add(model.faultyRewards().containsKey(name) ? "nan" : Rationals.exact(value));
        }
        return list.toString();
    }

    /** A further state, with an observation of its own and no way in or out. */
    private static ExplicitState unreachableState(List<ExplicitState> states, List<String> labels, String action) {
        long observations =
                states.stream().map(ExplicitState::observation).distinct().count();
        ExplicitState.Choice stay = new ExplicitState.Choice(action, Map.of(states.size(), BigFraction.ONE));
        return new ExplicitState("", labels, Map.of(), String.valueOf(observations), List.of(stay));
    }
}

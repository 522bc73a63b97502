package belay.io.prism;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import belay.check.Supervisor;
import belay.io.Identifiers;
import belay.io.Notes;
import belay.io.TextFile;
import belay.io.explicit.ExplicitState;
import belay.io.explicit.Splitting;
import belay.model.Dynamics;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Writes a POMDP, or the system that a supervisor makes of it, as one PRISM module. */
public final class PrismWriter {
    /** What PRISM refuses as a name. */
    private static final Set<String> RESERVED = Set.of((String.join(" ", PrismTokens.KEYWORDS)
                    + " A C E F G I P R S U W X Pmax Pmin Rmax Rmin Rminmin Rminmax Rmaxmin Rmaxmax Pminmin Pminmax Pmaxmin Pmaxmax clock csg ctmc ctmdp deadlock"
                    + " dtmc endinit endinvariant endplayer endsystem filter func invariant lts max mdp min nondeterministic of player pomdp popta prob"
                    + " probabilistic pta rate smg stochastic system")
            .split(" "));

    private final Pomdp model;
    private final List<ExplicitState> states;
    private final Notes notes;
    private final Identifiers names;
    private final String position;
    private final String observation;
    private final StringBuilder text = new StringBuilder();

    /** The items of each reward. */
    private final Map<String, StringBuilder> rewards = new LinkedHashMap<>();

    private PrismWriter(Pomdp model, List<ExplicitState> states, Notes notes) {
        this.model = model;
        this.notes = notes;
        this.states = states;
        List<String> written = Stream.concat(constants(), variables().stream()).toList();
        names = new Identifiers("variable", "_", RESERVED, written, notes);
        position = names.free("s");
        Set<String> quoted = new HashSet<>(Splitting.labelsOf(model));
        states.forEach(state -> quoted.addAll(state.observables().keySet()));
        // An observed variable can be named in quotes too, so it must not be called like a label or an observable.
        observation = Stream.generate(() -> names.free("o"))
                .filter(name -> !quoted.contains(name))
                .findFirst()
                .orElseThrow();
    }

    public static String write(Dynamics dynamics, Optional<Supervisor> supervisor, Notes notes) {
        return new PrismWriter(dynamics.model(), Splitting.of(dynamics, supervisor, notes), notes)
                .text(supervisor.isPresent());
    }

    /** With the model's expressions as they were typed. Those may name a constant that had to be renamed, so read the result to be sure. */
    public static String withExpressions(Dynamics dynamics, Notes notes) {
        return new PrismWriter(dynamics.model(), Splitting.withExpressions(dynamics, notes), notes).text(false);
    }

    private Stream<String> constants() {
        return model.constants().keySet().stream().filter(name -> !name.equals("deadlock"));
    }

    private List<String> variables() {
        return states.stream()
                .flatMap(state -> state.values().keySet().stream())
                .distinct()
                .toList();
    }

    private String text(boolean supervised) {
        String title = model.name() + (supervised ? ", under a supervisor whose state is part of the observation" : "");
        text.append(TextFile.signedComment("// ", Stream.concat(Stream.of(title), model.specifications().stream())));
        text.append("pomdp\n\nobservables " + observation + " endobservables\n\n");
        constants().forEach(name -> {
            Value value = requireNonNull(model.constants().get(name));

            text.append("const " + Scope.typeOf(value) + " " + names.of(name) + " = " + literal(value) + ";\n");
        });
        model.rewards().forEach(this::items);
        model.faultyRewards().forEach((name, cause) -> {
            notes.warn(
                    "the faulty reward \"" + name + "\" is written as 0/0, which keeps its position and has no value");
            items(name).append("  true : 0/0; // " + Identifiers.onOneLine(cause) + "\n");
        });
        module();
        variables().forEach(this::variable);
        Map<String, List<Integer>> holders = OrderedMaps.ofKeys(Splitting.labelsOf(model), label -> new ArrayList<>());
        for (int index = 0; index < states.size(); index++) {
            for (String label : states.get(index).labels()) {
                holders.getOrDefault(label, new ArrayList<>()).add(index);
            }
        }
        Identifiers labels = new Identifiers("label", "_", RESERVED, holders.keySet(), notes);
        holders.forEach((label, indices) ->
                text.append("label \"" + labels.of(label) + "\" = " + StateSets.among(position, indices) + ";\n"));
        states.stream()
                .flatMap(state -> state.observables().entrySet().stream())
                .filter(entry -> entry.getValue() instanceof Value.Numeric)
                .map(Map.Entry::getKey)
                .distinct()
                .forEach(name -> observable(name, holders.containsKey(name), labels));
        Identifiers rewardNames = new Identifiers("reward", "_", RESERVED, rewards.keySet(), notes);
        rewards.forEach(
                (name, items) -> text.append("\nrewards \"" + rewardNames.of(name) + "\"\n" + items + "endrewards\n"));
        return text.toString();
    }

    private StringBuilder items(String reward) {
        return rewards.computeIfAbsent(reward, unused -> new StringBuilder());
    }

    private void module() {
        Identifiers actions = new Identifiers("action", "_", RESERVED, model.actions(), notes);
        long observations =
                states.stream().map(ExplicitState::observation).distinct().count();
        text.append("\nmodule " + names.free("model") + "\n  " + position + " : [0.." + Math.max(1, states.size() - 1)
                + "] init 0;\n  " + observation + " : [0.." + Math.max(1, observations - 1) + "] init 0;\n");
        for (int index = 0; index < states.size(); index++) {
            text.append("\n  // " + Identifiers.onOneLine(states.get(index).name()) + "\n");
            Set<String> used = new HashSet<>();
            for (ExplicitState.Choice choice : states.get(index).choices()) {
                String action = used.add(choice.action()) ? actions.of(choice.action()) : actions.free(choice.action());
                String head = "  [" + action + "] " + position + "=" + index;
                Map<String, String> earned = OrderedMaps.mapValues(choice.rewards(), (name, value) -> number(value));
                earned.putAll(choice.written().rewards());
                earned.forEach((name, value) -> items(name).append(head + " : " + value + ";\n"));
                StringJoiner updates = new StringJoiner(" + ", head + " -> ", ";\n");
                choice.row()
                        .forEach(
                                (to, mass) -> updates.add(choice.written().row().getOrDefault(to, number(mass)) + ":("
                                        + position + "'=" + to + ")&(" + observation + "'="
                                        + states.get(to).observation() + ")"));
                text.append(updates);
            }
        }
        text.append("endmodule\n\n");
        if (states.stream()
                .flatMap(state -> state.choices().stream())
                .flatMap(choice -> choice.rewards().values().stream())
                .anyMatch(value -> value.signum() < 0)) {
            notes.add("some rewards are negative, and PRISM itself answers no question about those");
        }
    }

    private void variable(String name) {
        List<String> values =
                states.stream().map(state -> literal(state.values().get(name))).toList();
        IntStream holding = IntStream.range(0, values.size())
                .filter(index -> values.get(index).equals("true"));
        String definition = values.contains("true") || values.contains("false")
                ? StateSets.among(position, holding.boxed().toList())
                : StateSets.table(position, values);
        text.append("formula " + names.of(name) + " = " + definition + ";\n");
    }

    /** A number is declared observable only if the observation fixes it, so that the controller learns nothing from it. */
    private void observable(String name, boolean isLabelToo, Identifiers quoted) {
        Map<Integer, Set<String>> byObservation = new TreeMap<>();
        states.forEach(state -> byObservation
                .computeIfAbsent(Integer.parseInt(state.observation()), unused -> new HashSet<>())
                .add(literal(state.observables().get(name))));
        if (isLabelToo || byObservation.values().stream().anyMatch(seen -> seen.size() > 1)) {
            notes.add("the observable \"" + name + "\" is dropped: "
                    + (isLabelToo ? "a label has its name" : "the observation does not fix its value"));
            return;
        }
        String written = quoted.free(name);
        if (!written.equals(name)) {
            notes.add("the observable \"" + name + "\" is written " + written);
        }
        List<String> values =
                byObservation.values().stream().flatMap(Set::stream).toList();
        text.append("observable \"" + written + "\" = " + StateSets.table(observation, values) + ";\n");
    }

    /** 0 for a state that has no value. */
    static String literal(@Nullable Value value) {
        return value instanceof Value.Numeric own ? number(own.number()) : value == null ? "0" : value.written();
    }

    /** PRISM reads a run of digits as a 32-bit integer, so a longer one gets a decimal point. */
    private static String number(BigFraction number) {
        return Stream.of(Rationals.exact(number).split("/"))
                .map(part -> part.matches("-?\\d{10,}") ? part + ".0" : part)
                .collect(joining("/"));
    }
}

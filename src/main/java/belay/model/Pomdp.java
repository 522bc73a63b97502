package belay.model;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A POMDP as its author wrote it. It may have faults, so that a broken model can still be shown and saved; see
 * {@link Validation}. Every list and map keeps the author's order.
 *
 * @param available the actions that an observation offers; one that is not listed offers all
 * @param specifications formulas, of which the first is the default
 * @param declaredLabels labels that exist even if no state carries them
 * @param looksFirst whether the first step after a drawn start only shows where the run is, and no formula counts it
 */
public record Pomdp(
        String name,
        String description,
        List<String> actions,
        List<String> observations,
        Start start,
        Map<String, List<String>> available,
        Map<String, Value> constants,
        List<State> states,
        List<String> specifications,
        List<String> declaredLabels,
        boolean looksFirst) {

    /** The reserved first observation of a model that starts from a distribution. It tells nothing. */
    public static final String INIT = "init";

    /** The model with nothing in it, from which drawing begins. */
    public static final Pomdp BLANK =
            new Pomdp("", "", List.of(), List.of(), new Start.At(""), Map.of(), Map.of(), List.of(), List.of());

    public Pomdp {
        actions = List.copyOf(actions);
        observations = List.copyOf(observations);
        available = OrderedMaps.copy(available, List::copyOf);
        constants = OrderedMaps.copy(constants);
        states = List.copyOf(states);
        specifications = List.copyOf(specifications);
        declaredLabels = List.copyOf(declaredLabels);
    }

    /** A model that declares no labels, and in which every step counts. */
    public Pomdp(
            String name,
            String description,
            List<String> actions,
            List<String> observations,
            Start start,
            Map<String, List<String>> available,
            Map<String, Value> constants,
            List<State> states,
            List<String> specifications) {
        this(
                name,
                description,
                actions,
                observations,
                start,
                available,
                constants,
                states,
                specifications,
                List.of(),
                false);
    }

    /** The declared observations, followed by {@link #INIT} if the model starts from a distribution. */
    public List<String> allObservations() {
        return start instanceof Start.Drawn
                ? Stream.concat(observations.stream(), Stream.of(INIT)).toList()
                : observations;
    }

    public Pomdp withName(String changed) {
        return new Pomdp(
                changed,
                description,
                actions,
                observations,
                start,
                available,
                constants,
                states,
                specifications,
                declaredLabels,
                looksFirst);
    }

    public Pomdp withDescription(String changed) {
        return new Pomdp(
                name,
                changed,
                actions,
                observations,
                start,
                available,
                constants,
                states,
                specifications,
                declaredLabels,
                looksFirst);
    }

    public Pomdp withActions(List<String> changed) {
        return new Pomdp(
                name,
                description,
                changed,
                observations,
                start,
                available,
                constants,
                states,
                specifications,
                declaredLabels,
                looksFirst);
    }

    public Pomdp withObservations(List<String> changed) {
        return new Pomdp(
                name,
                description,
                actions,
                changed,
                start,
                available,
                constants,
                states,
                specifications,
                declaredLabels,
                looksFirst);
    }

    public Pomdp withStart(Start changed) {
        return new Pomdp(
                name,
                description,
                actions,
                observations,
                changed,
                available,
                constants,
                states,
                specifications,
                declaredLabels,
                looksFirst);
    }

    public Pomdp withAvailable(Map<String, List<String>> changed) {
        return new Pomdp(
                name,
                description,
                actions,
                observations,
                start,
                changed,
                constants,
                states,
                specifications,
                declaredLabels,
                looksFirst);
    }

    public Pomdp withStates(List<State> changed) {
        return new Pomdp(
                name,
                description,
                actions,
                observations,
                start,
                available,
                constants,
                changed,
                specifications,
                declaredLabels,
                looksFirst);
    }

    public Pomdp withConstants(Map<String, Value> newConstants) {
        return new Pomdp(
                name,
                description,
                actions,
                observations,
                start,
                available,
                newConstants,
                states,
                specifications,
                declaredLabels,
                looksFirst);
    }

    public Pomdp withSpecifications(List<String> formulas) {
        return new Pomdp(
                name,
                description,
                actions,
                observations,
                start,
                available,
                constants,
                states,
                formulas,
                declaredLabels,
                looksFirst);
    }

    public Pomdp withDeclaredLabels(List<String> changed) {
        return new Pomdp(
                name,
                description,
                actions,
                observations,
                start,
                available,
                constants,
                states,
                specifications,
                changed,
                looksFirst);
    }

    public Pomdp withLooksFirst(boolean changed) {
        return new Pomdp(
                name,
                description,
                actions,
                observations,
                start,
                available,
                constants,
                states,
                specifications,
                declaredLabels,
                changed);
    }

    /** The steps at the start of a run that come before a formula's step 0. */
    public int uncountedSteps() {
        return looksFirst && start instanceof Start.Drawn ? 1 : 0;
    }

    /** Whether the two differ at most in their names, descriptions, formulas and drawings, on which no result depends. */
    public boolean behavesLike(Pomdp other) {
        return actions.equals(other.actions)
                && observations.equals(other.observations)
                && start.equals(other.start)
                && available.equals(other.available)
                && constants.equals(other.constants)
                && declaredLabels.equals(other.declaredLabels)
                && looksFirst == other.looksFirst
                && states.size() == other.states.size()
                && IntStream.range(0, states.size())
                        .allMatch(index -> states.get(index).behavesLike(other.states.get(index)));
    }

    public List<String> stateNames() {
        return states.stream().map(State::name).toList();
    }

    /** The labels that the states carry, apart from their names. */
    public List<String> labels() {
        return states.stream()
                .flatMap(state -> state.labels().stream())
                .distinct()
                .toList();
    }
}

package belay.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A POMDP as its author wrote it. It may have faults, so that a broken model can still be shown and saved; see
 * {@link Validation}. Every list and map keeps the author's order.
 *
 * @param available the actions that an observation offers; one that is not listed offers all
 * @param specifications formulas, of which the first is the default
 * @param declaredLabels labels that exist even if no state carries them
 * @param looksFirst whether the first step after a drawn start only shows where the run is, and no formula counts it
 * @param dividedRows of rows that were divided by their sums on import, and so look exact
 * @param declaredRewards rewards that come first and in this order, and exist even if no state earns them
 * @param faultyRewards the cause for each declared reward that has no value. It keeps its position, and no formula may ask for it
 * @param startExpressions by state, for the chances of a drawn start that were written over constants
 * @param discount that of a {@code .pomdp} file. It is kept for export; a formula has its own
 *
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
        boolean looksFirst,
        RowGaps dividedRows,
        List<String> declaredRewards,
        Map<String, String> faultyRewards,
        Map<String, String> startExpressions,
        Optional<ModelSource> modelSource,
        Optional<BigFraction> discount) {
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
        declaredRewards = List.copyOf(declaredRewards);
        faultyRewards = OrderedMaps.copy(faultyRewards);
        startExpressions = OrderedMaps.copy(startExpressions);
    }

    /** A model that declares no labels or rewards, in which every step counts, and whose rows are as they were written. */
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
                false,
                RowGaps.NONE,
                List.of(),
                Map.of(),
                Map.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** The declared observations, followed by {@link #INIT} if the model starts from a distribution. */
    public List<String> allObservations() {
        return start instanceof Start.Drawn
                ? Stream.concat(observations.stream(), Stream.of(INIT)).toList()
                : observations;
    }

    public Pomdp withName(String changed) {
        return edited(copy -> copy.name = changed);
    }

    public Pomdp withDescription(String changed) {
        return edited(copy -> copy.description = changed);
    }

    public Pomdp withActions(List<String> changed) {
        return edited(copy -> copy.actions = changed);
    }

    public Pomdp withObservations(List<String> changed) {
        return edited(copy -> copy.observations = changed);
    }

    /** A chance that changes loses its expression. */
    public Pomdp withStart(Start changed) {
        Map<String, String> kept = new LinkedHashMap<>(changed instanceof Start.Drawn ? startExpressions : Map.of());
        kept.keySet().retainAll(Amount.unchanged(start.distribution(), changed.distribution()));
        return edited(copy -> {
            copy.start = changed;
            copy.startExpressions = kept;
        });
    }

    /** The start's distribution as it was written. */
    public Map<String, Amount> startRow() {
        return Amount.row(start.distribution(), startExpressions);
    }

    /** With a start that is drawn from this row. */
    public Pomdp withStartRow(Map<String, Amount> row) {
        return edited(copy -> {
            copy.start = new Start.Drawn(Amount.values(row));
            copy.startExpressions = Amount.expressions(row);
        });
    }

    public Pomdp withModelSource(Optional<ModelSource> changed) {
        return edited(copy -> copy.modelSource = changed);
    }

    public Optional<ModelSource.Grid> map() {
        return modelSource.filter(ModelSource.Grid.class::isInstance).map(ModelSource.Grid.class::cast);
    }

    public Optional<ModelSource.Prism> source() {
        return modelSource.filter(ModelSource.Prism.class::isInstance).map(ModelSource.Prism.class::cast);
    }

    public Pomdp withAvailable(Map<String, List<String>> changed) {
        return edited(copy -> copy.available = changed);
    }

    public Pomdp withConstants(Map<String, Value> changed) {
        return edited(copy -> copy.constants = changed);
    }

    public Pomdp withStates(List<State> changed) {
        return edited(copy -> copy.states = changed);
    }

    public Pomdp withSpecifications(List<String> changed) {
        return edited(copy -> copy.specifications = changed);
    }

    public Pomdp withDeclaredLabels(List<String> changed) {
        return edited(copy -> copy.declaredLabels = changed);
    }

    public Pomdp withLooksFirst(boolean changed) {
        return edited(copy -> copy.looksFirst = changed);
    }

    public Pomdp withDividedRows(RowGaps changed) {
        return edited(copy -> copy.dividedRows = changed);
    }

    public Pomdp withDeclaredRewards(List<String> changed) {
        return edited(copy -> copy.declaredRewards = changed);
    }

    public Pomdp withFaultyRewards(Map<String, String> changed) {
        return edited(copy -> copy.faultyRewards = changed);
    }

    public Pomdp withDiscount(Optional<BigFraction> changed) {
        return edited(copy -> copy.discount = changed);
    }

    private Pomdp edited(Consumer<Copy> edit) {
        Copy copy = new Copy();
        edit.accept(copy);
        Pomdp changed = copy.finish();
        if (source().isEmpty() || changed.hasSameDynamics(this)) {
            return changed;
        }
        copy.modelSource = Optional.empty();
        return copy.finish();
    }

    /** The steps at the start of a run that come before a formula's step 0. */
    public int uncountedSteps() {
        return looksFirst && start instanceof Start.Drawn ? 1 : 0;
    }

    /** Whether the two differ at most in their names, descriptions, formulas and drawings, on which no result depends. */
    public boolean behavesLike(Pomdp other) {
        return constants.equals(other.constants)
                && declaredLabels.equals(other.declaredLabels)
                && dividedRows.equals(other.dividedRows)
                && hasSameDynamics(other);
    }

    /** Whether they have the same states and rows, whatever their constants are. */
    public boolean hasSameDynamics(Pomdp other) {
        return actions.equals(other.actions)
                && observations.equals(other.observations)
                && start.equals(other.start)
                && available.equals(other.available)
                && looksFirst == other.looksFirst
                && declaredRewards.equals(other.declaredRewards)
                && faultyRewards.keySet().equals(other.faultyRewards.keySet())
                && states.size() == other.states.size()
                && IntStream.range(0, states.size())
                        .allMatch(index -> states.get(index).behavesLike(other.states.get(index)));
    }

    public List<String> stateNames() {
        return states.stream().map(State::name).toList();
    }

    /** The names of its rewards in their order, with the faulty ones. A formula that names none means the first. */
    public List<String> rewards() {
        Stream<String> earned = states.stream().flatMap(state -> state.rewards().keySet().stream());
        return Stream.concat(declaredRewards.stream(), earned).distinct().toList();
    }

    /** The labels that the states carry, apart from their names. */
    public List<String> labels() {
        return states.stream()
                .flatMap(state -> state.labels().stream())
                .distinct()
                .toList();
    }

    /** The parts of a model, while one of them is being changed. */
    private final class Copy {
        String name = Pomdp.this.name;
        String description = Pomdp.this.description;
        List<String> actions = Pomdp.this.actions;
        List<String> observations = Pomdp.this.observations;
        Start start = Pomdp.this.start;
        Map<String, List<String>> available = Pomdp.this.available;
        Map<String, Value> constants = Pomdp.this.constants;
        List<State> states = Pomdp.this.states;
        List<String> specifications = Pomdp.this.specifications;
        List<String> declaredLabels = Pomdp.this.declaredLabels;
        boolean looksFirst = Pomdp.this.looksFirst;
        RowGaps dividedRows = Pomdp.this.dividedRows;
        List<String> declaredRewards = Pomdp.this.declaredRewards;
        Map<String, String> faultyRewards = Pomdp.this.faultyRewards;
        Map<String, String> startExpressions = Pomdp.this.startExpressions;
        Optional<ModelSource> modelSource = Pomdp.this.modelSource;
        Optional<BigFraction> discount = Pomdp.this.discount;

        Pomdp finish() {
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
                    looksFirst,
                    dividedRows,
                    declaredRewards,
                    faultyRewards,
                    startExpressions,
                    modelSource,
                    discount);
        }
    }
}

package belay.io.cassandra;

import static java.util.stream.Collectors.joining;

import belay.check.Work;
import belay.io.Identifiers;
import belay.io.Notes;
import belay.io.TextFile;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.State;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes only what pomdp-solve reads. */
public final class CassandraWriter {
    private static final List<String> RESERVED = List.of(
            "discount values states actions observations T O R uniform identity reward cost start include exclude reset"
                    .split(" "));
    private static final int PLACES = 17;

    private final Notes notes;
    private final StringBuilder text = new StringBuilder();

    private CassandraWriter(Notes notes) {
        this.notes = notes;
    }

    public static String write(Dynamics dynamics, Notes notes) {
        return new CassandraWriter(notes).model(dynamics);
    }

    private String model(Dynamics dynamics) {
        Pomdp model = dynamics.model();
        comments(model);
        Optional<Criterion> criterion = Criterion.of(dynamics);
        Optional<String> reward = criterion.map(Criterion::reward);
        String values = criterion.filter(Criterion::isCost).isPresent() ? "cost" : "reward";
        BigFraction discount =
                criterion.map(Criterion::discount).or(model::discount).orElse(BigFraction.ONE);
        text.append("discount: " + written(decimal(discount)) + "\nvalues: " + values + "\n");
        List<String> states = declare("state", model.stateNames());
        List<String> actions = declare("action", model.actions());
        List<String> observations = declare("observation", model.observations());
        String[] start = Collections.nCopies(states.size(), "0.0").toArray(String[]::new);
        decimals(dynamics.origin().states()).forEach((state, probability) -> start[state] = probability);
        text.append("start: ").append(String.join(" ", start)).append("\n\n");
        for (int action = 0; action < actions.size(); action++) {
            for (int state = 0; state < states.size(); state++) {
                Work.checkpoint();
                String row = ": " + actions.get(action) + " : " + states.get(state) + " : ";
                entries("T" + row, dynamics.next(state, action), states);
                entries("O" + row, dynamics.observations(action, state), observations);
            }
        }
        if (reward.filter(model.faultyRewards()::containsKey).isPresent()) {
            notes.warn("the format holds only the first reward, and \"" + reward.get()
                    + "\" is faulty, so none is written");
            return text.toString();
        }
        // pomdp-solve aborts on a file with no reward.
        text.append("\nR: * : * : * : * 0.0\n");
        reward.ifPresent(name -> rewards(dynamics, name, states, actions));
        if (reward.isPresent() && !model.rewards().equals(List.of(values))) {
            notes.add("the format has one reward with no name; \"" + reward.get() + "\" is written"
                    + (model.rewards().size() > 1 ? ", and the others are dropped" : ""));
        }
        return text.toString();
    }

    private void entries(String head, List<Chance> row, List<String> names) {
        decimals(row).forEach((to, probability) -> text.append(head + names.get(to) + " " + probability + "\n"));
    }

    private void rewards(Dynamics dynamics, String name, List<String> states, List<String> actions) {
        for (int action = 0; action < actions.size(); action++) {
            for (int state = 0; state < states.size(); state++) {
                BigFraction earned = dynamics.reward(name, state, action);
                if (earned.signum() != 0) {
                    text.append("R: " + actions.get(action) + " : " + states.get(state) + " : * : * "
                            + written(decimal(earned)) + "\n");
                }
            }
        }
    }

    private BigDecimal decimal(BigFraction number) {
        return Rationals.exactDecimal(number).orElseGet(() -> {
            notes.add("a fraction was rounded to " + PLACES + " decimal places");
            return number.bigDecimalValue(PLACES, RoundingMode.HALF_EVEN);
        });
    }

    private static String written(BigDecimal value) {
        return value.setScale(Math.max(1, value.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    private void comments(Pomdp model) {
        List<String> lines = new ArrayList<>(List.of(model.name()));
        for (String label : model.labels()) {
            Stream<State> holders = model.states().stream().filter(state -> state.hasLabel(label));
            lines.add("label " + label + ": " + holders.map(State::name).collect(joining(" ")));
        }
        List<String> formulas = Criterion.statedFormulas(model);
        lines.addAll(formulas);
        text.append(TextFile.signedComment("# ", lines.stream()));
        if (!model.labels().isEmpty() || !formulas.isEmpty()) {
            notes.add("the format has no labels or formulas; they are written as comments");
        }
        Predicate<State> valued =
                state -> !state.values().isEmpty() || !state.observables().isEmpty();
        if (!model.constants().isEmpty() || model.states().stream().anyMatch(valued)) {
            notes.add("the format has no constants or variables; they are dropped");
        }
        if (model.uncountedSteps() > 0) {
            notes.add(
                    "the format counts the first step, which only shows the start: add 1 to each step bound, and divide a discounted value by the discount");
        }
        if (model.available().values().stream().anyMatch(offered -> !offered.containsAll(model.actions()))) {
            notes.add(
                    "the format offers every action on every observation, so a controller can do more there, and probabilities may differ");
        }
    }

    private List<String> declare(String kind, List<String> names) {
        boolean counted = IntStream.range(0, names.size())
                .allMatch(index -> names.get(index).equals(String.valueOf(index)));
        UnaryOperator<String> spelling =
                counted ? name -> name : new Identifiers(kind, "_-", RESERVED, names, notes)::of;
        List<String> written = names.stream().map(spelling).toList();
        text.append(kind + "s: " + (counted ? names.size() : String.join(" ", written)) + "\n");
        return written;
    }

    /** The largest takes up the rounding of the others, so that the row sums to exactly 1. */
    private Map<Integer, String> decimals(List<Chance> row) {
        Map<Integer, BigDecimal> values = new TreeMap<>();
        row.forEach(chance -> values.put(chance.index(), decimal(chance.probability())));
        BigDecimal rest = BigDecimal.ONE.subtract(values.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
        values.merge(
                Collections.max(values.entrySet(), Map.Entry.comparingByValue()).getKey(), rest, BigDecimal::add);
        return OrderedMaps.mapValues(values, (index, value) -> written(value));
    }
}

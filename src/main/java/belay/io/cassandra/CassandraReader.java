package belay.io.cassandra;

import belay.check.Work;
import belay.io.FileException;
import belay.io.Identifiers;
import belay.io.Notes;
import belay.io.TextFile;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Reward;
import belay.model.Start;
import belay.model.State;
import belay.model.expression.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a {@code .pomdp} file. One with no observations is a fully observed MDP. */
public final class CassandraReader {
    private final CassandraTokens tokens;
    private final Notes notes;
    private final Map<String, NameIndex> axes = new HashMap<>();
    private final Set<String> declared = new HashSet<>();
    private Optional<BigFraction> discount = Optional.empty();
    private String values = "reward";

    private CassandraReader(TextFile file, Notes notes) {
        tokens = new CassandraTokens(file);
        this.notes = notes;
    }

    /** Throws a {@link FileException} with the place and the cause of the first fault. */
    public static Pomdp read(TextFile file, Notes notes) {
        return new CassandraReader(file, notes).model();
    }

    private Pomdp model() {
        preamble();
        NameIndex states = axis("states");
        NameIndex actions = axis("actions");
        Optional<NameIndex> observations = Optional.ofNullable(axes.get("observations"));
        Map<Integer, BigFraction> start =
                tokens.at("start") ? start(tokens.take(), states) : ProbabilityTable.uniform(states.size());
        ProbabilityTable transitions = new ProbabilityTable("T", tokens, actions, states, states);
        Optional<ProbabilityTable> seen =
                observations.map(axis -> new ProbabilityTable("O", tokens, actions, states, axis));
        List<NameIndex> rewardAxes = new ArrayList<>(List.of(actions, states, states));
        observations.ifPresent(rewardAxes::add);
        RewardTable rewards = new RewardTable(tokens, rewardAxes);
        while (!tokens.atEnd()) {
            Token statement = tokens.take();
            switch (statement.text()) {
                case "T" -> transitions.read(statement, start, notes);
                case "O" ->
                    seen.orElseThrow(() -> tokens.error(statement, "an O statement needs \"observations:\" above it"))
                            .read(statement, start, notes);
                case "R" -> rewards.read();
                case "start", "discount", "values", "states", "actions", "observations" ->
                    throw tokens.error(
                            statement,
                            "\"" + statement + "\" must come once, and before the start and the T, O and R statements");
                default -> throw tokens.unknownStatement(statement);
            }
        }
        Pomdp model = assemble(start, transitions, seen).withDiscount(discount);
        boolean looks = seen.isEmpty() && start.size() > 1 && actions.size() > 1;
        Pomdp rewarded = rewards.isEmpty() ? model : withRewards(model, rewards, looks);
        return looks ? lookingFirst(rewarded) : rewarded;
    }

    /** With {@code everyAction}, rewards are kept by action, so that the {@code look} that is added later earns nothing. */
    private Pomdp withRewards(Pomdp model, RewardTable rewards, boolean everyAction) {
        List<State> states = new ArrayList<>();
        for (State state : model.states()) {
            Map<String, BigFraction> earned =
                    OrderedMaps.ofKeys(model.actions(), action -> rewards.expected(action, states.size(), model));
            Optional<Reward> reward = Reward.shortest(earned).map(own -> everyAction ? Reward.of(earned) : own);
            states.add(state.withRewards(reward.map(own -> Map.of(values, own)).orElse(Map.of())));
        }
        Optional<String> formula = discount.map(own -> new Criterion(values, values.equals("cost"), own).formula());
        notes.add("the R entries are the reward \"" + values + "\", with their signs as written"
                + formula.map(text -> "; the file asks " + text).orElse(""));
        return model.withStates(states)
                .withDeclaredRewards(List.of(values))
                .withSpecifications(formula.stream().toList());
    }

    private void preamble() {
        while (tokens.peek().isOneOf("discount", "values", "states", "actions", "observations")) {
            Token key = tokens.take();
            tokens.require(declared.add(key.text()), key, "\"%s:\" is given twice", key);
            tokens.expect(":");
            if (key.is("discount")) {
                discount = Optional.of(tokens.number("the discount"));
            } else if (!key.is("values")) {
                axes.put(key.text(), NameIndex.read(key.text().replaceFirst("s$", ""), tokens));
            } else if (!tokens.peek().text().matches("(reward|cost)s?")) {
                throw tokens.expected("reward or cost");
            } else {
                values = tokens.peek().text().replaceFirst("s$", "");
                if (!tokens.take().text().equals(values)) {
                    notes.add("\"values:\" is spelt with a plural");
                }
            }
        }
        Stream.of("discount", "values")
                .filter(key -> !declared.contains(key))
                .forEach(key -> notes.add("the file has no \"" + key + ":\""));
    }

    private NameIndex axis(String key) {
        NameIndex axis = axes.get(key);
        if (axis == null) {
            throw tokens.peek().isOneOf("", "start", "T", "O", "R")
                    ? tokens.expected("\"" + key + ":\"")
                    : tokens.unknownStatement(tokens.peek());
        }
        return axis;
    }

    private Map<Integer, BigFraction> start(Token statement, NameIndex states) {
        boolean excluding = tokens.accept("exclude");
        boolean listed = excluding || tokens.accept("include");
        tokens.expect(":");
        if (!listed && tokens.accept("uniform")) {
            return ProbabilityTable.uniform(states.size());
        }
        if (!listed && tokens.atNumber()) {
            return startVector(statement, states);
        }
        Set<Integer> chosen = new TreeSet<>();
        do {
            chosen.add(states.index(tokens));
        } while (!tokens.atStatement());
        if (!listed && chosen.size() > 1) {
            notes.add("several states after \"start:\" were read as \"start include:\"");
        }
        Set<Integer> kept =
                new TreeSet<>(ProbabilityTable.uniform(states.size()).keySet());
        kept.removeIf(state -> chosen.contains(state) == excluding);
        tokens.require(!kept.isEmpty(), statement, "the start excludes every state");
        return ProbabilityTable.uniformOver(kept);
    }

    private Map<Integer, BigFraction> startVector(Token statement, NameIndex states) {
        Token first = tokens.peek();
        List<BigFraction> numbers = new ArrayList<>(List.of(tokens.number("a probability")));
        while (tokens.atNumber()) {
            numbers.add(tokens.probability("a probability"));
        }
        boolean index = numbers.size() == 1
                && first.text().matches("\\d{1,9}")
                && Integer.parseInt(first.text()) < states.size();
        if (index) {
            notes.add("\"start: " + first.text() + "\" was read as that state");
            return Map.of(Integer.parseInt(first.text()), BigFraction.ONE);
        }
        if (numbers.size() != states.size() || numbers.get(0).signum() < 0) {
            throw tokens.error(
                    statement,
                    "the start needs a probability for each of the " + states.size() + " states, but has "
                            + numbers.size() + " numbers from " + first.text() + " on");
        }
        Map<Integer, BigFraction> row = new TreeMap<>();
        numbers.forEach(number -> row.put(row.size(), number));
        return notes.distribution(Rationals.nonZero(row), sum -> tokens.error(statement, "the start sums " + sum));
    }

    private Pomdp assemble(
            Map<Integer, BigFraction> start, ProbabilityTable transitions, Optional<ProbabilityTable> seen) {
        NameIndex states = axis("states");
        NameIndex actions = axis("actions");
        List<String> shown =
                new ArrayList<>(axes.getOrDefault("observations", states).names());
        if (shown.contains(Pomdp.INIT)) {
            Identifiers spare = new Identifiers("observation", "_-", shown, List.of(Pomdp.INIT), notes);
            shown.set(shown.indexOf(Pomdp.INIT), spare.of(Pomdp.INIT));
        }
        List<BitSet> entered = transitions.entered(start.keySet());
        List<State> made = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            Map<String, Map<String, BigFraction>> next = new LinkedHashMap<>();
            Map<String, Map<String, BigFraction>> after = new LinkedHashMap<>();
            for (int action = 0; action < actions.size(); action++) {
                Work.checkpoint();
                next.put(actions.names().get(action), transitions.row(action, state, states.names(), notes));
                if (seen.isEmpty()) {
                    after.put(actions.names().get(action), Map.of(shown.get(state), BigFraction.ONE));
                } else if (entered.get(action).get(state)
                        || !seen.get().support(action, state).isEmpty()) {
                    after.put(actions.names().get(action), seen.get().row(action, state, shown, notes));
                } else {
                    notes.add("an O row is missing where no run can need it");
                }
            }
            Map<String, BigFraction> usual =
                    after.values().stream().findFirst().orElse(Map.of(shown.get(0), BigFraction.ONE));
            after.values().removeIf(usual::equals);
            made.add(new State(states.names().get(state), List.of(), null, usual, after, next, Map.of(), Map.of()));
        }

        return Pomdp.BLANK
                .withActions(actions.names())
                .withObservations(shown)
                .withStates(made)
                .withStart(new Start.Drawn(OrderedMaps.mapKeys(start, states.names()::get)));
    }

    /** The controller of an MDP sees the first state too, but a drawn start shows nothing until an action is taken. */
    private Pomdp lookingFirst(Pomdp model) {
        String look = new Identifiers("action", "_-", model.actions(), List.of(), notes).free("look");
        Map<String, List<String>> available = OrderedMaps.ofKeys(model.observations(), observation -> model.actions());
        available.put(Pomdp.INIT, List.of(look));
        notes.add("the controller of an MDP sees the first state, so a run begins with the action \"" + look
                + "\", which shows it and which no formula counts as a step");
        List<String> actions = new ArrayList<>(model.actions());
        actions.add(look);
        return model.withActions(actions).withAvailable(available).withLooksFirst(true);
    }
}

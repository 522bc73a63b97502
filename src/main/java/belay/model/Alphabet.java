package belay.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The pairs ⟨observation, action⟩ that a model offers, ordered by observation and then by action. Symbols,
 * observations and actions count from 0 here; people see symbols counted from 1.
 */
public final class Alphabet {
    private final List<String> observations;
    private final List<String> actions;

    /** The states that are observed as themselves, by name. */
    private final Map<String, State> namesakes;

    private final List<Pair> pairs;
    private final List<List<Integer>> symbolsByObservation;
    private final UnaryOperator<String> abbreviation;
    private final Alphabet whole;
    private @Nullable Alphabet brief;

    private record Pair(int observation, int action) {}

    Alphabet(Pomdp model) {
        observations = model.allObservations();
        actions = model.actions();
        namesakes = new HashMap<>();
        pairs = new ArrayList<>();
        symbolsByObservation = new ArrayList<>();
        abbreviation = UnaryOperator.identity();
        whole = this;
        model.states().stream()
                .filter(state -> state.observe().containsKey(state.name()))
                .forEach(state -> namesakes.put(state.name(), state));
        for (int observation = 0; observation < observations.size(); observation++) {
            List<String> offered = model.available().get(observations.get(observation));
            List<Integer> symbols = new ArrayList<>();
            for (int action = 0; action < actions.size(); action++) {
                if (offered == null || offered.contains(actions.get(action))) {
                    symbols.add(pairs.size());
                    pairs.add(new Pair(observation, action));
                }
            }
            symbolsByObservation.add(List.copyOf(symbols));
        }
    }

    private Alphabet(Alphabet whole, BriefNames names) {
        observations = whole.observations;
        actions = whole.actions;
        namesakes = whole.namesakes;
        pairs = whole.pairs;
        symbolsByObservation = whole.symbolsByObservation;
        abbreviation = names::abbreviate;
        this.whole = whole;
        brief = this;
    }

    /** The same symbols, where {@link #inWords} gives {@linkplain BriefNames brief names}. It is for the screen. */
    public synchronized Alphabet brief() {
        if (brief == null) {
            brief = new Alphabet(this, BriefNames.of(observations.size(), this::inFull));
        }
        return brief;
    }

    /** The same symbols with no name abbreviated, as files have them. */
    public Alphabet unabbreviated() {
        return whole;
    }

    /** For a plain language: each letter is an action, on the one observation that there is. */
    public static Alphabet ofLetters(List<String> letters) {
        return new Alphabet(Pomdp.BLANK.withActions(letters).withObservations(List.of("")));
    }

    public int size() {
        return pairs.size();
    }

    /** The names of the observations, with {@code init} last if the model has it. */
    public List<String> observations() {
        return observations;
    }

    public List<String> actions() {
        return actions;
    }

    public int observation(int symbol) {
        return pairs.get(symbol).observation();
    }

    public int action(int symbol) {
        return pairs.get(symbol).action();
    }

    public String observationName(int symbol) {
        return observations.get(observation(symbol));
    }

    /** For people: an observation that is called after a state is {@linkplain State#inWords worded} like it. */
    public String inWords(int observation) {
        return abbreviation.apply(inFull(observation));
    }

    /** The same, never abbreviated. */
    public String inFull(int observation) {
        State namesake = namesakes.get(observations.get(observation));
        return namesake == null ? observations.get(observation) : namesake.inWords();
    }

    /** The same for the observation of a symbol. */
    public String observationInWords(int symbol) {
        return inWords(observation(symbol));
    }

    public String actionName(int symbol) {
        return actions.get(action(symbol));
    }

    /** The symbols among which a controller chooses on seeing this observation, in order. */
    public List<Integer> choices(int observation) {
        return symbolsByObservation.get(observation);
    }

    /** The pair's symbol, unless the observation does not offer the action. */
    public OptionalInt symbol(int observation, int action) {
        for (int symbol : choices(observation)) {
            if (action(symbol) == action) {
                return OptionalInt.of(symbol);
            }
        }
        return OptionalInt.empty();
    }

    /** Whether each number stands for the same pair of names in both. */
    public boolean hasTheSymbolsOf(Alphabet other) {
        return observations.equals(other.observations) && actions.equals(other.actions) && pairs.equals(other.pairs);
    }
}

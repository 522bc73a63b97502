package belay.io.json;

import static belay.io.json.JsonOutput.strings;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.io.FileException;
import belay.io.TextFile;
import belay.model.Alphabet;
import belay.model.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads and writes {@code belay-supervisor/1}, in which every state accepts and a pair with no transition is disabled. */
public final class SupervisorJson {
    private static final String FORMAT = "belay-supervisor/1";
    private static final int MAX_HORIZON = 10_000;

    private SupervisorJson() {}

    /**
     * Reads a supervisor for a model.
     *
     * @throws FileException if the text is not a supervisor over this alphabet
     */
    public static Supervisor read(TextFile file, Alphabet alphabet) {
        return read(JsonReader.parse(file), alphabet);
    }

    static Supervisor read(Json root, Alphabet alphabet) {
        record Source(String state, int symbol) {}
        Map<String, Integer> observations = new HashMap<>();
        alphabet.observations().forEach(name -> observations.put(name, observations.size()));

        root.requireFormat(FORMAT);
        root.allowOnly("format", "formula", "alphabet", "horizon", "initial", "transitions");
        root.optional("alphabet").ifPresent(SupervisorJson::requireAlphabet);
        String range = "\"horizon\" must be a whole number from 0 to the limit of 10,000";
        int horizon = root.isNull("horizon")
                ? Supervisor.FOREVER
                : root.get("horizon").natural(MAX_HORIZON, range);
        String initial = root.string("initial");
        Map<Source, String> targets = new HashMap<>();
        for (Json transition : root.get("transitions").items()) {
            transition.allowOnly("from", "observation", "action", "to");
            Source source = new Source(transition.string("from"), symbol(transition, alphabet, observations));
            if (targets.put(source, transition.string("to")) != null) {
                throw transition.error(
                        "state \"" + source.state() + "\" has a second transition on " + pair(transition));
            }
        }
        boolean left = targets.isEmpty()
                || targets.keySet().stream().map(Source::state).anyMatch(initial::equals);
        root.get("initial").require(left, "no transition leaves the initial state \"%s\"", initial);
        Dfa.Edges<String> edges = (state, symbol) -> targets.get(new Source(state, symbol));
        return new Supervisor(Dfa.unfold(alphabet.size(), initial, edges, state -> true), horizon);
    }

    /** Only its shape is checked, since it is written for other programs. Transitions are matched by name, so a supervisor can outlive a change to the alphabet. */
    private static void requireAlphabet(Json json) {
        json.allowOnly("observations", "actions", "available");
        json.get("observations").strings();
        json.get("actions").strings();
        json.optional("available").ifPresent(offers -> offers.map(actions -> actions.strings()));
    }

    private static int symbol(Json transition, Alphabet alphabet, Map<String, Integer> observations) {
        Integer known = observations.get(transition.string("observation"));
        int observation = known != null ? known : index(transition, "observation", alphabet.observations());
        return alphabet.symbol(observation, index(transition, "action", alphabet.actions()))
                .orElseThrow(() -> transition.error(
                        pair(transition) + " does not fit the model: that observation does not offer that action"));
    }

    private static int index(Json transition, String key, List<String> names) {
        String name = transition.string(key);
        if (!names.contains(name)) {
            String unknown = key + " \"" + name + "\"" + Spelling.hint(name, names);
            throw transition.error(key, pair(transition) + " does not fit the model, which has no " + unknown);
        }
        return names.indexOf(name);
    }

    private static String pair(Json transition) {
        return "⟨" + transition.string("observation") + ", " + transition.string("action") + "⟩";
    }

    /** One transition a line, by state and then by symbol. The rejecting state is left out. */
    public static String write(Supervisor supervisor, Alphabet alphabet) {
        return write(supervisor, alphabet, Optional.empty());
    }

    /** The same, with the formula that it was made for. */
    public static String write(Supervisor supervisor, Alphabet alphabet, Optional<String> formula) {
        JsonObject json = new JsonObject().text("format", FORMAT);
        formula.ifPresent(text -> json.text("formula", text));
        Function<Dfa.Transition, JsonObject> written = transition -> new JsonObject()
                .text("from", "q" + transition.from())
                .text("observation", alphabet.observationName(transition.symbol()))
                .text("action", alphabet.actionName(transition.symbol()))
                .text("to", "q" + transition.to());
        json.put("alphabet", alphabet(alphabet))
                .put("horizon", supervisor.isForever() ? "null" : supervisor.horizon())
                .text("initial", "q" + Dfa.INITIAL)
                .put("transitions", JsonOutput.lines(supervisor.dfa().enabledTransitions(), written));
        return json.block() + "\n";
    }

    private static String alphabet(Alphabet alphabet) {
        JsonObject available = new JsonObject();
        for (int observation = 0; observation < alphabet.observations().size(); observation++) {
            List<String> offered = alphabet.choices(observation).stream()
                    .map(alphabet::actionName)
                    .toList();
            if (offered.size() < alphabet.actions().size()) {
                available.put(alphabet.observations().get(observation), strings(offered));
            }
        }
        return new JsonObject()
                .put("observations", strings(alphabet.observations()))
                .put("actions", strings(alphabet.actions()))
                .put("available", available)
                .block();
    }
}

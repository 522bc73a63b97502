package belay.io.json;

import static belay.io.json.JsonOutput.block;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
import static belay.io.json.JsonOutput.string;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.io.FileException;
import belay.io.TextFile;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.model.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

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
        int horizon = root.isNull("horizon") ? Supervisor.FOREVER : horizon(root.get("horizon"));
        String initial = root.get("initial").string();
        Map<Source, String> targets = new HashMap<>();
        for (Json transition : root.get("transitions").list(Function.identity())) {
            transition.allowOnly("from", "observation", "action", "to");
            Source source = new Source(transition.get("from").string(), symbol(transition, alphabet, observations));
            if (targets.put(source, transition.get("to").string()) != null) {
                throw transition.error(
                        "state \"" + source.state() + "\" has a second transition on " + pair(transition));
            }
        }
        if (!targets.isEmpty()
                && targets.keySet().stream().noneMatch(source -> source.state().equals(initial))) {
            throw root.get("initial").error("no transition leaves the initial state \"" + initial + "\"");
        }
        return new Supervisor(
                Dfa.unfold(
                        alphabet.size(),
                        initial,
                        (state, symbol) -> targets.get(new Source(state, symbol)),
                        state -> true),
                horizon);
    }

    /** It is for other programs. Transitions are matched by name, so a supervisor can outlive a change to the alphabet. */
    private static void requireAlphabet(Json json) {
        json.allowOnly("observations", "actions", "available");
        json.get("observations").list(Json::string);
        json.get("actions").list(Json::string);
        json.optional("available").ifPresent(offers -> offers.map(actions -> actions.list(Json::string)));
    }

    private static int horizon(Json json) {
        BigFraction horizon = json.number();
        if (!Rationals.isWhole(horizon) || horizon.signum() < 0 || horizon.doubleValue() > MAX_HORIZON) {
            throw json.error("\"horizon\" must be a whole number from 0 to the limit of 10,000");
        }
        return horizon.intValue();
    }

    private static int symbol(Json transition, Alphabet alphabet, Map<String, Integer> observations) {
        Integer known = observations.get(transition.get("observation").string());
        int observation = known != null ? known : index(transition, "observation", alphabet.observations());
        return alphabet.symbol(observation, index(transition, "action", alphabet.actions()))
                .orElseThrow(() -> transition.error(
                        pair(transition) + " does not fit the model: that observation does not offer that action"));
    }

    private static int index(Json transition, String key, List<String> names) {
        String name = transition.get(key).string();
        if (!names.contains(name)) {
            throw transition
                    .get(key)
                    .error(pair(transition) + " does not fit the model, which has no " + key + " \"" + name + "\""
                            + Spelling.hint(name, names));
        }
        return names.indexOf(name);
    }

    private static String pair(Json transition) {
        return "⟨" + transition.get("observation").string() + ", "
                + transition.get("action").string() + "⟩";
    }

    /** One transition a line, by state and then by symbol. The rejecting state is left out. */
    public static String write(Supervisor supervisor, Alphabet alphabet) {
        return write(supervisor, alphabet, Optional.empty());
    }

    /** The same, with the formula that it was made for. */
    public static String write(Supervisor supervisor, Alphabet alphabet, Optional<String> formula) {
        Dfa dfa = supervisor.dfa();
        List<String> transitions = new ArrayList<>();
        for (int state = 0; state < dfa.stateCount(); state++) {
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                if (dfa.enables(state, symbol)) {
                    transitions.add(object(List.of(
                            member("from", string("q" + state)),
                            member("observation", string(alphabet.observationName(symbol))),
                            member("action", string(alphabet.actionName(symbol))),
                            member("to", string("q" + dfa.next(state, symbol))))));
                }
            }
        }
        List<String> members = new ArrayList<>(List.of(
                member("format", string(FORMAT)),
                member("alphabet", alphabet(alphabet)),
                member("horizon", supervisor.isForever() ? "null" : String.valueOf(supervisor.horizon())),
                member("initial", string("q" + Dfa.INITIAL)),
                member("transitions", block('[', transitions, ']'))));
        formula.ifPresent(text -> members.add(1, member("formula", string(text))));
        return block('{', members, '}') + "\n";
    }

    private static String alphabet(Alphabet alphabet) {
        Map<String, List<Integer>> restricted = new LinkedHashMap<>();
        for (int observation = 0; observation < alphabet.observations().size(); observation++) {
            if (alphabet.choices(observation).size() < alphabet.actions().size()) {
                restricted.put(alphabet.observations().get(observation), alphabet.choices(observation));
            }
        }
        return block(
                '{',
                List.of(
                        member("observations", JsonOutput.list(alphabet.observations(), JsonOutput::string)),
                        member("actions", JsonOutput.list(alphabet.actions(), JsonOutput::string)),
                        member(
                                "available",
                                object(
                                        restricted,
                                        symbols -> JsonOutput.list(
                                                symbols, symbol -> string(alphabet.actionName(symbol)))))),
                '}');
    }
}

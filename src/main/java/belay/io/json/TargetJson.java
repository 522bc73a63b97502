package belay.io.json;

import belay.automaton.Dfa;
import belay.io.TextFile;
import belay.learn.language.Target;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A DFA over letters, as {@code belay lstar} writes it. A pair with no transition rejects. */
public final class TargetJson {
    private TargetJson() {}

    public static String write(Dfa dfa, List<String> letters) {
        IntStream accepting = IntStream.range(0, dfa.stateCount()).filter(dfa::isAccepting);
        Function<Dfa.Transition, JsonObject> written = transition -> new JsonObject()
                .put("from", name(transition.from()))
                .text("symbol", letters.get(transition.symbol()))
                .put("to", name(transition.to()));
        return new JsonObject()
                .put("initial", name(Dfa.INITIAL))
                .put("accepting", JsonOutput.list(accepting.boxed().toList(), TargetJson::name))
                .put("transitions", JsonOutput.lines(dfa.transitions().toList(), written))
                .block();
    }

    private static String name(int state) {
        return JsonOutput.string("q" + state);
    }

    /** Reads one, alone or as the {@code automaton} of a result. Nothing if the file is no such JSON. */
    public static Optional<Target> read(TextFile file, String description) {
        if (!file.text().stripLeading().startsWith("{")) {
            return Optional.empty();
        }
        Json root = JsonReader.parse(file);
        return root.optional("format").isPresent()
                ? Optional.empty()
                : Optional.of(read(root.optional("automaton").orElse(root), description));
    }

    static Target read(Json json, String description) {
        json.allowOnly("initial", "accepting", "transitions");
        Map<List<String>, String> next = new HashMap<>();
        Set<String> letters = new LinkedHashSet<>();
        Set<String> states = new HashSet<>();
        for (Json transition : json.get("transitions").items()) {
            transition.allowOnly("from", "symbol", "to");
            String from = transition.string("from");
            String letter = transition.string("symbol");
            String to = transition.string("to");
            String earlier = next.put(List.of(from, letter), to);
            transition.require(earlier == null, "state \"%s\" has a second transition on \"%s\"", from, letter);
            letters.add(letter);
            states.addAll(List.of(from, to));
        }
        Function<Json, String> known = name -> {
            name.require(states.contains(name.string()), "no transition names the state \"%s\"", name.string());
            return name.string();
        };
        Set<String> accepting = Set.copyOf(json.get("accepting").list(known));
        List<String> order = List.copyOf(letters);
        String initial = known.apply(json.get("initial"));
        Dfa.Edges<String> edges = (state, symbol) -> next.get(List.of(state, order.get(symbol)));
        return json.locating(
                () -> new Target(description, order, Dfa.unfold(order.size(), initial, edges, accepting::contains)));
    }
}

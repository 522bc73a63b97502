package belay.ui.edit;

import belay.diagram.Link;
import belay.diagram.ModelSketch;
import belay.model.Amount;
import belay.model.Pomdp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An edge's label as the graph writes it: {@code a1: 0.9; a2, a3: 0.1}, or {@code any action: 1}. */
public final class EdgeText {
    /** A number that runs into the next line, as when lines are typed or pasted into one field. */
    private static final Pattern LINE_END =
            Pattern.compile("(:\\s*[\\d./]*\\d(?:[eE][-+]?\\d+)?+%?+)\\s*(?=[\\p{L}_][^:]*:)");

    private EdgeText() {}

    /** Whether a text that was typed for one probability names actions instead. */
    public static boolean namesActions(String text) {
        return text.contains(":") && !text.contains("?");
    }

    /**
     * The model with these probabilities on an edge, and with the actions that are new declared.
     *
     * @param share the probability of the actions that the text gives none; if it is blank, each takes the rest of its row
     * @throws IllegalArgumentException with a message for the user
     */
    public static Pomdp applied(Pomdp before, Link.Ends edge, String text, String share) {
        Map<String, Optional<String>> entries = entries(text.strip(), before);
        if (!share.isBlank() && entries.values().stream().allMatch(Optional::isPresent)) {
            throw new IllegalArgumentException("name the action that has the probability " + share.strip());
        }
        Pomdp model = before;
        for (Map.Entry<String, Optional<String>> entry : entries.entrySet()) {
            String typed = entry.getValue().orElse(share);
            Amount probability = typed.isBlank() ? rest(model, edge, entry.getKey()) : Rows.typed(typed, model);
            model = StateEdits.connect(model, edge, entry.getKey(), probability);
        }
        return model;
    }

    private static Map<String, Optional<String>> entries(String text, Pomdp model) {
        List<String> known = Stream.concat(model.actions().stream(), Stream.of(ModelSketch.ANY_ACTION))
                .toList();
        if (Rows.isNumeral(text) && !known.contains(text)) {
            throw new IllegalArgumentException("name the action that has this probability, as in go: " + text);
        }
        Map<String, Optional<String>> entries = new LinkedHashMap<>();
        List<String> waiting = new ArrayList<>();
        String line = known.contains(text) ? text : LINE_END.matcher(text).replaceAll("$1; ");
        RowText.entries(line, known).forEach((name, probability) -> {
            for (String action : actions(name, model)) {
                if (entries.put(action, Optional.empty()) != null) {
                    throw new IllegalArgumentException("\"" + action + "\" is given twice");
                }
                waiting.add(action);
            }
            if (probability.isPresent()) {
                waiting.forEach(action -> entries.put(action, probability));
                waiting.clear();
            }
        });
        return entries;
    }

    private static List<String> actions(String name, Pomdp model) {
        if (model.actions().contains(name)) {
            return List.of(name);
        }
        if (name.equals(ModelSketch.ANY_ACTION) && model.actions().isEmpty()) {
            throw new IllegalArgumentException("the model has no action yet; name one");
        }
        if (name.endsWith("…")) {
            throw new IllegalArgumentException("\"" + name + "\" is cut short; write the name in full");
        }
        return name.equals(ModelSketch.ANY_ACTION)
                ? model.actions()
                : name.contains("(") ? List.of(name) : List.of(name.split(",+"));
    }

    private static Amount rest(Pomdp model, Link.Ends edge, String action) {
        Amount rest = Rows.rest(Rows.without(
                ModelMatrix.next(action).row(model.states().get(edge.from())),
                Set.of(model.states().get(edge.to()).name())));
        if (rest.value().signum() <= 0) {
            throw new IllegalArgumentException("nothing is left of the row of " + action
                    + "; type a probability, and lower the others afterwards");
        }
        return rest;
    }
}

package belay.ui.formula;

import belay.model.Pomdp;
import belay.model.State;
import belay.pctl.FormulaText;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The names that a formula can use in a model, for offering them. Of a large model, only the first states are searched. */
record Vocabulary(Pomdp model) {
    private static final int MOST_STATES_SEARCHED = 5000;

    private Stream<State> states() {
        return model.states().stream().limit(MOST_STATES_SEARCHED);
    }

    /** With the names of states, those that have no way out first. */
    private List<String> labels() {
        Set<String> labels = new LinkedHashSet<>();
        states().forEach(state -> labels.addAll(state.labels()));
        labels.addAll(model.declaredLabels());
        states().filter(state -> state.next().isEmpty()).forEach(state -> labels.add(state.name()));
        states().forEach(state -> labels.add(state.name()));
        return List.copyOf(labels);
    }

    /** In quotes. Those that the model's formulas seem to shun come first, or else last. */
    List<String> labels(boolean shunnedFirst) {
        Predicate<String> shunned = label -> model.specifications().stream()
                .anyMatch(text -> text.contains("!" + label) || (text.startsWith("P<") && text.contains(label)));
        return labels().stream()
                .map(FormulaText::quoted)
                .sorted(Comparator.comparing(label -> shunned.test(label) != shunnedFirst))
                .toList();
    }

    /** Each {@code did(…)}, or each {@code saw(…)}. */
    List<String> events(boolean ofActions) {
        return arguments(ofActions).stream()
                .map(name -> (ofActions ? "did(" : "saw(") + name + ")")
                .toList();
    }

    private List<String> arguments(boolean ofActions) {
        return (ofActions ? model.actions() : model.observations())
                .stream().limit(MOST_STATES_SEARCHED).map(FormulaText::quoted).toList();
    }

    List<String> rewards() {
        return model.rewards().stream().map(FormulaText::quoted).toList();
    }

    /** What could stand for a name that is half typed after some text, as a formula writes it. Nothing if it is complete. */
    List<String> completions(String before, String typed) {
        Map<String, String> byName = new LinkedHashMap<>();
        Consumer<String> offer = written -> byName.putIfAbsent(written, written);
        if (before.matches("(?s).*\\b(did|saw)\\s*\\(\\s*")) {
            arguments(before.matches("(?s).*did\\s*\\(\\s*")).forEach(offer);
        } else if (before.stripTrailing().endsWith("{")) {
            rewards().forEach(offer);
        } else {
            labels().stream().map(FormulaText::quoted).forEach(offer);
            states().flatMap(state -> state.observables().keySet().stream())
                    .map(FormulaText::quoted)
                    .forEach(offer);
            if (!typed.startsWith("\"")) {
                model.constants().keySet().forEach(offer);
                states().forEach(state -> state.values().keySet().forEach(offer));
                Stream.of("within", "did", "saw")
                        .filter(word -> typed.length() > 1)
                        .forEach(offer);
            }
        }
        if (byName.containsKey(typed) || byName.containsKey("\"" + typed + "\"")) {
            return List.of();
        }
        if (!before.matches("(?s).*(\\b(did|saw)\\s*\\(|\\{)\\s*")) {
            Stream.of(true, false)
                    .flatMap(ofActions -> events(ofActions).stream())
                    .forEach(event -> byName.put(event, event.substring("did(".length())));
        }
        String start = typed.replace("\"", "").toLowerCase(Locale.ROOT);
        byName.values()
                .removeIf(
                        name -> !name.replace("\"", "").toLowerCase(Locale.ROOT).startsWith(start));
        return List.copyOf(byName.keySet());
    }
}

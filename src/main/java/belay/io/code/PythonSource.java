package belay.io.code;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.synthesis.Supervision;
import belay.synthesis.shield.Shield;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An automaton or a shield as one Python module, with a wrapper for Gymnasium. */
public final class PythonSource {
    private static final String SHIELD_IMPORTS = """

            import base64
            import json
            import math
            import zlib
            from collections import namedtuple
            from fractions import Fraction
            """;

    private PythonSource() {}

    public static String of(Heading heading, Dynamics dynamics, Supervision supervision) {
        Alphabet alphabet = dynamics.alphabet();
        Map<String, String> values = heading.in(PythonSource::quoted, "None");
        values.put("OBSERVATIONS", list(alphabet.observations().stream().map(PythonSource::quoted)));
        values.put("ACTIONS", list(alphabet.actions().stream().map(PythonSource::quoted)));
        values.put("FIRST_OBSERVATIONS", list(dynamics.origin().observations().stream()));
        values.put("START_STATES", list(Tables.startStates(dynamics).stream()));
        values.put("OFFERED", list(byObservation(alphabet, alphabet::action).stream()));
        values.put("SUCCESSORS", list(Tables.successors(dynamics).stream()));
        values.put("SHOWN", list(Tables.shown(dynamics).stream()));
        values.put("IMPORTS", supervision instanceof Supervision.ByShield ? SHIELD_IMPORTS : "");
        String engine = supervision instanceof Supervision.ByShield proved
                ? shield(proved.shield())
                : automaton(supervision.asAutomaton().orElseThrow(), alphabet);
        values.put("ENGINE", engine);
        String looksFirst = dynamics.model().uncountedSteps() > 0 ? "True" : "False";
        values.put("WRAPPER", Template.filled("wrapper.py", Map.of("LOOKS_FIRST", looksFirst)));
        return Template.filled("supervisor.py", values);
    }

    private static String automaton(Supervisor supervisor, Alphabet alphabet) {
        Dfa dfa = supervisor.dfa();
        Stream<?> targets = IntStream.range(0, supervisor.stateCount())
                .mapToObj(state ->
                        byObservation(alphabet, symbol -> dfa.enables(state, symbol) ? dfa.next(state, symbol) : -1));
        return Template.filled("automaton.py", Map.of("TARGETS", list(targets)));
    }

    private static String shield(Shield shield) {
        Stream<String> literals = ShieldData.packed(shield).lines().map(line -> "    \"" + line + "\"");
        return Template.filled("shield.py", Map.of("DATA", literals.collect(Collectors.joining("\n"))));
    }

    private static List<List<Integer>> byObservation(Alphabet alphabet, UnaryOperator<Integer> ofSymbol) {
        return IntStream.range(0, alphabet.observations().size())
                .mapToObj(seen -> alphabet.choices(seen).stream().map(ofSymbol).toList())
                .toList();
    }

    private static String list(Stream<?> items) {
        return Template.list("[", items, "]");
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int character : text.codePoints().toArray()) {
            String escape = character == '"' ? "\\\"" : character <= 0xFFFF ? "\\u%04x" : "\\U%08x";
            quoted.append(String.format(Locale.ROOT, Template.isPlain(character) ? "%c" : escape, character));
        }
        return quoted.append('"').toString();
    }
}

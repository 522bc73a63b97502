package belay.io.export;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.io.code.Heading;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.RuleNarration;
import belay.model.Dynamics;
import belay.synthesis.Supervision;
import belay.synthesis.rules.Rule;
import belay.synthesis.small.LosslessMerging;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A supervisor's rules as plain text, and for a small automaton a table of its states. */
final class RulesText {
    private static final int MOST_STATES = 60;

    private RulesText() {}

    static String of(Heading heading, RuleNarration rules, Supervision supervision, Dynamics dynamics) {
        Notation notation = new Notation(dynamics.alphabet(), true, Numbers.DECIMALS);
        List<String> lines = new ArrayList<>(heading.lines());
        int number = 0;
        for (Rule rule : rules.book().rules()) {
            lines.addAll(List.of("", ++number + ". " + rules.sentence(rule), "   " + rules.reason(rule)));
        }
        lines.addAll(List.of("", rules.scope()));
        if (supervision instanceof Supervision.ByAutomaton automaton
                && automaton.supervisor().stateCount() <= MOST_STATES) {
            lines.addAll(List.of("", "The automaton starts in q0. Each transition is written observation/action."));
            BiPredicate<Integer, Integer> occurs = LosslessMerging.occurring(dynamics, automaton.supervisor());
            IntStream.range(0, automaton.supervisor().stateCount())
                    .forEach(state -> lines.addAll(state(automaton.supervisor().dfa(), state, occurs, notation)));
            if (notation.hasInit()) {
                lines.addAll(List.of("", Notation.INIT + "."));
            }
        }
        return lines.stream()
                .map(line -> line.replace('\u00A0', ' ').replaceAll("\\p{Cc}", " ") + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> state(Dfa dfa, int state, BiPredicate<Integer, Integer> occurs, Notation notation) {
        Word access = dfa.accessWords().get(state);
        String reached = access.isEmpty() ? ", at the start" : ", first reached by: " + notation.spoken(access);
        List<String> lines = new ArrayList<>(List.of("", "q" + state + reached));
        dfa.symbolsByTarget(state).forEach((target, all) -> {
            List<Integer> symbols =
                    all.stream().filter(symbol -> occurs.test(state, symbol)).toList();
            if (!symbols.isEmpty() && dfa.isAccepting(target)) {
                lines.add("   to q" + target + " on " + String.join("; ", notation.label(symbols)));
            } else if (!symbols.isEmpty()) {
                lines.add(2, "   forbids " + String.join("; ", notation.symbols(symbols)));
            }
        });
        return lines;
    }
}

package belay.ui.learn.playback;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.synthesis.Event;
import belay.synthesis.Step;
import belay.ui.session.Cursor;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Iterations in a row that each do again what an earlier one did. {@code ends} are the steps that conclude them. */
record Stretch(List<Step> ends) {
    private static final int MOST_NAMED = 3;

    /** What an iteration does: which oracle objects, for which bound, and for OracleS which action it bans on which observation. */
    record Kind(char oracle, boolean objects, int part, int symbol) {
        /** Of a step that concludes an iteration. */
        static Kind of(Step end) {
            Event.Judged judged = (Event.Judged) end.event();
            int symbol = judged.counterexample()
                    .filter(word -> judged.oracle() == 'S' && !word.isEmpty())
                    .map(Word::last)
                    .orElse(-1);
            return new Kind(judged.oracle(), judged.counterexample().isPresent(), end.part(), symbol);
        }
    }

    /** Whether a later step concludes an iteration of a kind that the run has not had up to this one. */
    static Predicate<Step> isNewAfter(Cursor at) {
        Set<Kind> known = at.run().steps().stream()
                .limit(at.index() + 1L)
                .filter(Step::concludesIteration)
                .map(Kind::of)
                .collect(Collectors.toSet());
        return step -> step.concludesIteration() && !known.contains(Kind.of(step));
    }

    /** "OracleS bans go after red, 23 times; the worst case falls from 0.41 to 0.12". */
    String tell(Narrator narrator) {
        Map<Character, List<Step>> byOracle = ends.stream()
                .collect(Collectors.groupingBy(end -> Kind.of(end).oracle(), TreeMap::new, Collectors.toList()));
        List<String> clauses = new ArrayList<>();
        for (char oracle : "SBPT".toCharArray()) {
            List<Step> own = byOracle.getOrDefault(oracle, List.of());
            String deed = switch (oracle) {
                case 'S' -> "OracleS bans " + banned(own, narrator) + ",";
                case 'B' -> "OracleB finds a dead end";
                case 'P' -> "OracleP restores a safe string";
                default -> "The teacher objects";
            };
            if (!own.isEmpty()) {
                clauses.add(deed + " "
                        + (own.size() == 1 ? "once" : own.size() == 2 ? "twice" : own.size() + "\u00A0times"));
            }
        }
        byOracle.getOrDefault('S', List.of()).stream()
                .collect(Collectors.groupingBy(Step::part, TreeMap::new, Collectors.toList()))
                .forEach((part, own) -> clauses.add(worstCase(own, narrator.about(part))));
        if (!byOracle.containsKey('S')) {
            clauses.add("the hypothesis "
                    + change(
                            ends.get(0).dfa().stateCount(),
                            ends.get(ends.size() - 1).dfa().stateCount()));
        }
        return String.join("; ", clauses);
    }

    private static String change(int before, int after) {
        return (before == after ? "stays at " : "goes from " + before + " to ") + Prose.count(after, "state");
    }

    /** Observations on which the same actions are banned are named together. */
    private static String banned(List<Step> own, Narrator narrator) {
        Alphabet alphabet = narrator.notation().alphabet();
        List<Integer> symbols = own.stream()
                .map(end -> Kind.of(end).symbol())
                .filter(symbol -> symbol >= 0)
                .distinct()
                .sorted()
                .toList();
        Map<List<String>, List<String>> observations = new LinkedHashMap<>();
        symbols.stream()
                .collect(Collectors.groupingBy(
                        alphabet::observation,
                        TreeMap::new,
                        Collectors.mapping(alphabet::actionName, Collectors.toList())))
                .forEach((seen, actions) -> observations
                        .computeIfAbsent(actions, unused -> new ArrayList<>())
                        .add(alphabet.inWords(seen)));
        List<Prose> phrases = observations.entrySet().stream()
                .map(entry -> Prose.of(
                        "{} after {}", either(entry.getKey(), "action"), either(entry.getValue(), "observation")))
                .toList();
        return phrases.size() > 2
                ? either(symbols.stream().map(alphabet::actionName).distinct().toList(), "action") + " after "
                        + Prose.count(
                                observations.values().stream()
                                        .mapToInt(List::size)
                                        .sum(),
                                "observation")
                : phrases.stream().map(Prose::toString).collect(Collectors.joining(", and "));
    }

    private static String either(List<String> names, String noun) {
        int last = names.size() - 1;
        return names.size() > MOST_NAMED
                ? Prose.count(names.size(), noun)
                : String.join(", ", names.subList(0, last)) + (last > 0 ? " or " : "") + names.get(last);
    }

    private static String worstCase(List<Step> own, Narrator narrator) {
        BigFraction first = ((Event.JudgedByS) own.get(0).event()).worstCase();
        BigFraction last = ((Event.JudgedByS) own.get(own.size() - 1).event()).worstCase();
        String subject = narrator.hasSeveralBounds()
                ? narrator.boundName().toLowerCase(Locale.ROOT) + "’s worst case"
                : "the worst case";
        int direction = Rationals.compare(last, first);
        Function<BigFraction, String> brief = value -> briefly(value, narrator, first, last);
        return subject
                + (direction == 0
                        ? " stays at "
                        : (direction < 0 ? " falls from " : " rises from ") + brief.apply(first) + " to ")
                + brief.apply(last);
    }

    /** With the fewest digits, from two on, that tell it from the other end and from the bound. */
    private static String briefly(BigFraction value, Narrator narrator, BigFraction... others) {
        List<BigFraction> rivals = Stream.concat(
                        Stream.of(others), Stream.of(narrator.bound().threshold()))
                .filter(rival -> !rival.equals(value))
                .toList();
        return IntStream.rangeClosed(2, 6)
                .boxed()
                .filter(digits -> rivals.stream()
                        .noneMatch(rival -> rounded(rival, digits).equals(rounded(value, digits))))
                .findFirst()
                .map(digits -> rounded(value, digits))
                .orElseGet(() -> narrator.probability(value).toString());
    }

    private static String rounded(BigFraction value, int digits) {
        return Numbers.rounded(value, digits, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}

package belay.learn.language;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.State;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A language that is known as its minimal automaton.
 *
 * @param warnings where its regular expression could be read in another way, as clauses
 */
public record Target(String description, List<String> letters, Dfa dfa, List<String> warnings) implements Teacher {
    public static final int MOST_STATES = 500;
    public static final int MOST_LETTERS = 64;

    /** The label of a model's accepting states. */
    public static final String ACCEPT = "accept";

    /** Classic targets. */
    public static final List<Sample> SAMPLES = List.of(
            new Sample("Ends in abb", "(a|b)*abb"),
            new Sample("Even a’s and even b’s", "(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*"),
            new Sample("Multiples of 3, in binary", "(0|1(01*0)*1)*"));

    /** A regular expression with a name. */
    public record Sample(String name, String regex) {}

    /** Throws an {@link IllegalArgumentException} for the user past a limit. */
    public Target {
        letters = checked(letters);
        dfa = dfa.minimal().breadthFirst();
        if (dfa.stateCount() > MOST_STATES) {
            throw new IllegalArgumentException(
                    "its minimal automaton has " + dfa.stateCount() + " states, and the limit is " + MOST_STATES);
        }
    }

    public Target(String description, List<String> letters, Dfa dfa) {
        this(description, letters, dfa, List.of());
    }

    static List<String> checked(List<String> letters) {
        if (letters.isEmpty() || letters.size() > MOST_LETTERS) {
            throw new IllegalArgumentException(
                    "an alphabet has 1 to " + MOST_LETTERS + " letters, and this has " + letters.size());
        }
        if (letters.stream().anyMatch(letter -> letter.isBlank() || letter.equals("ε"))) {
            throw new IllegalArgumentException("a letter can be neither blank nor ε");
        }
        return List.copyOf(letters);
    }

    /** The letters of a text such as {@code ab} or {@code a, b}, in order and each once. */
    public static List<String> lettersOf(String text) {
        return text.codePoints()
                .filter(point -> point != ',' && !Character.isWhitespace(point))
                .sorted()
                .distinct()
                .mapToObj(Character::toString)
                .toList();
    }

    /**
     * Reads a regular expression. The alphabet is its own letters and the given ones.
     *
     * @throws RegexException if it is faulty or too large
     */
    public static Target ofRegex(String regex, List<String> moreLetters) {
        RegexParser parser = new RegexParser(regex);
        Regex parsed = parser.parse();
        List<String> letters = parser.alphabet(moreLetters);
        try {
            Dfa dfa = new PositionAutomaton(parsed, checked(letters)).determinised();
            return new Target(regex.strip(), letters, dfa, parser.warnings(letters));
        } catch (IllegalArgumentException e) {
            throw new RegexException(String.valueOf(e.getMessage()), 0, regex.length());
        }
    }

    /** A model read as a DFA: its actions are the letters, and its observations play no part. */
    public static Target ofModel(Pomdp model) {
        Map<String, State> states = new HashMap<>();
        model.states().forEach(state -> states.put(state.name(), state));
        if (model.states().stream().noneMatch(Target::isAccepting)) {
            throw new IllegalArgumentException("no state has the label \"" + ACCEPT + "\"");
        }
        List<String> letters = checked(model.actions());
        Dfa.Edges<String> edges = (name, symbol) -> {
            String letter = letters.get(symbol);
            Map<String, BigFraction> row =
                    requireNonNull(states.get(name)).next().getOrDefault(letter, Map.of());
            return row.isEmpty() ? name : soleTarget(row, states, "state \"" + name + "\", letter \"" + letter + "\"");
        };
        String initial = soleTarget(model.start().distribution(), states, "the start");
        Dfa dfa = Dfa.unfold(letters.size(), initial, edges, name -> isAccepting(requireNonNull(states.get(name))));
        return new Target(model.name().isBlank() ? "the automaton" : model.name(), letters, dfa);
    }

    private static boolean isAccepting(State state) {
        return state.labels().contains(ACCEPT) || state.name().equals(ACCEPT);
    }

    private static String soleTarget(Map<String, BigFraction> row, Map<String, State> states, String place) {
        List<String> targets = List.copyOf(Rationals.nonZero(row).keySet());
        if (targets.size() != 1
                || !states.containsKey(targets.get(0))
                || !BigFraction.ONE.equals(row.get(targets.get(0)))) {
            throw new IllegalArgumentException(place + ": in a DFA it leads to one state, with probability 1");
        }
        return targets.get(0);
    }

    @Override
    public boolean accepts(Word word) {
        return dfa.accepts(word);
    }

    /** The shortest, and of those the first. */
    @Override
    public Optional<Word> counterexample(Dfa hypothesis) {
        return Stream.of(dfa.firstWordRejectedBy(hypothesis), hypothesis.firstWordRejectedBy(dfa))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder());
    }
}

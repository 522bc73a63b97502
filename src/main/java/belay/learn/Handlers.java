package belay.learn;

import belay.automaton.Word;
import java.util.List;
import java.util.stream.Collectors;

/** The counterexample handlers that are offered. */
public final class Handlers {
    public static final CounterexampleHandler DEFAULT = new CounterexampleHandler(
            "angluin", "Angluin: all prefixes", false, (table, guess, word, oracle) -> Learner.refine(table, word));
    public static final List<CounterexampleHandler> ALL = List.of(
            DEFAULT,
            new CounterexampleHandler("maler-pnueli", "Maler and Pnueli: all suffixes", true, Handlers::allSuffixes),
            new CounterexampleHandler("rivest-schapire", "Rivest and Schapire: one suffix", true, Handlers::oneSuffix));

    private Handlers() {}

    /** Throws an {@link IllegalArgumentException} with a message for the user. */
    public static CounterexampleHandler named(String name) {
        String names = ALL.stream().map(CounterexampleHandler::name).collect(Collectors.joining(", "));
        return ALL.stream()
                .filter(handler -> handler.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("there is no handler \"" + name + "\"; there are " + names));
    }

    private static Move allSuffixes(ObservationTable table, Hypothesis guess, Word word, MembershipOracle oracle) {
        ObservationTable wider = table;
        for (int from = word.length() - 1; from >= 0; from--) {
            wider = wider.columns().contains(word.from(from)) ? wider : wider.withColumn(word.from(from));
        }
        List<Word> columns = wider.columns();
        return new Move.SuffixesAdded(
                wider, word, columns.subList(table.columns().size(), columns.size()));
    }

    /** A binary search finds the one suffix that splits a state. */
    private static Move oneSuffix(ObservationTable table, Hypothesis guess, Word word, MembershipOracle oracle) {
        return new Bisection(guess, word, 0, word.length()).narrow(table, oracle);
    }
}

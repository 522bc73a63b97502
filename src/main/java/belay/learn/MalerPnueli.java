package belay.learn;

import belay.automaton.Word;
import java.util.List;
import java.util.stream.IntStream;

/** Maler and Pnueli: every suffix of the counterexample joins E. */
final class MalerPnueli implements CounterexampleHandler {
    @Override
    public String name() {
        return "maler-pnueli";
    }

    @Override
    public String title() {
        return "Maler and Pnueli: all suffixes";
    }

    @Override
    public Move begin(ObservationTable table, Hypothesis hypothesis, Word counterexample, MembershipOracle oracle) {

        List<Word> added = IntStream.rangeClosed(1, counterexample.length())
                .mapToObj(length -> counterexample.from(counterexample.length() - length))
                .filter(suffix -> !table.columns().contains(suffix))
                .toList();
        ObservationTable wider = table;
        for (Word suffix : added) {
            wider = wider.withColumn(suffix);
        }
        return new Move.SuffixesAdded(wider, counterexample, added);
    }
}

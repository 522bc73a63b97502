package belay.learn;

import belay.automaton.Word;

/** Rivest and Schapire: a binary search finds the one suffix that splits a state. */
final class RivestSchapire implements CounterexampleHandler {
    @Override
    public String name() {
        return "rivest-schapire";
    }

    @Override
    public String title() {
        return "Rivest and Schapire: one suffix";
    }

    @Override
    public Move begin(ObservationTable table, Hypothesis hypothesis, Word counterexample, MembershipOracle oracle) {

        return narrow(table, new Bisection(hypothesis, counterexample, 0, counterexample.length()), oracle);
    }

    @Override
    public Move resume(Move.Probed probe, MembershipOracle oracle) {
        return narrow(probe.table(), probe.left(), oracle);
    }

    private static Move narrow(ObservationTable table, Bisection search, MembershipOracle oracle) {
        Word word = search.counterexample();
        if (search.high() - search.low() == 1) {
            return new Move.SplitFound(table.withColumn(word.from(search.high())), search);
        }
        int split = (search.low() + search.high()) / 2;
        boolean answer = oracle.accepts(search.access(split), word.from(split));
        Bisection left = answer == search.truth()
                ? new Bisection(search.hypothesis(), word, split, search.high())
                : new Bisection(search.hypothesis(), word, search.low(), split);
        return new Move.Probed(table, split, answer, left);
    }
}

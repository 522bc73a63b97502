package belay.learn;

import belay.automaton.Word;

/** Angluin: every prefix of the counterexample joins Y. */
final class Angluin implements CounterexampleHandler {
    @Override
    public String name() {
        return "angluin";
    }

    @Override
    public String title() {
        return "Angluin: all prefixes";
    }

    @Override
    public Move begin(ObservationTable table, Hypothesis hypothesis, Word counterexample, MembershipOracle oracle) {
        return Learner.refine(table, counterexample);
    }

    @Override
    public boolean needsHypothesis() {
        return false;
    }
}

package belay.synthesis;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Product;
import belay.check.Sampling;
import belay.learn.Move;
import belay.pctl.Solver;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One thing that a teacher would say aloud. Probabilities here are those of the formula that the user wrote. */
public sealed interface Event {
    /**
     * The unsupervised system has been checked. Of several bounds, the values are the first one's.
     *
     * @param achievable the best probability that a controller can promise whichever observation comes first
     * @param safestPolicy σ_min, as the automaton of its safe strings
     * @param shortcut the outcome, if this alone settles it
     */
    record Preprocessed(Solver.Range range, BigFraction achievable, Dfa safestPolicy, Optional<Result.Outcome> shortcut)
            implements Event {}

    /** The learner has worked on its table. */
    record Learned(Move move) implements Event {}

    /** The run is over. */
    record Finished(Solution solution) implements Event {
        public Finished(Result result) {
            this(result.asSolution());
        }

        public Result result() {
            return Result.of(solution);
        }

        /** The rest of a solution follows from its result, and one that was made from a result lacks it. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Finished finished && result().equals(finished.result());
        }

        @Override
        public int hashCode() {
            return result().hashCode();
        }
    }

    /** Plain L* has been given its target. */
    record Posed() implements Event {}

    /** Plain L* is over: the latest hypothesis is the target's minimal automaton. */
    record Identified(Effort effort) implements Event {}

    /** The teacher of a plain language has answered an equivalence query. */
    record JudgedByTeacher(Optional<Word> counterexample) implements Judged {
        @Override
        public char oracle() {
            return 'T';
        }
    }

    /** An oracle has judged the hypothesis. */
    sealed interface Judged extends Event {
        /** 'P', 'B' or 'S', or 'T' for the teacher of a plain language. */
        char oracle();

        /** Nothing if the oracle has no objection. */
        Optional<Word> counterexample();

        /** What the oracle bans, if anything. */
        default Optional<Ban> ban() {
            return Optional.empty();
        }
    }

    /** OracleP: does the hypothesis accept every safe string? If not, the counterexample is the shortest that it rejects. */
    record JudgedByP(Dfa safestPolicy, Optional<Word> counterexample) implements Judged {
        @Override
        public char oracle() {
            return 'P';
        }
    }

    /**
     * OracleB: does the hypothesis always leave an action?
     *
     * @param block where it first does not
     * @param darkStates where the doomed strings end; empty unless they are banned
     * @param ban the doomed strings, if the block's history is in Y; otherwise the learner is only sent there
     */
    record JudgedByB(Optional<Product.DarkState> block, List<Product.DarkState> darkStates, Optional<Ban> ban)
            implements Judged {
        @Override
        public char oracle() {
            return 'B';
        }

        @Override
        public Optional<Word> counterexample() {
            return ban.map(Ban::counterexample).or(() -> block.map(Product.DarkState::history));
        }
    }

    /**
     * OracleS: does the worst policy that the hypothesis allows keep the bound?
     *
     * @param firstObservation the one after which the worst case arises
     * @param evidence the heaviest strings on which that policy turns bad, always including the counterexample
     * @param twins the other strings that the ban takes from the hypothesis
     * @param convergence of POMCP, if that found the policy
     * @param part of several bounds, the one that all this is about: the first that is broken, or else the first
     */
    record JudgedByS(
            BigFraction worstCase,
            BigFraction badMass,
            Dfa worstPolicy,
            int firstObservation,
            List<RankedEvidence> evidence,
            Optional<Ban> ban,
            TwinList twins,
            List<Sampling.Sample> convergence,
            int part)
            implements Judged {
        /** For one bound. */
        public JudgedByS(
                BigFraction worstCase,
                BigFraction badMass,
                Dfa worstPolicy,
                int firstObservation,
                List<RankedEvidence> evidence,
                Optional<Ban> ban,
                TwinList twins,
                List<Sampling.Sample> convergence) {
            this(worstCase, badMass, worstPolicy, firstObservation, evidence, ban, twins, convergence, 0);
        }

        @Override
        public char oracle() {
            return 'S';
        }

        /** Whether the user could have this string banned in place of the counterexample. */
        public boolean couldBan(Word word) {
            return ban.isPresent()
                    && !counterexample().equals(Optional.of(word))
                    && evidence.stream().anyMatch(piece -> piece.word().equals(word) && !piece.safe());
        }

        @Override
        public Optional<Word> counterexample() {
            return ban.map(Ban::counterexample);
        }
    }

    /** A piece of evidence. A safe string is never banned. */
    record RankedEvidence(Word word, BigFraction weight, boolean safe) {}

    /** The first few twins, and how many there are unless they were too many to count. */
    record TwinList(List<Word> first, Optional<BigInteger> count) {
        static final TwinList NONE = new TwinList(List.of(), Optional.of(BigInteger.ZERO));
    }
}

package belay.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.automaton.Dfa;
import belay.automaton.Word;
import de.learnlib.algorithm.lstar.dfa.ClassicLStarDFA;
import de.learnlib.algorithm.lstar.dfa.ClassicLStarDFABuilder;
import de.learnlib.oracle.membership.DFASimulatorOracle;
import de.learnlib.query.DefaultQuery;
import java.util.Optional;
import java.util.Random;
import net.automatalib.alphabet.Alphabet;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.DFA;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.random.RandomAutomata;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LearnerTest {
    private static final MembershipOracle EVEN_LENGTH =
            (prefix, suffix) -> (prefix.length() + suffix.length()) % 2 == 0;

    @Property(tries = 300, seed = "5")
    void learnsWhatLearnLibLearns(@ForAll Random random) {
        Alphabet<Integer> alphabet = Alphabets.integers(0, random.nextInt(4));
        CompactDFA<Integer> target = RandomAutomata.randomDFA(random, 1 + random.nextInt(14), alphabet);
        assertThat(learn(target, alphabet.size()))
                .isEqualTo(convert(learnWithLearnLib(target, alphabet), alphabet.size()));
    }

    @Test
    void correctsCellsWhenTheTeacherChangesAnAnswer() {
        ObservationTable table =
                conjecture(Learner.start(1), EVEN_LENGTH, Word.EMPTY).table();
        MembershipOracle onlyEmpty = (prefix, suffix) -> prefix.concat(suffix).isEmpty();
        Move.CellsCorrected corrected = (Move.CellsCorrected) Learner.correct(table, onlyEmpty, Word.of(0, 0));
        assertThat(corrected.cells().stream().map(table::wordAt)).containsExactly(Word.of(0, 0));
        assertThat(table.get(table.rowOf(Word.of(0, 0)).orElseThrow(), 0))
                .as("the earlier table")
                .isTrue();
        assertThat(conjecture(corrected, onlyEmpty, Word.of(0, 0)).hypothesis().dfa())
                .isEqualTo(Dfa.acceptingOnlyEmptyWord(1));
    }

    @Test
    void stopsInsteadOfLoopingWhenACounterexampleChangesNothing() {
        ObservationTable table =
                conjecture(Learner.start(1), EVEN_LENGTH, Word.EMPTY).table();
        assertThatThrownBy(() -> Learner.refine(table, Word.of(0))).hasMessageContaining("adds no row");
        assertThatThrownBy(() -> Learner.correct(table, EVEN_LENGTH, Word.of(0)))
                .hasMessageContaining("adds no row");
    }

    private static Dfa learn(CompactDFA<Integer> target, int alphabetSize) {
        Dfa language = convert(target, alphabetSize);
        MembershipOracle oracle = (prefix, suffix) ->
                target.accepts(prefix.concat(suffix).symbols().boxed().toList());
        Move.Conjectured conjecture = conjecture(Learner.start(alphabetSize), oracle, Word.EMPTY);
        while (true) {
            Dfa guess = conjecture.hypothesis().dfa();
            Optional<Word> counterexample =
                    guess.firstWordRejectedBy(language).or(() -> language.firstWordRejectedBy(guess));
            if (counterexample.isEmpty()) {
                return guess;
            }
            conjecture =
                    conjecture(Learner.refine(conjecture.table(), counterexample.get()), oracle, counterexample.get());
        }
    }

    private static Move.Conjectured conjecture(Move from, MembershipOracle oracle, Word counterexample) {
        Move move = from;
        while (!(move instanceof Move.Conjectured)) {
            move = Learner.next(move, oracle, counterexample);
        }
        return (Move.Conjectured) move;
    }

    private static DFA<?, Integer> learnWithLearnLib(CompactDFA<Integer> target, Alphabet<Integer> alphabet) {
        ClassicLStarDFA<Integer> learner = new ClassicLStarDFABuilder<Integer>()
                .withAlphabet(alphabet)
                .withOracle(new DFASimulatorOracle<>(target))
                .create();
        learner.startLearning();
        while (true) {
            net.automatalib.word.Word<Integer> counterexample =
                    Automata.findSeparatingWord(target, learner.getHypothesisModel(), alphabet);
            if (counterexample == null) {
                return learner.getHypothesisModel();
            }
            learner.refineHypothesis(new DefaultQuery<>(counterexample, target.accepts(counterexample)));
        }
    }

    private static <S> Dfa convert(DFA<S, Integer> dfa, int alphabetSize) {
        return Dfa.unfold(alphabetSize, dfa.getInitialState(), dfa::getSuccessor, dfa::isAccepting);
    }
}

package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.learn.Move;
import belay.learn.language.HumanTeacher;
import belay.learn.language.Target;
import belay.learn.language.UnansweredException;
import de.learnlib.algorithm.lstar.ce.ObservationTableCEXHandler;
import de.learnlib.algorithm.lstar.ce.ObservationTableCEXHandlers;
import de.learnlib.algorithm.lstar.dfa.ExtensibleLStarDFA;
import de.learnlib.algorithm.lstar.dfa.ExtensibleLStarDFABuilder;
import de.learnlib.oracle.membership.DFASimulatorOracle;
import de.learnlib.query.DefaultQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.automatalib.alphabet.Alphabet;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.DFA;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.random.RandomAutomata;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InferenceTest {
    private static final Map<String, ObservationTableCEXHandler<Object, Object>> PEERS = Map.of(
            "angluin",
            ObservationTableCEXHandlers.CLASSIC_LSTAR,
            "maler-pnueli",
            ObservationTableCEXHandlers.MALER_PNUELI,
            "rivest-schapire",
            ObservationTableCEXHandlers.RIVEST_SCHAPIRE);

    /** They close a table with different rows, so only the first hypothesis, the use of its counterexample and the end must agree. */
    @Property(tries = 150, seed = "16")
    void everyHandlerLearnsWhatItDoesInLearnLib(@ForAll Random random) {
        int size = 1 + random.nextInt(3);
        Alphabet<Integer> alphabet = Alphabets.integers(0, size - 1);
        CompactDFA<Integer> automaton = RandomAutomata.randomDFA(random, 1 + random.nextInt(25), alphabet);
        Target target = new Target("random", List.of("a", "b", "c").subList(0, size), convert(automaton, size));
        for (CounterexampleHandler handler : Handlers.ALL) {
            ExtensibleLStarDFA<Integer> peer = new ExtensibleLStarDFABuilder<Integer>()
                    .withAlphabet(alphabet)
                    .withOracle(new DFASimulatorOracle<>(automaton))
                    .withCexHandler(PEERS.get(handler.name()))
                    .create();
            peer.startLearning();
            List<Word> prefixes = new ArrayList<>();
            List<Word> suffixes = new ArrayList<>();
            List<Dfa> theirs = new ArrayList<>(List.of(convert(peer.getHypothesisModel(), size)));
            for (Optional<Word> word = target.counterexample(theirs.get(0));
                    word.isPresent();
                    word = target.counterexample(theirs.get(theirs.size() - 1))) {
                peer.refineHypothesis(new DefaultQuery<>(
                        net.automatalib.word.Word.fromList(
                                word.get().symbols().boxed().toList()),
                        target.accepts(word.get())));
                theirs.add(convert(peer.getHypothesisModel(), size));
                if (theirs.size() == 2) {
                    peer.getObservationTable().getShortPrefixes().forEach(prefix -> prefixes.add(convert(prefix)));
                    peer.getObservationTable().getSuffixes().forEach(suffix -> suffixes.add(convert(suffix)));
                }
            }
            Run run = new Run(target, handler);
            run.seek(0, step -> false);
            List<Dfa> ours = run.steps().stream()
                    .filter(step -> step.move().orElse(null) instanceof Move.Conjectured)
                    .map(step -> step.hypothesis().orElseThrow().dfa())
                    .toList();
            assertThat(ours.get(ours.size() - 1)).isEqualTo(theirs.get(theirs.size() - 1));
            assertThat(ours.get(0)).isEqualTo(theirs.get(0));
            run.steps().stream()
                    .filter(step -> step.iteration() == 2 && !(step.move().orElse(null) instanceof Move.Probed))
                    .findFirst()
                    .ifPresent(step -> {
                        assertThat(suffixes).containsAll(step.table().columns());
                        assertThat(prefixes).containsAll(step.table().prefixes());
                    });
            if (handler.name().equals("rivest-schapire")) {
                assertThat(run.effort().rows())
                        .isEqualTo(peer.getObservationTable().numberOfRows());
                assertThat(run.effort().columns()).isLessThanOrEqualTo(automaton.size());
            }
        }
    }

    @Test
    void aPersonIsAskedEachStringOnceAndCannotContradictThemselves() {
        HumanTeacher person = new HumanTeacher(List.of("a", "b"));
        Run run = new Run(person, Handlers.DEFAULT);
        Target inMind = Target.ofRegex("(a|b)*abb", List.of());
        List<Word> asked = new ArrayList<>();
        while (!run.isOver()) {
            UnansweredException open =
                    catchThrowableOfType(UnansweredException.class, () -> run.seek(0, step -> false));
            if (open != null && open.words().isEmpty()) {
                Dfa guess = run.step(run.size() - 1).hypothesis().orElseThrow().dfa();
                inMind.counterexample(guess)
                        .ifPresentOrElse(word -> person.say(word, !guess.accepts(word)), () -> person.approve(guess));
            } else if (open != null) {
                asked.addAll(open.words());
                open.words().forEach(word -> person.say(word, inMind.accepts(word)));
            }
        }
        assertThat(asked).doesNotHaveDuplicates();
        assertThat(run.effort().states()).isEqualTo(4);
        assertThat(person.say(Word.of(0), true)).isFalse();
        assertThat(person.accepts(Word.of(0))).isFalse();
    }

    private static <S> Dfa convert(DFA<S, Integer> dfa, int size) {
        return Dfa.unfold(size, dfa.getInitialState(), dfa::getSuccessor, dfa::isAccepting)
                .breadthFirst();
    }

    private static Word convert(net.automatalib.word.Word<Integer> word) {
        return Word.of(word.stream().mapToInt(Integer::intValue).toArray());
    }
}

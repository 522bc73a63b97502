package belay.learn.language;

import belay.automaton.Dfa;
import belay.automaton.Word;
import java.util.List;
import java.util.Optional;

/** Knows a regular language, and answers the two queries of L* about it. */
public sealed interface Teacher permits Target, HumanTeacher {
    /** What the symbols are called. */
    List<String> letters();

    /** What the language is, as a phrase. */
    String description();

    /** Whether a word is in the language. Throws {@link UnansweredException} while someone has yet to say. */
    boolean accepts(Word word);

    /** A word on which the hypothesis is wrong, if there is one. It can throw {@link UnansweredException} too. */
    Optional<Word> counterexample(Dfa hypothesis);
}

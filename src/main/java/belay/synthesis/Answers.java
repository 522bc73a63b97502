package belay.synthesis;

import belay.automaton.Word;
import java.util.List;

/** What the teacher of a run says of strings, at one step. */
public interface Answers {
    /** Whether the string gets 1. */
    boolean accepts(Word word);

    /** What the oracles have banned so far, oldest first. */
    default List<Ban> bans() {
        return List.of();
    }
}

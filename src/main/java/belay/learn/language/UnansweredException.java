package belay.learn.language;

import belay.automaton.Word;
import java.util.List;

/** A run cannot go on until a {@link HumanTeacher} answers. The run is unchanged. */
public final class UnansweredException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Word> words;

    UnansweredException(List<Word> words) {
        super("The teacher has yet to answer");
        this.words = words;
    }

    /** Those whose membership is wanted; none if the question is whether the hypothesis is right. */
    public List<Word> words() {
        return words;
    }
}

package belay.ui.session;

import belay.automaton.Word;
import belay.synthesis.Run;
import java.util.Optional;

/**
 * The results of the first run and of the one that went another way at an OracleS step.
 *
 * @param difference a shortest string that can occur and that just one of them allows
 */
public record ForkComparison(Run first, Run second, Optional<Word> difference) {
    /** Finishes both runs. */
    static ForkComparison of(Run first, Run second) {
        return new ForkComparison(first, second, first.firstDifference(second));
    }
}

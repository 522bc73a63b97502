package belay.io.result;

import belay.automaton.Word;
import belay.check.Product;
import belay.pctl.Formula;
import java.util.Optional;

/** What a check came to, in any of its forms. */
public sealed interface Checked permits ExactVerdict, BoundVerdict, IntervalVerdict {
    /** Nothing if it stopped with no verdict. */
    Optional<Formula> formula();

    Optional<Boolean> holds();

    /** Whether there is an answer, and it stands however the gaps in the model's rows are filled. */
    boolean stands();

    Optional<Product.DarkState> block();

    Optional<Word> counterexample();

    String json();

    /** {@code fractions} asks for those in place of decimals. */
    String summary(boolean fractions, boolean supervised);
}

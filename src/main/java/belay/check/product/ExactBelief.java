package belay.check.product;

import java.math.BigInteger;

/** A distribution over undecided states, as whole weights. Equal distributions are equal objects. */
public interface ExactBelief {
    /** How many states have a probability above 0. They are indexed in order. */
    int size();

    int state(int index);

    BigInteger weight(int index);

    /** The sum of the weights. */
    BigInteger total();

    /** The probability of a state, in doubles. */
    double approximation(int index);

    /** Whether nothing is undecided any more. */
    default boolean isEmpty() {
        return size() == 0;
    }
}

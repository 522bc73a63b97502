package belay.pctl;

import belay.model.Rationals;
import org.apache.commons.numbers.fraction.BigFraction;

/** How a probability is compared with its bound. */
public enum Comparison {
    LESS("<"),
    AT_MOST("≤"),
    AT_LEAST("≥"),
    GREATER(">");

    private final String sign;

    Comparison(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    public boolean isUpperBound() {
        return this == LESS || this == AT_MOST;
    }

    public boolean isStrict() {
        return this == LESS || this == GREATER;
    }

    /** The comparison that holds exactly when this one fails. */
    public Comparison negated() {
        return switch (this) {
            case LESS -> AT_LEAST;
            case AT_MOST -> GREATER;
            case AT_LEAST -> LESS;
            case GREATER -> AT_MOST;
        };
    }

    boolean test(BigFraction left, BigFraction right) {
        int order = Rationals.compare(left, right);
        return order == 0 ? !isStrict() : (order < 0) == isUpperBound();
    }
}

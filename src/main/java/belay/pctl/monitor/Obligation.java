package belay.pctl.monitor;

import org.jspecify.annotations.Nullable;

/** What is left of a temporal operator, to be kept from the next position on. {@link Progression} makes each once, and numbers it. */
record Obligation(int number, Ltl.Temporal operator, Window window) {
    /** A nearer deadline implies a later one, which spares the monitor a state for each set of deadlines. */
    boolean implies(Obligation other) {
        return number == other.number
                || (operator.id() == other.operator.id()
                        && (operator.isUntil() ? window.liesWithin(other.window) : other.window.liesWithin(window)));
    }

    String words() {
        return operator.words().apply(window);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Obligation obligation && number == obligation.number;
    }

    @Override
    public int hashCode() {
        return Integer.rotateLeft(number * 0x9E3779B9, 13) * 0x85EBCA6B;
    }
}

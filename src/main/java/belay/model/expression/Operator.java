package belay.model.expression;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The connectives, comparisons, arithmetic and functions that an expression can apply. */
public enum Operator {
    NOT("!"),
    AND("&"),
    OR("|"),
    IMPLIES("=>"),
    IFF("<=>"),
    CONDITIONAL("?"),
    EQUAL("="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    AT_LEAST(">="),
    GREATER(">"),
    NEGATE("-"),
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    MIN("min"),
    MAX("max"),
    FLOOR("floor"),
    CEILING("ceil"),
    ROUND("round"),
    TRUNCATE("trunc"),
    POWER("pow"),
    MODULO("mod"),
    LOGARITHM("log"),
    AT_LEAST_ONE("atLeastOneOf"),
    AT_MOST_ONE("atMostOneOf"),
    EXACTLY_ONE("exactlyOneOf");

    private static final Map<String, Operator> WRITTEN = new LinkedHashMap<>(Map.of("^", POWER, "%", MODULO));

    static {
        Stream.of(values()).forEach(operator -> WRITTEN.put(operator.written, operator));
    }

    private final String written;

    Operator(String written) {
        this.written = written;
    }

    /** The operator that a sign or a function's name stands for, with so many operands. */
    public static Operator of(String written, int operands) {
        return written.equals("-") && operands == 1 ? NEGATE : requireNonNull(WRITTEN.get(written));
    }

    public static Optional<Operator> function(String name) {
        return Optional.ofNullable(WRITTEN.get(name)).filter(unused -> Character.isLetter(name.charAt(0)));
    }

    static String functionNames() {
        return WRITTEN.keySet().stream()
                .filter(name -> function(name).isPresent())
                .collect(joining(", "));
    }

    public boolean rounds() {
        return this == FLOOR || this == CEILING || this == ROUND || this == TRUNCATE;
    }

    /** Whether it is arithmetic that does not round. In an {@code int} constant, Storm cuts off the quotients under these. */
    public boolean keepsWholeDivision() {
        return switch (this) {
            case NEGATE, ADD, SUBTRACT, MULTIPLY, DIVIDE, MIN, MAX, POWER, MODULO, CONDITIONAL -> true;
            default -> false;
        };
    }

    /** Why a function cannot be called with so many arguments; empty if it can. */
    public String refusal(String name, int arguments) {
        boolean binary = this == POWER || this == MODULO || this == LOGARITHM;
        return rounds() && arguments != 1
                ? name + " takes one number"
                : binary && arguments != 2 ? name + " takes two numbers" : "";
    }
}

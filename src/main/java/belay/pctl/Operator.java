package belay.pctl;

import java.util.stream.Stream;

/** The connectives, comparisons, arithmetic and functions that an expression can apply. */
enum Operator {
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
    POWER("^"),
    MIN("min"),
    MAX("max"),
    FLOOR("floor"),
    CEILING("ceil"),
    ROUND("round"),
    TRUNCATE("trunc"),
    LOGARITHM("log"),
    MODULO("%");

    private final String sign;

    Operator(String sign) {
        this.sign = sign;
    }

    /** The operator that a sign or a function's name stands for, with so many operands. */
    static Operator of(String written, int operands) {
        return switch (written) {
            case "-" -> operands == 1 ? NEGATE : SUBTRACT;
            case "pow" -> POWER;
            case "mod" -> MODULO;
            default ->
                Stream.of(values())
                        .filter(operator -> operator.sign.equals(written))
                        .findFirst()
                        .orElseThrow();
        };
    }
}

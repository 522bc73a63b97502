package belay.pctl;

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
    MODULO("mod");

    private final String sign;

    Operator(String sign) {
        this.sign = sign;
    }

    String sign() {
        return sign;
    }
}

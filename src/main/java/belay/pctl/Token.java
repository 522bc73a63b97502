package belay.pctl;

/** A word or sign of a formula. Its text is normalised: {@code ≤} becomes {@code <=}, and a label loses its quotes. */
record Token(Kind kind, String text, Span span) {
    enum Kind {
        NUMBER,
        WORD,
        LABEL,
        SIGN,
        END
    }

    /** Whether this is the given sign or keyword. A quoted label never is. */
    boolean is(String expected) {
        return (kind == Kind.SIGN || kind == Kind.WORD) && text.equals(expected);
    }

    String describe() {
        return switch (kind) {
            case END -> "the end of the formula";
            case LABEL -> "\"" + text + "\"";
            case NUMBER, WORD, SIGN -> "'" + text + "'";
        };
    }
}

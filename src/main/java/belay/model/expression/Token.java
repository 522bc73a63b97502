package belay.model.expression;

import java.util.Arrays;

/**
 * A word or sign, from {@code start} up to {@code end}. Its text is normalised: {@code ≤} becomes {@code <=}, and quotes of any
 * kind become straight double ones, so a quoted name never equals a keyword.
 */
public record Token(Kind kind, String text, int start, int end) {
    /** {@code STRAY} is a character with no meaning, or a quote that nothing closes. */
    public enum Kind {
        NUMBER,
        WORD,
        QUOTED,
        SIGN,
        STRAY,
        END
    }

    public boolean is(String signOrWord) {
        return text.equals(signOrWord);
    }

    public boolean isOneOf(String... texts) {
        return Arrays.asList(texts).contains(text);
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    public boolean isQuoted() {
        return kind == Kind.QUOTED;
    }

    /** Without its quotes, if it has any. */
    public String bare() {
        return isQuoted() ? text.substring(1, text.length() - 1) : text;
    }

    /** One that was not written, but stands for something at this place. */
    public Token as(Kind otherKind, String otherText) {
        return new Token(otherKind, otherText, start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}

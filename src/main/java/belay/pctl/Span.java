package belay.pctl;

import belay.model.expression.Token;
import java.util.Locale;

/** A stretch of a formula's text, from {@code start} up to but not including {@code end}, counted from 0. */
public record Span(int start, int end) {
    static Span of(Token token) {
        return new Span(token.start(), token.end());
    }

    void require(boolean holds, String format, Object... arguments) {
        if (!holds) {
            throw error(String.format(Locale.ROOT, format, arguments));
        }
    }

    FormulaException error(String message) {
        return new FormulaException(this, message);
    }

    /** The part of the text that this covers. */
    public String in(String text) {
        return text.substring(Math.min(start, text.length()), Math.min(end, text.length()));
    }
}

package belay.pctl;

import belay.model.expression.Lexer;
import belay.model.expression.Token;
import belay.model.expression.Tokens;

/** The tokens of a formula, whose faults have a span. */
final class FormulaTokens extends Tokens {
    private final String text;

    FormulaTokens(String text, Lexer lexer) {
        super(lexer);
        this.text = text;
    }

    String source(Span span) {
        return span.in(text);
    }

    /** From a token to the last one taken, or that token alone if it is still to come. */
    Span since(Token first) {
        return new Span(first.start(), Math.max(first.end(), taken()));
    }

    @Override
    public FormulaException error(Token first, String message) {
        return since(first).error(message);
    }

    @Override
    public FormulaException expected(String what) {
        String found = peek().text();
        String expectation = "expected " + what + ", but found ";
        String message = switch (peek().kind()) {
            case END -> expectation + "the end of the formula";
            case QUOTED -> expectation + found;
            case NUMBER, WORD, SIGN -> expectation + "'" + found + "'";
            case STRAY ->
                "\"“„”'‘’".indexOf(found.charAt(0)) >= 0
                        ? "this label has no closing quote"
                        : "'" + found + "' has no meaning in a formula";
        };
        return error(peek(), message);
    }
}

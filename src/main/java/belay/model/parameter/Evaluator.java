package belay.model.parameter;

import belay.model.Amount;
import belay.model.Rationals;
import belay.model.Value;
import belay.model.expression.Application;
import belay.model.expression.Grammar;
import belay.model.expression.Lexer;
import belay.model.expression.Operator;
import belay.model.expression.Term;
import belay.model.expression.Token;
import belay.model.expression.Tokens;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Works out expressions over some constants, exactly. It remembers each text, since a model repeats a few. For one thread. */
public final class Evaluator {
    private final Map<String, Value> constants;
    private final Map<String, Amount> known = new HashMap<>();

    public Evaluator(Map<String, Value> constants) {
        this.constants = constants;
    }

    /**
     * Reads a number such as {@code 0.25} or {@code 1/3}, or an expression, which is kept as it is.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Amount amount(String text) {
        return known.computeIfAbsent(text, unused -> {
            if (isNumeral(text)) {
                return Amount.of(Rationals.parse(text));
            }
            if (value(text) instanceof Value.Numeric numeric) {
                return new Amount(numeric.number(), text);
            }
            throw notANumber(text, "it is true or false");
        });
    }

    /** The number or truth value of an expression. Throws as {@link #amount} does. */
    public Value value(String text) {
        Term<String> term = compile(text, this::leaf);
        try {
            return term.valueIn("");
        } catch (ArithmeticException e) {
            throw notANumber(text, String.valueOf(e.getMessage()));
        }
    }

    private static IllegalArgumentException notANumber(String text, String cause) {
        return new IllegalArgumentException("\"" + text + "\" is not a number: " + cause);
    }

    private static boolean isNumeral(String text) {
        return text.matches("[-+\\s]*[\\d.]*([eE][-+]?\\d+)?\\s*(/[-+\\s]*[\\d.]+([eE][-+]?\\d+)?)?\\s*")
                && !text.strip().matches("(?i)-?e.*");
    }

    /** The tokens of one expression. */
    private static final class ExpressionTokens extends Tokens {
        private final String text;

        ExpressionTokens(String text) {
            super(Lexer.ofFormula(text));
            this.text = text;
        }

        @Override
        public IllegalArgumentException error(Token first, String message) {
            return notANumber(text, message);
        }

        @Override
        public IllegalArgumentException expected(String what) {
            String where = atEnd() ? "at its end" : "in place of '" + peek() + "'";
            return notANumber(text, what + " must come " + where + "; write it like 0.25, 1/4 or 1-p");
        }
    }

    /** An expression whose numbers and names are read by {@code leaf}. */
    static <S> Term<S> compile(String text, Function<Tokens, Term<S>> leaf) {
        ExpressionTokens tokens = new ExpressionTokens(text);
        Term<S> term = new Reader<>(tokens, leaf).expression();
        if (!tokens.atEnd()) {
            throw tokens.expected("an operator");
        }
        return term;
    }

    /** It reads no state, so it is evaluated on the empty string. */
    private Term<String> leaf(Tokens tokens) {
        if (!tokens.peek().isNumber() && !tokens.peek().isWord()) {
            throw tokens.expected("a number or a constant");
        }
        Token token = tokens.take();
        if (token.isNumber() || token.isOneOf("true", "false")) {
            return Term.constant(Value.parse(token.text()));
        }

        Value value = constants.get(token.text());
        if (value == null && (tokens.peek().isWord() || tokens.peek().isNumber())) {
            throw tokens.expected("an operator");
        }
        if (value == null) {
            throw new UnknownConstantException(token.text(), constants.keySet());
        }
        return Term.constant(value);
    }

    private static final class Reader<S> extends Grammar<Term<S>, Tokens> {
        private final Function<Tokens, Term<S>> leaf;

        Reader(Tokens tokens, Function<Tokens, Term<S>> leaf) {
            super(tokens, doubt -> {
                throw tokens.error(tokens.peek(), "a^b^c needs parentheses");
            });
            this.leaf = leaf;
        }

        @Override
        protected Term<S> leaf() {
            if (tokens.peek().isWord()
                    && !tokens.peek().isOneOf("true", "false")
                    && tokens.peek(1).is("(")) {
                throw unknownFunction(tokens.take());
            }
            return leaf.apply(tokens);
        }

        @Override
        protected Term<S> apply(Token first, Token operator, List<Term<S>> operands) {
            Application.Site site = (operand, needsNumber) ->
                    tokens.error(operator, "'" + operator + "' needs " + (needsNumber ? "numbers" : "true or false"));
            return new Application<>(Operator.of(operator.text(), operands.size()), operands, site).term();
        }
    }
}

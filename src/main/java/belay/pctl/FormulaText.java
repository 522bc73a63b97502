package belay.pctl;

import belay.expression.Grammar;
import belay.expression.Lexer;
import belay.expression.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an editor needs to know of a formula's text, which may be half typed and belongs to no model. */
public final class FormulaText {
    private static final Set<String> KEYWORDS = Set.of("P", "Pmin", "Pmax", "U", "F", "G", "X", "true", "false");

    /** The kinds of word that an editor colours. */
    public enum Role {
        KEYWORD,
        NUMBER,
        NAME,
        SIGN
    }

    /** One word or sign. */
    public record Piece(Role role, Span span) {}

    private FormulaText() {}

    public static List<Piece> pieces(String text) {
        return Lexer.ofFormula(text).meaningful().stream()
                .map(token -> new Piece(role(token), Span.of(token)))
                .toList();
    }

    private static Role role(Token token) {
        return switch (token.kind()) {
            case NUMBER -> Role.NUMBER;
            case QUOTED -> Role.NAME;
            case WORD -> KEYWORDS.contains(token.text()) ? Role.KEYWORD : Role.NAME;
            case SIGN, STRAY, END -> Role.SIGN;
        };
    }

    /** A label as a formula must write it. */
    public static String quoted(String label) {
        return label.contains("\"") ? "'" + label + "'" : "\"" + label + "\"";
    }

    /** With a label renamed. Without quotes its name may be a variable's or a constant's, and then {@code bareToo} is false. */
    public static String renamed(String text, String label, String newName, boolean bareToo) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        List<Token> tokens = Lexer.ofFormula(text).meaningful();
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            boolean called = Grammar.isFunction(token.text())
                    && index + 1 < tokens.size()
                    && tokens.get(index + 1).is("(");
            if (role(token) == Role.NAME && token.bare().equals(label) && (token.isQuoted() || (bareToo && !called))) {
                result.append(text, copied, token.start()).append(quoted(newName));
                copied = token.end();
            }
        }
        return result.append(text, copied, text.length()).toString();
    }

    /** The name that is being typed just before the caret, with its quotes if it has any. */
    public static Optional<Span> nameAt(String text, int caret) {
        String before = text.substring(0, caret);
        if (before.chars().filter(character -> character == '"').count() % 2 == 1) {
            Matcher rest = Pattern.compile("[^\"\\s\\]]*\"").matcher(text).region(caret, text.length());
            return Optional.of(new Span(before.lastIndexOf('"'), rest.lookingAt() ? rest.end() : caret));
        }
        return pieces(text).stream()
                .filter(piece -> piece.role() == Role.NAME
                        && piece.span().end() == caret
                        && Character.isLetterOrDigit(text.charAt(caret - 1)))
                .map(Piece::span)
                .findFirst();
    }
}

package belay.pctl;

import java.util.List;
import java.util.Set;

/** What an editor needs to know of a formula's text, which may be half typed and belongs to no model. */
public final class FormulaText {
    private static final Set<String> KEYWORDS = Set.of("P", "Pmin", "Pmax", "U", "F", "G", "X", "true", "false");

    /** The kinds of word that an editor colours. */
    public enum Role { KEYWORD, NUMBER, NAME, SIGN }

    /** One word or sign. */
    public record Piece(Role role, Span span) {}

    private FormulaText() {}

    public static List<Piece> pieces(String text) {
        return Lexer.tokensDespiteFaults(text).stream().map(token -> new Piece(role(token), token.span())).toList();
    }

    private static Role role(Token token) {
        return switch (token.kind()) {
            case NUMBER -> Role.NUMBER;
            case LABEL -> Role.NAME;
            case WORD -> KEYWORDS.contains(token.text()) ? Role.KEYWORD : Role.NAME;
            case SIGN, END -> Role.SIGN;
        };
    }
}

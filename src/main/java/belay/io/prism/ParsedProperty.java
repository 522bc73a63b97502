package belay.io.prism;

import belay.io.FileException;
import belay.model.expression.Token;
import belay.pctl.FormulaException;
import belay.pctl.NameUses;
import belay.pctl.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One expression of a properties file.
 *
 * @param references as in its {@link NameUses}
 * @param quotients as in its outline
 * @param fault why the grammar refuses it. It then has no references
 */
record ParsedProperty(
        List<Token> tokens,
        Map<Integer, NameUses.Use> references,
        List<Span> quotients,
        Optional<FileException> fault) {
    /** Takes the next expression, which a semicolon or the end of its line must follow. */
    static ParsedProperty read(PrismTokens source) {
        List<Token> tokens = new ArrayList<>();
        FileException fault;
        try {
            NameUses outline = NameUses.read(source.file().text(), source.peek().start());
            while (source.peek().start() < outline.end()) {
                tokens.add(source.take());
            }
            if (source.at(";") || atLineEnd(source)) {
                return new ParsedProperty(tokens, outline.references(), outline.quotients(), Optional.empty());
            }
            fault = source.expected("';' or the end of the line");
        } catch (FormulaException e) {
            fault = source.error(
                    new Token(Token.Kind.STRAY, "", e.span().start(), e.span().end()), e.getMessage());
        }
        if (!skip(source, tokens)) {
            throw fault;
        }
        return new ParsedProperty(tokens, Map.of(), List.of(), Optional.of(fault));
    }

    /** Recovers from a syntax error: takes the tokens up to a semicolon, or a line end outside brackets. False if there is neither. */
    private static boolean skip(PrismTokens source, List<Token> tokens) {
        int depth = 0;
        while (!source.at(";")) {
            if (source.atEnd()) {
                return false;
            }
            Token token = source.take();
            tokens.add(token);
            depth += token.isOneOf("(", "[", "{") ? 1 : token.isOneOf(")", "]", "}") ? -1 : 0;
            boolean goesOn = (token.kind() == Token.Kind.SIGN && !token.isOneOf(")", "]", "}"))
                    || (source.peek().kind() == Token.Kind.SIGN && !source.at("(") && !source.at("!"));
            if (depth <= 0 && !goesOn && atLineEnd(source)) {
                return true;
            }
        }
        return !tokens.isEmpty();
    }

    private static boolean atLineEnd(PrismTokens source) {
        String gap =
                source.file().text().substring(source.taken(), source.peek().start());
        return source.atEnd() || gap.contains("\n");
    }

    /** With no spaces or comments. */
    String text() {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }

    /** With each of its quotients cut towards 0. */
    ParsedProperty withWholeDivision() {
        List<Token> cut = new ArrayList<>();
        for (Token token : tokens) {
            quotients.stream()
                    .filter(quotient -> quotient.start() == token.start())
                    .forEach(quotient -> cut.add(new Token(Token.Kind.SIGN, "trunc(", token.start(), token.start())));
            cut.add(token);
            quotients.stream()
                    .filter(quotient -> quotient.end() == token.end())
                    .forEach(quotient -> cut.add(new Token(Token.Kind.SIGN, ")", token.end(), token.end())));
        }
        return new ParsedProperty(cut, references, List.of(), fault);
    }
}

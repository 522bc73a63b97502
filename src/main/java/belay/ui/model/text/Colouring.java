package belay.ui.model.text;

import belay.io.prism.Extent;
import belay.io.prism.PrismText;
import belay.model.expression.Lexer;
import belay.model.expression.Token;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** The style classes of one line of the PRISM language. No token runs over a line's end, so each line can be coloured alone. */
final class Colouring {
    /** A longer line is slow to lay out in many pieces, and was not written by hand. */
    private static final int LONGEST_COLOURED = 1000;

    private Colouring() {}

    /** {@code marks} holds stretches of the whole text by their style class, and the line starts at {@code offset} in it. */
    static StyleSpans<Collection<String>> of(String line, int offset, Map<String, List<Extent>> marks) {
        List<List<String>> styles = new ArrayList<>(Collections.nCopies(line.length(), List.of()));
        if (line.length() <= LONGEST_COLOURED) {
            colour(line, styles);
        }
        marks.forEach((style, places) -> places.stream()
                .filter(place -> place.end() > offset && place.start() < offset + line.length())
                .forEach(place -> styles.subList(
                                Math.max(0, place.start() - offset), Math.min(line.length(), place.end() - offset))
                        .replaceAll(own ->
                                Stream.concat(own.stream(), Stream.of(style)).toList())));
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        styles.forEach(style -> spans.add(style, 1));
        return spans.create();
    }

    private static void colour(String line, List<List<String>> styles) {
        List<Token> tokens = Lexer.ofFile(line, 0).meaningful();
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            boolean bracketed = index > 0
                    && tokens.get(index - 1).is("[")
                    && index + 1 < tokens.size()
                    && tokens.get(index + 1).is("]");
            Collections.fill(styles.subList(token.start(), token.end()), styleOf(token, bracketed));
        }
        int comment = commentIn(line);
        if (comment >= 0) {
            Collections.fill(
                    styles.subList(comment, line.length()),
                    List.of(PrismText.formulas(line).isEmpty() ? "comment" : "quoted"));
        }
    }

    /** Where the line's comment starts, or -1. */
    private static int commentIn(String line) {
        List<Token> tokens = Lexer.ofFile(line, 0).meaningful();
        return line.indexOf(
                "//", tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end());
    }

    private static List<String> styleOf(Token token, boolean bracketed) {
        return switch (token.kind()) {
            case NUMBER -> List.of("number");
            case QUOTED -> List.of("quoted");
            case SIGN -> List.of("sign");
            default ->
                PrismText.KEYWORDS.contains(token.text())
                        ? List.of("keyword")
                        : bracketed ? List.of("action") : List.of();
        };
    }
}

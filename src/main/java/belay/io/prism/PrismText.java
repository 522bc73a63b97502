package belay.io.prism;

import belay.io.Notes;
import belay.io.TextFile;
import belay.model.Value;
import belay.model.expression.Lexer;
import belay.model.expression.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What can be read from, and changed in, a text in the PRISM language without building its model. The text may be half typed. */
public final class PrismText {
    /** Starts a comment that holds a formula. Other tools pass over it. */
    public static final String FORMULA_MARK = "// @formula";

    public static final List<String> KEYWORDS =
            List.of(("module endmodule const double int bool formula label init endinit global observable observables"
                            + " endobservables rewards endrewards pomdp mdp dtmc true false")
                    .split(" "));
    public static final List<String> FUNCTIONS = List.of("min", "max", "floor", "ceil", "round", "pow", "mod", "log");

    private static final Pattern FORMULA_LINE = Pattern.compile("(?md)^[ \\t]*" + FORMULA_MARK + "(?: |$)(.*)$");

    private PrismText() {}

    /** Those that its comments hold, exactly as they are written. */
    public static List<String> formulas(String text) {
        return FORMULA_LINE.matcher(text).results().map(line -> line.group(1)).toList();
    }

    /** Its formulas are replaced where they stand. Further ones follow the last, or else end the text. */
    public static String withFormulas(String text, List<String> formulas) {
        Deque<String> left = new ArrayDeque<>();
        formulas.forEach(formula -> left.add(
                formula.contains("\n") ? formula.replaceAll("(?m)//.*$", "").replaceAll("\\R", " ") : formula));
        StringBuilder written = new StringBuilder();
        int done = 0;
        for (MatchResult line : FORMULA_LINE.matcher(text).results().toList()) {
            written.append(text, done, line.start());
            done = Math.min(text.length(), line.end() + 1);
            if (!left.isEmpty()) {
                written.append(text, line.start(), text.indexOf(FORMULA_MARK, line.start()));
                written.append(FORMULA_MARK + " ").append(left.remove()).append(text, line.end(), done);
            }
        }
        String added = left.stream()
                .map(formula -> FORMULA_MARK + " " + formula + "\n")
                .collect(Collectors.joining());
        return done == 0 ? appended(text, added) : appended(written.toString(), added) + text.substring(done);
    }

    private static String appended(String text, String lines) {
        return text + (lines.isEmpty() || text.isEmpty() || text.endsWith("\n") ? "" : "\n") + lines;
    }

    /** For each constant, where its value is written, if it has one. */
    public static Map<String, Optional<Extent>> constants(String text) {
        Map<String, Optional<Extent>> found = new LinkedHashMap<>();
        PrismTokens tokens = new PrismTokens(new TextFile("", text, List.of()));
        while (!tokens.atEnd()) {
            if (tokens.take().isOneOf("const", "prob", "rate")) {
                tokens.type("");
                if (tokens.peek().isWord() && tokens.peek(1).isOneOf("=", ";")) {
                    found.put(tokens.take().text(), tokens.accept("=") ? Optional.of(value(tokens)) : Optional.empty());
                }
            }
        }
        return found;
    }

    /** It ends at a keyword too, so that a missing semicolon does not take in the next declaration. */
    private static Extent value(PrismTokens tokens) {
        int start = tokens.peek().start();
        while (!tokens.atEnd()
                && !tokens.at(";")
                && (tokens.peek().isOneOf("true", "false")
                        || !KEYWORDS.contains(tokens.peek().text()))) {
            tokens.take();
        }
        return new Extent(Math.min(start, tokens.taken()), tokens.taken());
    }

    public static String withValue(String text, Extent place, Value value) {
        return place.replacedIn(text, PrismWriter.literal(value));
    }

    public static String withNewConstant(String text, String name, Value value) {
        return appended(text, "const " + Scope.typeOf(value) + " " + name + " = " + PrismWriter.literal(value) + ";\n");
    }

    /** Whether two texts differ at most in their comments and spacing. */
    public static boolean saysTheSame(String one, String other) {
        Lexer left = Lexer.ofFile(one, 0);
        Lexer right = Lexer.ofFile(other, 0);
        Token token;
        do {
            token = left.get();
            if (!token.is(right.get().text())) {
                return false;
            }
        } while (token.kind() != Token.Kind.END);
        return true;
    }

    /** Where its commands stand, in their order. Throws a {@link FileException} if it cannot be parsed. */
    public static List<Extent> commands(TextFile file) {
        return new Program(new PrismTokens(file), new Notes()).commandPlaces;
    }

    /** The names that it declares, each with its kind: variable, constant, formula, label or action. */
    public static Map<String, String> names(String text) {
        Map<String, String> names = new LinkedHashMap<>();
        constants(text).keySet().forEach(name -> names.put(name, "constant"));
        PrismTokens tokens = new PrismTokens(new TextFile("", text, List.of()));
        while (!tokens.atEnd()) {
            Token token = tokens.take();
            if (token.isWord() && tokens.at(":") && tokens.peek(1).isOneOf("[", "bool", "int")) {
                names.put(token.text(), "variable");
            } else if (token.isOneOf("formula", "label") && tokens.peek(1).is("=")) {
                names.put(tokens.peek().bare(), token.text());
            } else if (token.is("[") && tokens.peek().isWord() && tokens.peek(1).is("]")) {
                names.putIfAbsent(tokens.peek().text(), "action");
            }
        }
        return names;
    }
}

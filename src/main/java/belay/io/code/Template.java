package belay.io.code;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Source text with holes such as {@code @MODEL@}. */
final class Template {
    private static final Pattern HOLE = Pattern.compile("@([A-Z_]+)@");
    private static final int LINE = 110;

    private Template() {}

    static String filled(String resource, Map<String, String> values) {
        return fill(read(resource), values);
    }

    /** In one pass, so that no value is ever read as a template. */
    static String fill(String template, Map<String, String> values) {
        return HOLE.matcher(template)
                .replaceAll(hole -> Matcher.quoteReplacement(requireNonNull(values.get(hole.group(1)))));
    }

    static String read(String resource) {
        try (InputStream text = requireNonNull(Template.class.getResourceAsStream(resource))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Items between brackets, on one line if they are few. */
    static String list(String open, Stream<?> items, String close) {
        List<String> lines = lines(items.map(item -> item + ", "));
        String indented =
                lines.stream().map(line -> "    " + line.strip() + "\n").collect(Collectors.joining());
        return open + (lines.size() <= 1 ? String.join("", lines).replaceFirst(", $", "") : "\n" + indented) + close;
    }

    /** Pieces of text, run together into lines of about the same length. */
    static List<String> lines(Stream<String> pieces) {
        List<StringBuilder> lines = new ArrayList<>();
        pieces.forEach(piece -> {
            if (lines.isEmpty() || lines.get(lines.size() - 1).length() + piece.length() > LINE) {
                lines.add(new StringBuilder());
            }
            lines.get(lines.size() - 1).append(piece);
        });
        return lines.stream().map(StringBuilder::toString).toList();
    }

    /** Whether a character means itself between double quotes, in all three languages. */
    static boolean isPlain(int character) {
        return character >= ' ' && character <= '~' && character != '"' && character != '\\';
    }
}

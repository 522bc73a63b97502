package belay.io.code;

import belay.check.Supervisor;
import belay.model.Dynamics;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** An automaton as one Java class. */
public final class JavaSource {
    /** A constant holds at most 65,535 bytes, and a line of escapes stands for fewer bytes than it has characters. */
    private static final int LINES_OF_A_CONSTANT = 400;

    /** Names that the class uses, or that no class may have. */
    private static final Set<String> TAKEN = Set.of(
            "ArrayList Arrays BitSet Collections List IntStream String Integer IllegalArgumentException IllegalStateException"
                    .split(" "));

    private JavaSource() {}

    /** The class is public and has the file's name if a class can. Otherwise it is a {@code Supervisor} that only its package sees. */
    public static String of(Heading heading, Dynamics dynamics, Supervisor supervisor, Path file) {
        String fileName = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        boolean named = fileName.matches("[A-Z][A-Za-z0-9_]*") && !TAKEN.contains(fileName);
        Map<String, String> values = heading.in(text -> literal(characters(text)), "-1");
        values.put("ACCESS", named ? "public " : "");
        values.put("CLASS", named ? fileName : "Supervisor");
        values.put("OBSERVATIONS", names(dynamics.alphabet().observations()));
        values.put("ACTIONS", names(dynamics.alphabet().actions()));
        Tables.packed(dynamics, supervisor)
                .forEach((hole, table) ->
                        values.put(hole, constants(Template.lines(table.stream().map(number -> number + " ")))));
        return Template.filled("supervisor.java.txt", values);
    }

    private static String names(List<String> names) {
        return constants(Template.lines(names.stream().flatMap(name -> characters(name.length() + ":" + name + " "))));
    }

    private static String literal(Stream<String> pieces) {
        List<String> lines = Template.lines(pieces);
        return lines.size() > LINES_OF_A_CONSTANT
                ? "String.join(\"\", " + constants(lines) + ")"
                : lines.isEmpty() ? "\"\"" : constants(lines);
    }

    private static String constants(List<String> lines) {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < lines.size(); line++) {
            text.append(line == 0 ? "" : line % LINES_OF_A_CONSTANT == 0 ? ",\n            " : "\n            + ")
                    .append('"')
                    .append(lines.get(line))
                    .append('"');
        }
        return text.toString();
    }

    /** ASCII gets octal escapes, because javac expands Unicode escapes first, and a quote or a line break would end the literal. */
    private static Stream<String> characters(String text) {
        return text.chars()
                .mapToObj(character -> Template.isPlain(character)
                        ? Character.toString(character)
                        : character == '"'
                                ? "\\\""
                                : "\\" + String.format(Locale.ROOT, character < 0x80 ? "%03o" : "u%04x", character));
    }
}

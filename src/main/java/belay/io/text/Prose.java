package belay.io.text;

import static java.util.stream.Collectors.joining;

import belay.model.Pomdp;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A few sentences in which strings and numbers are marked, so that the string 1 can look unlike the answer 1. */
public record Prose(List<Part> parts) {
    /** What a part is. */
    public enum Kind {
        PLAIN,
        STRING,
        NUMBER
    }

    /** A stretch of text of one kind. */
    public record Part(Kind kind, String text) {}

    public Prose {
        parts = List.copyOf(parts);
    }

    public static Prose marked(Kind kind, String text) {
        return new Prose(List.of(new Part(kind, text)));
    }

    /** Fills each {@code {}} in turn. An argument that is not prose becomes plain text, and is never read as a template. */
    public static Prose of(String template, Object... arguments) {
        String[] between = template.split("\\{}", -1);
        if (between.length != arguments.length + 1) {
            throw new IllegalArgumentException(arguments.length + " arguments for: " + template);
        }
        List<Part> parts = new ArrayList<>(List.of(new Part(Kind.PLAIN, between[0])));
        for (int index = 0; index < arguments.length; index++) {
            Prose argument =
                    arguments[index] instanceof Prose prose ? prose : marked(Kind.PLAIN, arguments[index].toString());
            parts.addAll(argument.parts());
            parts.add(new Part(Kind.PLAIN, between[index + 1]));
        }
        return new Prose(parts.stream().filter(part -> !part.text().isEmpty()).toList());
    }

    /** {@code a, b and c}. */
    public static Prose list(List<Prose> items) {
        Prose all = of("");
        for (int index = 0; index < items.size(); index++) {
            String joint = index == items.size() - 1 ? " and " : ", ";
            all = of("{}{}{}", all, index == 0 ? "" : joint, items.get(index));
        }
        return all;
    }

    /** {@code 1 cell}, {@code 1,200 cells}. */
    public static String count(Number count, String noun) {
        String digits = String.format(Locale.ROOT, "%,d", count);
        return digits + " " + noun + (digits.equals("1") ? "" : "s");
    }

    @Override
    public String toString() {
        return parts.stream().map(Part::text).collect(joining());
    }

    /** Such as "4 states, 2 actions, 1 observation". */
    public static String size(Pomdp model) {
        return count(model.states().size(), "state") + ", "
                + count(model.actions().size(), "action") + ", "
                + count(model.observations().size(), "observation");
    }
}

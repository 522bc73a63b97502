package belay.io;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives names the spelling that a format demands, keeps them apart, and notes each change. */
public final class Identifiers {
    private static final int MOST_NOTED = 8;

    private final String kind;
    private final Pattern forbidden;
    private final Set<String> taken;
    private final Map<String, String> given = new HashMap<>();
    private final Notes notes;
    private int changed;

    /** A name keeps ASCII letters, digits and the {@code extra} characters, and starts with a letter. */
    public Identifiers(String kind, String extra, Collection<String> reserved, Collection<String> names, Notes notes) {
        this.kind = kind;
        this.notes = notes;
        forbidden = Pattern.compile("[^A-Za-z0-9" + extra + "]");
        taken = new HashSet<>(reserved);
        // Names that are fine as they are come first, so that no other takes their spelling.
        names.stream()
                .filter(name -> sanitised(name).equals(name) && taken.add(name))
                .forEach(name -> given.put(name, name));
        names.forEach(this::of);
    }

    private String sanitised(String name) {
        String unaccented = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        String plain = forbidden.matcher(unaccented).replaceAll("_");
        return plain.matches("[A-Za-z].*") ? plain : kind.charAt(0) + plain;
    }

    public String of(String name) {
        return given.computeIfAbsent(name, unused -> {
            String free = free(name);
            String note = "the " + kind + " \"" + name + "\" is written " + free;
            notes.add(++changed <= MOST_NOTED ? note : "a further " + kind + " was renamed");
            return free;
        });
    }

    /** A name like this one that nothing else has, or will get. */
    public String free(String name) {
        String free = sanitised(name);
        for (int copy = 2; !taken.add(free); copy++) {
            free = sanitised(name) + "_" + copy;
        }
        return free;
    }

    /** The text with no line breaks or control characters, so that it can stand in a one-line comment. */
    public static String onOneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " ");
    }
}

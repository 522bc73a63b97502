package belay.io.practice;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whose work a practice is, and which exercise. Either is empty if it is not known.
 */
public record Assignment(String student, String exercise) {
    public static final Assignment NONE = new Assignment("", "");

    /** In code points. Even at four bytes each, two such parts and an ending fit the 255 bytes of a file's name. */
    private static final int LONGEST_PART = 28;

    public Assignment {
        student = onOneLine(student);
        exercise = onOneLine(exercise);
    }

    private static String onOneLine(String text) {
        return text.replaceAll("[\\p{Z}\\p{Cc}]+", " ").strip();
    }

    /** "Exercise 7 for Ada Lovelace", or as much of that as is known. */
    public String title() {
        return exercise + (exercise.isEmpty() || student.isEmpty() ? "" : " for ") + student;
    }

    /** {@code Ada-Lovelace-exercise-7} and then the ending. Only letters and digits are kept, so any system takes it as a plain name. */
    public String fileName(String ending) {
        return Stream.of(safe(student, LONGEST_PART), safe(exercise.toLowerCase(Locale.ROOT), LONGEST_PART + 2), ending)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("-"));
    }

    private static String safe(String text, int longest) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        String kept = isNameable(composed.replaceAll("\\p{ASCII}", ""))
                ? composed
                : Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\P{ASCII}", "");
        int[] points = kept.replaceAll("['’]", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip()
                .codePoints()
                .limit(longest)
                .toArray();
        return new String(points, 0, points.length).strip().replace(' ', '-');
    }

    /** Under some locales, Java can name files in ASCII only. */
    private static boolean isNameable(String name) {
        try {
            return Path.of(name).toString().length() >= name.length();
        } catch (InvalidPathException e) {
            return false;
        }
    }
}

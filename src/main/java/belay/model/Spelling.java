package belay.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Helps a message about an unknown name to offer the one that was probably meant. */
public final class Spelling {
    private static final int LISTED = 12;
    private static final int LONGEST_COMPARED = 64;
    private static final int MOST_COMPARED = 2000;

    private Spelling() {}

    /** The whole message for a name that nothing of this kind has. */
    public static String unknown(String kind, String name, Collection<String> known) {
        return "there is no " + kind + " \"" + name + "\"" + hint(name, known);
    }

    /** A clause to append to a message: the near miss if there is one, otherwise the choices if they are few. */
    public static String hint(String unknown, Collection<String> known) {
        if (known.isEmpty() || known.size() > MOST_COMPARED) {
            return "";
        }
        int tolerance = Math.min(2, unknown.length() / 3);
        return known.stream()
                .filter(name -> distance(unknown, name) <= tolerance)
                .min(Comparator.comparingInt(name -> distance(unknown, name)))
                .map(name -> "; did you mean \"" + name + "\"?")
                .orElseGet(() -> known.size() <= LISTED ? "; there are: " + String.join(", ", known) : "");
    }

    /** Edits between two names, ignoring case. Swapping two neighbours counts as one. */
    private static int distance(String first, String second) {
        if (Math.max(first.length(), second.length()) > LONGEST_COMPARED) {
            return Integer.MAX_VALUE;
        }
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}

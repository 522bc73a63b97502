package belay.learn.language;

import java.util.List;
import java.util.OptionalInt;

/** A regular expression as a tree. */
sealed interface Regex {

    /** One of these letters; or if {@code negated}, any other letter of the alphabet. */
    record Letters(List<String> among, boolean negated) implements Regex {
        boolean matches(String letter) {
            return among.contains(letter) != negated;
        }
    }

    /** One after the other; with no parts, ε. */
    record Sequence(List<Regex> parts) implements Regex {}

    /** Any one of them; with no parts, ∅. */
    record Choice(List<Regex> parts) implements Regex {}

    /** At least so many times, and at most so many if there is a most. */
    record Repeat(Regex body, int least, OptionalInt most) implements Regex {}
}

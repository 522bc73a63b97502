package belay.learn.language;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A regular expression as a tree. */
sealed interface Regex {
    /** Those that it names, with repeats. */
    Stream<String> letters();

    /** One of these letters; or if {@code negated}, any other letter of the alphabet. */
    record Letters(List<String> among, boolean negated) implements Regex {
        boolean matches(String letter) {
            return among.contains(letter) != negated;
        }

        @Override
        public Stream<String> letters() {
            return among.stream();
        }
    }

    /** One after the other; with no parts, ε. */
    record Sequence(List<Regex> parts) implements Regex {
        @Override
        public Stream<String> letters() {
            return parts.stream().flatMap(Regex::letters);
        }
    }

    /** Any one of them; with no parts, ∅. */
    record Choice(List<Regex> parts) implements Regex {
        @Override
        public Stream<String> letters() {
            return parts.stream().flatMap(Regex::letters);
        }
    }

    /** At least so many times, and at most so many if there is a most. */
    record Repeat(Regex body, int least, OptionalInt most) implements Regex {
        @Override
        public Stream<String> letters() {
            return body.letters();
        }
    }
}

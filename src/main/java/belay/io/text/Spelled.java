package belay.io.text;

import belay.automaton.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads a string of a plain language. */
final class Spelled {
    private Spelled() {}

    /** The longest letter that fits is taken. Throws an {@link IllegalArgumentException} for the user. */
    static Word word(String text, List<String> letters) {
        Word word = Word.EMPTY;
        for (String rest = text; !rest.isEmpty(); ) {
            Optional<String> letter =
                    letters.stream().filter(rest::startsWith).max(Comparator.comparingInt(String::length));
            String first = Character.toString(rest.codePointAt(0));
            if (letter.isPresent()) {
                word = word.append(letters.indexOf(letter.get()));
            } else if (!first.matches("[\\s·,ε]")) {
                throw new IllegalArgumentException(
                        "there is no letter \"" + first + "\"; there are " + String.join(", ", letters));
            }
            rest = rest.substring(letter.orElse(first).length());
        }
        return word;
    }
}

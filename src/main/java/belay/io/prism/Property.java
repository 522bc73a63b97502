package belay.io.prism;

import static java.util.Objects.requireNonNull;

import belay.io.Place;
import belay.io.TextFile;
import java.util.NavigableMap;

/**
 * A formula from a properties file, with the file's definitions written out in it.
 *
 * @param origins for the index in the text at which each token starts, its index in the file
 */
public record Property(String text, TextFile file, NavigableMap<Integer, Integer> origins, FileConstants constants) {
    /** Where the token at an index of the text was written, which may be in a definition. */
    public Place placeOf(int index) {
        return Place.of(file.text(), requireNonNull(origins.floorEntry(index)).getValue());
    }
}

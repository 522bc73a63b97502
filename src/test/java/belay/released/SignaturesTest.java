package belay.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program that was compiled against a release still links, and still compiles. */
class SignaturesTest {
    @Test
    void everyPromisedTypeOffersWhatItDidAndAsksNoMore() throws IOException {
        String record = Files.readString(Path.of("src/test/resources/released/signatures.txt"));
        List<String> types = List.of(record.split("\n(?! )"));
        assertThat(types).hasSizeGreaterThan(150);
        assertThat(types.stream().flatMap(SignaturesTest::breaks)).isEmpty();
    }

    /** The record of a type is its name, and then its lines. */
    private static Stream<String> breaks(String record) {
        List<String> promised = record.lines().skip(1).map(String::strip).toList();
        String name = record.lines().findFirst().orElseThrow();
        Set<String> now;
        try {
            now = Signatures.of(Signatures.load(name));
        } catch (ClassNotFoundException e) {
            return Stream.of(name + " is gone");
        }
        Stream<String> lost = promised.stream()
                .filter(line -> !line.startsWith(Signatures.MUST_IMPLEMENT) && !now.contains(line))
                .map(line -> name + " has lost: " + line);
        Stream<String> asked = now.stream()
                .filter(line -> line.startsWith(Signatures.MUST_IMPLEMENT) && !promised.contains(line))
                .filter(line -> promised.contains("may be extended"))
                .map(line -> name + " asks more: " + line);
        return Stream.concat(lost, asked);
    }
}

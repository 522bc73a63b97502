package belay.io.cassandra;

import belay.model.Spelling;
import belay.model.Validation;
import belay.model.expression.Token;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The states, the actions or the observations of a file, known by name or by index. */
final class NameIndex {
    private final String kind;
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();

    private NameIndex(String kind, List<String> names) {
        this.kind = kind;
        this.names = names;
        names.forEach(name -> indices.put(name, indices.size()));
    }

    /** A count, or a list of names. */
    static NameIndex read(String kind, CassandraTokens tokens) {
        Token first = tokens.peek();
        Set<String> names = new LinkedHashSet<>();
        while (!tokens.atStatement() && names.size() <= Validation.MAX_STATES) {
            Token name = tokens.take();
            tokens.require(!name.isOneOf(":", "*"), name, "expected a name, but found '%s'", name);
            tokens.require(names.add(name.text()), name, "the %s \"%s\" is declared twice", kind, name);
        }
        boolean counted = names.size() == 1 && first.text().matches("[-+.\\d][-+.\\deE]*");
        boolean some = counted ? first.text().matches("0*[1-9]\\d*") : !names.isEmpty();
        tokens.require(some, first, "expected the number of %ss, 1 or more, or their names", kind);
        double size = counted ? Double.parseDouble(first.text()) : names.size();
        tokens.require(size <= Validation.MAX_STATES, first, "the model has more than the limit of 200,000 %ss", kind);
        Stream<String> numbers = IntStream.range(0, (int) size).mapToObj(String::valueOf);
        return new NameIndex(kind, counted ? numbers.toList() : List.copyOf(names));
    }

    int size() {
        return names.size();
    }

    List<String> names() {
        return names;
    }

    int indexOf(String name) {
        return Objects.requireNonNull(indices.get(name));
    }

    /** One index, or for {@code *} all. */
    int[] select(CassandraTokens tokens) {
        return tokens.accept("*") ? IntStream.range(0, size()).toArray() : new int[] {index(tokens)};
    }

    int index(CassandraTokens tokens) {
        if (tokens.atEnd() || tokens.at(":")) {
            throw tokens.expected("the " + kind);
        }
        Token token = tokens.take();
        Integer named = indices.get(token.text());
        if (named != null) {
            return named;
        }
        if (token.text().matches("\\d{1,9}") && Integer.parseInt(token.text()) < size()) {
            return Integer.parseInt(token.text());
        }
        String hint = token.text().matches("\\d+")
                ? "; indices run from 0 to " + (size() - 1)
                : Spelling.hint(token.text(), names);
        throw tokens.error(token, "there is no " + kind + " \"" + token + "\"" + hint);
    }
}

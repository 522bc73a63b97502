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
            if (name.is(":") || name.is("*") || !names.add(name.text())) {
                throw tokens.error(
                        name,
                        names.contains(name.text())
                                ? "the " + kind + " \"" + name.text() + "\" is declared twice"
                                : "expected a name, but found '" + name.text() + "'");
            }
        }
        boolean counted = names.size() == 1 && first.text().matches("[-+.\\d][-+.\\deE]*");
        if (names.isEmpty() || (counted && !first.text().matches("0*[1-9]\\d*"))) {
            throw tokens.error(first, "expected the number of " + kind + "s, 1 or more, or their names");
        }
        if (names.size() > Validation.MAX_STATES
                || (counted && Double.parseDouble(first.text()) > Validation.MAX_STATES)) {
            throw tokens.error(first, "the model has more than the limit of 200,000 " + kind + "s");
        }
        return new NameIndex(
                kind,
                counted
                        ? IntStream.range(0, Integer.parseInt(first.text()))
                                .mapToObj(String::valueOf)
                                .toList()
                        : List.copyOf(names));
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
        throw tokens.error(
                token,
                "there is no " + kind + " \"" + token.text() + "\""
                        + (token.text().matches("\\d+")
                                ? "; indices run from 0 to " + (size() - 1)
                                : Spelling.hint(token.text(), names)));
    }
}

package belay.io.prism;

import belay.io.Notes;
import belay.io.TextFile;
import belay.model.Pomdp;
import belay.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a PRISM properties file into a model. Its labels and formulas are put into the properties that use them. */
public final class PropertiesReader {
    private static final int LONGEST = 100_000;
    private static final Set<String> CONTINUING =
            Set.of("&", "|", "=>", "<=>", "!", "+", "-", "*", "/", ":", "=", "?", "<", "<=", ">", ">=", "[", "{");

    private final TextFile file;
    private final Tokens tokens;
    private final Map<String, String> definitions = new HashMap<>();

    private PropertiesReader(TextFile file) {
        this.file = file;
        tokens = new Tokens(file);
    }

    /** The model with the file's formulas after its own, and with its constants. A constant with no value is left open. */
    public static Pomdp readInto(Pomdp model, TextFile file, Notes notes) {
        return new PropertiesReader(file).read(model, notes);
    }

    private Pomdp read(Pomdp model, Notes notes) {
        List<String> formulas = new ArrayList<>(model.specifications());
        Map<String, Value> constants = new LinkedHashMap<>(model.constants());
        while (!tokens.at("")) {
            if (tokens.accept("const")) {
                constant(constants);
            } else if (tokens.accept("label") || tokens.accept("formula")) {
                Tokens.Token name = tokens.take();
                tokens.expect("=");
                definitions.put(name.text(), "(" + statement() + ")");
            } else if (!tokens.accept(";")) {
                property(formulas, notes);
            }
        }
        return model.withSpecifications(formulas).withConstants(constants);
    }

    private void constant(Map<String, Value> constants) {
        if (Set.of("int", "double", "bool").contains(tokens.peek().text())) {
            tokens.take();
        }
        String name = tokens.name("the constant's name").text();
        if (!tokens.accept(";")) {
            tokens.expect("=");
            String value = statement();
            try {
                constants.put(name, Value.parse(value));
            } catch (NumberFormatException e) {
                definitions.put(name, "(" + value + ")");
            }
        }
    }

    private void property(List<String> formulas, Notes notes) {
        Optional<String> name = Optional.empty();
        if (tokens.peek(1).text().equals(":")) {
            name = Optional.of(tokens.take().text());
            tokens.take();
        }
        Tokens.Token first = tokens.peek();
        String text = statement();
        name.ifPresent(given -> definitions.put(given, "(" + text + ")"));
        if (first.text().matches("R|Rmin|Rmax|S|E|A|T|Tmin|Tmax|LRA|filter|multi")) {
            notes.add("the property on line " + tokens.place(first).line() + " of " + file.name() + " was dropped: '"
                    + first.text() + "' is not supported");
        } else {
            formulas.add(text);
        }
    }

    /** Up to a semicolon, or to the end of a line where it is complete. */
    private String statement() {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        while (!tokens.accept(";")) {
            if (tokens.at("")) {
                throw tokens.expected("the rest of the property");
            }
            Tokens.Token token = tokens.take();
            depth += token.text().matches("[(\\[{]") ? 1 : token.text().matches("[)\\]}]") ? -1 : 0;
            String gap = file.text()
                    .substring(
                            token.offset() + token.text().length(),
                            tokens.peek().offset());
            text.append(definitions.getOrDefault(token.text(), token.text())).append(gap.isEmpty() ? "" : " ");
            if (text.length() > LONGEST) {
                throw tokens.error(
                        token, "with its definitions put in, this is longer than the limit of 100,000 characters");
            }
            boolean open = depth > 0
                    || CONTINUING.contains(token.text())
                    || (CONTINUING.contains(tokens.peek().text()) && !tokens.at("!"));
            if (!open && (gap.contains("\n") || tokens.at(""))) {
                break;
            }
        }
        return text.toString().strip();
    }
}

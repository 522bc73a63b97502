package belay.io.prism;

import belay.io.Notes;
import belay.io.TextFile;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Value;
import belay.model.expression.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a PRISM properties file into a model. Its labels and formulas, wherever they stand, are put into the properties that use them. */
public final class PropertiesReader {
    private static final Set<String> CONTINUING = Set.of(
            "&", "|", "=>", "<=>", "!", "+", "-", "*", "/", "%", "^", ":", "=", "!=", "?", "<", "<=", ">", ">=", "[",
            "{");

    private final TextFile file;
    private final FileTokens tokens;
    private final Pomdp model;
    private final Notes notes;
    private final Definitions definitions;
    private final Map<String, Value> constants;
    private final Set<String> declared = new HashSet<>();
    private final List<List<Definitions.Word>> properties = new ArrayList<>();

    private PropertiesReader(Pomdp model, TextFile file, Notes notes) {
        this.file = file;
        this.model = model;
        this.notes = notes;
        tokens = new FileTokens(file);
        definitions = new Definitions(tokens, model, declared);
        constants = new LinkedHashMap<>(model.constants());
    }

    /** The model with the file's formulas after its own, and with its constants. A constant with no value is left open. */
    public static Pomdp readInto(Pomdp model, TextFile file, Notes notes) {
        return new PropertiesReader(model, file, notes).read();
    }

    private Pomdp read() {
        while (!tokens.atEnd()) {
            if (tokens.accept("const")) {
                constant(
                        Set.of("int", "double", "bool").contains(tokens.peek().text())
                                ? tokens.take().text()
                                : "");
            } else if ((tokens.at("prob") || tokens.at("rate"))
                    && tokens.peek(1).isWord()) {
                tokens.take();
                constant("double");
            } else if (tokens.accept("label")) {
                Token name = tokens.label("the label's name");
                tokens.expect("=");
                definitions.label(name, statement());
            } else if (tokens.accept("formula")) {
                Token name = declare(tokens.name("a name"));
                tokens.expect("=");
                define(name, statement());
            } else if (!tokens.accept(";")) {
                property();
            }
        }
        List<String> formulas = new ArrayList<>(model.specifications());
        properties.forEach(property -> formulas.add(definitions.putInto(property)));
        return model.withSpecifications(formulas).withConstants(constants);
    }

    private Token declare(Token name) {
        if (!declared.add(name.text())) {
            throw tokens.error(name, "\"" + name.text() + "\" is defined twice");
        }
        if (definitions.isVariable(name.text())) {
            throw tokens.error(
                    name, "\"" + name.text() + "\" is defined twice: it is a variable or a formula of the model");
        }
        return name;
    }

    private void define(Token name, List<Definitions.Word> text) {
        requireNew(name, Optional.empty());
        definitions.formula(name, text);
    }

    /** To repeat the model's own value is harmless, and happens when a file is read into a model that it has been read into. */
    private void requireNew(Token name, Optional<Value> value) {
        Value own = model.constants().get(name.text());
        if (own != null && !value.map(Value::written).equals(Optional.of(own.written()))) {
            throw tokens.error(
                    name, "the constant \"" + name.text() + "\" is defined twice: in the model it is " + own.written());
        }
    }

    private void constant(String type) {
        Token name = declare(tokens.name("the constant's name"));
        if (tokens.accept(";")) {
            return;
        }
        tokens.expect("=");

        List<Definitions.Word> words = statement();
        Optional<Value> value = literal(words);
        if (type.equals("int")
                && words.stream().anyMatch(word -> word.token().text().equals("/"))) {
            FileTokens again = new FileTokens(file, words.get(0).token().start());
            Syntax whole = Syntax.parse(again, notes).withWholeDivision();
            if (again.taken() < words.get(words.size() - 1).token().end()) {
                throw again.expected("';'");
            }
            notes.add("the int constant " + name.text() + " is found by whole-number division, as in Storm");
            define(
                    name,
                    whole.words().stream()
                            .map(token -> new Definitions.Word(token, false))
                            .toList());
        } else if (value.isEmpty()) {
            define(name, words);
        } else if (fits(value.get(), type)) {
            requireNew(name, value);
            constants.put(name.text(), value.get());
        } else {
            throw tokens.error(name, "the value of \"" + name.text() + "\" is not of its type, " + type);
        }
    }

    private static Optional<Value> literal(List<Definitions.Word> words) {
        try {
            return Optional.of(Value.parse(
                    String.join("", words.stream().map(Definitions.Word::text).toList())));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static boolean fits(Value value, String type) {
        return type.isEmpty()
                || (value instanceof Value.Numeric numeric
                        ? type.equals("double") || (type.equals("int") && Rationals.isWhole(numeric.number()))
                        : type.equals("bool"));
    }

    private void property() {
        Optional<Token> name = Optional.empty();
        if (tokens.peek(1).text().equals(":")) {
            name = Optional.of(tokens.take());
            tokens.take();
        }
        Token first = tokens.peek();
        List<Definitions.Word> words = statement();
        name.ifPresent(given -> definitions.property(given, words));
        if (first.text().matches("S|E|A|T|Tmin|Tmax|LRA|filter|multi")) {
            notes.add("the property on line " + tokens.place(first).line() + " of " + file.name() + " was dropped: '"
                    + first.text() + "' is not supported");
        } else {
            properties.add(words);
        }
    }

    /** Up to a semicolon, or to the end of a line where it is complete. */
    private List<Definitions.Word> statement() {
        List<Definitions.Word> words = new ArrayList<>();
        int depth = 0;
        while (!tokens.accept(";")) {
            if (tokens.atEnd()) {
                throw tokens.expected("the rest of the property");
            }
            Token token = tokens.take();
            depth += token.text().matches("[(\\[{]") ? 1 : token.text().matches("[)\\]}]") ? -1 : 0;
            String gap = file.text().substring(token.end(), tokens.peek().start());
            words.add(new Definitions.Word(token, !gap.isEmpty()));
            boolean open = depth > 0
                    || CONTINUING.contains(token.text())
                    || (CONTINUING.contains(tokens.peek().text()) && !tokens.at("!"));
            if (!open && (gap.contains("\n") || tokens.atEnd())) {
                break;
            }
        }
        return words;
    }
}

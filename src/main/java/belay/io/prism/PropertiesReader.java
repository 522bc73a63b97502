package belay.io.prism;

import belay.io.FileException;
import belay.io.Notes;
import belay.io.TextFile;
import belay.model.Pomdp;
import belay.model.Value;
import belay.model.expression.Lexer;
import belay.model.expression.Names;
import belay.model.expression.Token;
import belay.model.parameter.Evaluator;
import belay.pctl.FormulaText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a PRISM properties file. Its labels, formulas and constants may stand anywhere. A fault in one of those refuses the file.
 * A property with a fault gets a warning and is kept, so that the others can be checked and it cannot pass for checked.
 */
public final class PropertiesReader {
    private static final Pattern OTHER_OPERATOR = Pattern.compile("S|E|A|T|Tmin|Tmax|LRA|filter|multi");

    private final TextFile file;
    private final PrismTokens tokens;
    private final Pomdp model;
    private final Notes notes;
    private final Definitions definitions;
    private final Map<String, Value> constants;
    private final Set<String> declared = new HashSet<>();
    private final FileConstants own;
    private final List<Derived> derived = new ArrayList<>();
    private final List<ParsedProperty> properties = new ArrayList<>();

    /** These come last, so that the default formula is one that can be checked. */
    private final List<ParsedProperty> unsupportedBounds = new ArrayList<>();

    /** The model as {@link #readInto} gives it, and the formulas that it gained. */
    public record Reading(Pomdp model, List<Property> properties, FileConstants constants) {}

    /** A constant that is given by an expression. */
    private record Derived(Token name, String type, ParsedProperty value) {}

    private PropertiesReader(Pomdp model, TextFile file, Notes notes) {
        this.file = file;
        this.model = model;
        this.notes = notes;
        tokens = new PrismTokens(file, Lexer.ofProperties(file.text(), 0));
        definitions = new Definitions(tokens, model, declared);
        constants = new LinkedHashMap<>(model.constants());
        own = new FileConstants(file.name(), new HashMap<>(), new HashSet<>(), new HashSet<>());
    }

    /** The model with the file's formulas after its own, and with its constants. A constant with no value is left open. */
    public static Pomdp readInto(Pomdp model, TextFile file, Notes notes) {
        return read(model, file, notes).model();
    }

    public static Reading read(Pomdp model, TextFile file, Notes notes) {
        return new PropertiesReader(model, file, notes).read();
    }

    private Reading read() {
        while (!tokens.atEnd()) {
            if (tokens.accept("const")) {
                constant(tokens.type(""));
            } else if (tokens.peek().isOneOf("prob", "rate") && tokens.peek(1).isWord()) {
                tokens.take();
                constant("double");
            } else if (tokens.accept("label")) {
                definitions.label(tokens.label("the label's name"), definition());
            } else if (tokens.accept("formula")) {
                define(declare(tokens.name("a name")), definition());
            } else if (!tokens.accept(";")) {
                property();
            }
        }
        derived.forEach(this::check);
        if (properties.isEmpty() && unsupportedBounds.isEmpty()) {
            notes.warn(file.name() + " has no property to check");
        }
        List<Property> found = Stream.concat(properties.stream(), unsupportedBounds.stream())
                .map(property -> definitions.resolve(property, own))
                .toList();
        List<String> formulas = new ArrayList<>(model.specifications());
        found.forEach(property -> formulas.add(property.text()));
        return new Reading(model.withSpecifications(formulas).withConstants(constants), found, own);
    }

    private ParsedProperty definition() {
        tokens.expect("=");
        ParsedProperty parsed = ParsedProperty.read(tokens);
        parsed.fault().ifPresent(fault -> {
            throw fault;
        });
        return parsed;
    }

    private Token declare(Token name) {
        String twice = "\"%s\" is defined twice";
        tokens.require(declared.add(name.text()), name, twice, name);
        boolean isVariable = definitions.isVariable(name.text());
        tokens.require(!isVariable, name, twice + ": it is a variable or a formula of the model", name);
        return name;
    }

    private void define(Token name, ParsedProperty text) {
        requireNew(name, Optional.empty());
        definitions.formula(name, text);
        own.computed().add(name.text());
    }

    /** To repeat the model's own value is harmless, and happens when a file is read into a model that it has been read into. */
    private void requireNew(Token name, Optional<Value> value) {
        Value earlier = model.constants().get(name.text());
        if (earlier != null && !value.map(Value::written).equals(Optional.of(earlier.written()))) {
            throw tokens.error(
                    name,
                    "the constant \"" + name.text() + "\" is defined twice: in the model it is " + earlier.written());
        }
    }

    private void constant(String type) {
        Token name = declare(tokens.name("the constant's name"));
        own.types().put(name.text(), type);
        if (tokens.accept(";")) {
            own.open().add(name.text());
            return;
        }
        ParsedProperty parsed = definition();
        Optional<Value> value = literal(parsed);
        if (type.equals("int") && !parsed.quotients().isEmpty()) {
            notes.add("the int constant " + name.text() + " is found by whole-number division, as in Storm");
            parsed = parsed.withWholeDivision();
        } else if (value.isPresent()) {
            Scope.requireType(tokens, name, type, value.get());
            requireNew(name, value);
            constants.put(name.text(), value.get());
            return;
        }
        define(name, parsed);
        derived.add(new Derived(name, type, parsed));
    }

    /** One that uses an open constant or a formula of the model is evaluated only where a property uses it. */
    private void check(Derived constant) {
        String name = constant.name().text();
        String text = definitions.resolve(constant.value(), own).text();
        Set<String> used = Names.bare(text);
        String cause = "the constant \"%s\" must not depend on the variable %s";
        used.forEach(other -> tokens.require(!varies(other), constant.name(), cause, name, other));
        try {
            if (constants.keySet().containsAll(used)) {
                Scope.requireType(tokens, constant.name(), constant.type(), new Evaluator(constants).value(text));
            }
        } catch (IllegalArgumentException e) {
            throw tokens.error(constant.name(), "the constant \"" + name + "\" has no value: " + e.getMessage());
        }
    }

    private boolean varies(String name) {
        Value first =
                model.states().isEmpty() ? null : model.states().get(0).values().get(name);
        return model.states().stream()
                .anyMatch(state -> !Objects.equals(first, state.values().get(name)));
    }

    private static Optional<Value> literal(ParsedProperty parsed) {
        try {
            return Optional.of(Value.parse(parsed.text()));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private void property() {
        Optional<Token> name = Optional.empty();
        if (tokens.peek(1).text().equals(":")) {
            name = Optional.of(tokens.take());
            tokens.take();
        }
        ParsedProperty parsed = ParsedProperty.read(tokens);
        name.ifPresent(given -> definitions.property(given, parsed));
        Token first = parsed.tokens().get(0);
        if (parsed.fault().isEmpty() || !OTHER_OPERATOR.matcher(first.text()).matches()) {
            properties.add(parsed);
        } else if (!FormulaText.isQuery(parsed.text())) {
            unsupportedBounds.add(parsed);
        } else {
            notes.add("the property on line " + tokens.place(first).line() + " of " + file.name() + " was dropped: '"
                    + first.text() + "' is not supported");
            return;
        }
        parsed.fault()
                .map(FileException::diagnostic)
                .ifPresent(fault -> notes.warn("a property cannot be checked, because of line "
                        + fault.place().orElseThrow().line() + " of " + file.name() + ": " + fault.message()));
    }
}

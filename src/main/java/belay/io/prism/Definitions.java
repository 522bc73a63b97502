package belay.io.prism;

import belay.model.Pomdp;
import belay.model.State;
import belay.model.expression.Token;
import belay.pctl.NameUses;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The labels, formulas and named properties of a properties file, which the references in a property stand for. They never hide a name of the model. */
final class Definitions {
    private static final int MAX_LENGTH = 100_000;

    private final PrismTokens tokens;
    private final Pomdp model;
    private final Set<String> declared;
    private final Set<String> variables = new HashSet<>();
    private final Set<String> modelLabels = new HashSet<>();
    private final Set<String> stateNames;
    private final Map<String, ParsedProperty> formulas = new HashMap<>();
    private final Map<String, ParsedProperty> labels = new HashMap<>();
    private final Map<String, ParsedProperty> properties = new HashMap<>();
    private final Set<String> ambiguous = new HashSet<>();

    /** {@code declared} is a live view of the file's constants and formulas. */
    Definitions(PrismTokens tokens, Pomdp model, Set<String> declared) {
        this.tokens = tokens;
        this.model = model;
        this.declared = declared;
        stateNames = new HashSet<>(model.stateNames());
        modelLabels.addAll(model.declaredLabels());
        for (State state : model.states()) {
            variables.addAll(state.values().keySet());
            modelLabels.addAll(state.labels());
            modelLabels.addAll(state.observables().keySet());
        }
    }

    boolean isVariable(String name) {
        return variables.contains(name);
    }

    void formula(Token name, ParsedProperty text) {
        formulas.put(name.text(), text);
    }

    void label(Token name, ParsedProperty text) {
        String twice = "the label \"%s\" is defined twice";
        tokens.require(!modelLabels.contains(name.text()), name, twice + ": the model has it too", name);
        tokens.require(labels.put(name.text(), text) == null, name, twice, name);
    }

    void property(Token name, ParsedProperty text) {
        if (properties.put(name.bare(), text) != null) {
            ambiguous.add(name.bare());
        }
    }

    /** A model keeps its formulas as texts that stand alone, so each reference is written out. */
    Property resolve(ParsedProperty property, FileConstants constants) {
        StringBuilder text = new StringBuilder();
        NavigableMap<Integer, Integer> origins = new TreeMap<>();
        append(property, text, origins, new HashSet<>());
        return new Property(text.toString(), tokens.file(), origins, constants);
    }

    private void append(
            ParsedProperty parsed, StringBuilder text, Map<Integer, Integer> origins, Set<String> expanding) {
        int written = parsed.tokens().get(0).start();
        for (Token token : parsed.tokens()) {
            text.append(token.start() > written ? " " : "");
            written = token.end();
            origins.put(text.length(), token.start());
            NameUses.Use use =
                    token.kind() == Token.Kind.SIGN ? null : parsed.references().get(token.start());
            ParsedProperty meaning = use == null ? null : meaning(token, use);
            if (meaning == null) {
                text.append(token.text());
            } else {
                tokens.require(
                        expanding.add(token.text()), token, "\"%s\" is defined in terms of itself", token.bare());
                tokens.require(expanding.size() <= Scope.MAX_DEPTH, token, Scope.TOO_DEEP);
                append(meaning, text.append('('), origins, expanding);
                text.append(')');
                expanding.remove(token.text());
            }
            if (text.length() > MAX_LENGTH) {
                throw tokens.error(
                        token, "with its definitions put in, this is longer than the limit of 100,000 characters");
            }
        }
    }

    /** A property is often named after the label that it is about, so a label of its name comes first. */
    private @Nullable ParsedProperty meaning(Token token, NameUses.Use use) {
        String name = token.bare();
        boolean isValue = declared.contains(name)
                || variables.contains(name)
                || model.constants().containsKey(name);
        if (use == NameUses.Use.CONSTANT || (isValue && !token.isQuoted())) {
            return formulas.get(name);
        }
        if (labels.containsKey(name) || modelLabels.contains(name) || stateNames.contains(name)) {
            return labels.get(name);
        }
        tokens.require(!ambiguous.contains(name), token, "two properties are called \"%s\"", name);
        return properties.get(name);
    }
}

package belay.io.prism;

import belay.model.Pomdp;
import belay.model.State;
import belay.model.expression.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The labels, formulas and named properties of a properties file, to be put in as text. They never hide a name of the model. */
final class Definitions {
    private static final int LONGEST = 100_000;
    private static final int DEEPEST = 200;

    private final FileTokens tokens;
    private final Pomdp model;
    private final Set<String> declared;
    private final Set<String> variables = new HashSet<>();
    private final Set<String> modelLabels = new HashSet<>();
    private final Set<String> stateNames;
    private final Map<String, List<Word>> formulas = new HashMap<>();
    private final Map<String, List<Word>> labels = new HashMap<>();
    private final Map<String, List<Word>> properties = new HashMap<>();

    /** A token, and whether a space follows it. */
    record Word(Token token, boolean spaced) {
        String text() {
            return token.text() + (spaced ? " " : "");
        }
    }

    /** {@code declared} is a live view of the file's constants and formulas. */
    Definitions(FileTokens tokens, Pomdp model, Set<String> declared) {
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

    void formula(Token name, List<Word> text) {
        formulas.put(name.text(), text);
    }

    void label(Token name, List<Word> text) {
        boolean taken = modelLabels.contains(name.text());
        if (taken || labels.put(name.text(), text) != null) {
            throw tokens.error(
                    name,
                    "the label \"" + name.text() + "\" is defined twice" + (taken ? ": the model has it too" : ""));
        }
    }

    void property(Token name, List<Word> text) {
        properties.putIfAbsent(name.bare(), text);
    }

    String putInto(List<Word> property) {
        StringBuilder text = new StringBuilder();
        append(property, text, new HashSet<>());
        return text.toString().strip();
    }

    private void append(List<Word> words, StringBuilder text, Set<String> underWay) {
        for (int index = 0; index < words.size(); index++) {
            Token token = words.get(index).token();
            List<Word> meaning = meaning(token);
            if (meaning == null) {
                text.append(token.text());
            } else if (underWay.size() < DEEPEST && underWay.add(token.text())) {
                append(meaning, text.append('('), underWay);
                text.append(')');
                underWay.remove(token.text());
            } else {
                throw tokens.error(
                        token,
                        underWay.contains(token.text())
                                ? "\"" + token.bare() + "\" is defined in terms of itself"
                                : "definitions are nested deeper than the limit of " + DEEPEST);
            }
            if (words.get(index).spaced() && index + 1 < words.size()) {
                text.append(' ');
            }
            if (text.length() > LONGEST) {
                throw tokens.error(
                        token, "with its definitions put in, this is longer than the limit of 100,000 characters");
            }
        }
    }

    /** A property is often named after the label that it is about, so a label of its name comes first. */
    private @Nullable List<Word> meaning(Token token) {
        String name = token.bare();
        if (!token.isQuoted()
                && (!token.isWord()
                        || Keywords.RESERVED.contains(name)
                        || declared.contains(name)
                        || variables.contains(name)
                        || model.constants().containsKey(name))) {
            return formulas.get(name);
        }
        return labels.getOrDefault(
                name, modelLabels.contains(name) || stateNames.contains(name) ? null : properties.get(name));
    }
}

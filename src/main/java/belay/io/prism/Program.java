package belay.io.prism;

import static java.util.Objects.requireNonNull;

import belay.io.Notes;
import belay.model.Spelling;
import belay.model.expression.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A PRISM file as it was written. */
final class Program {
    private static final Map<String, String> TYPES =
            Map.of("pomdp", "pomdp", "mdp", "mdp", "nondeterministic", "mdp", "dtmc", "dtmc", "probabilistic", "dtmc");
    private static final Set<String> OTHER_TYPES =
            Set.of("ctmc", "stochastic", "ctmdp", "pta", "popta", "smg", "csg", "lts", "ma", "imdp", "idtmc", "tptg");

    private static final String PRIME = "an update needs a prime after \"%s\"; did you mean \"%s'\"?";
    private static final List<String> DECLARATIONS =
            List.of("pomdp mdp dtmc const formula global label module observable observables rewards".split(" "));

    final Map<String, Constant> constants = new LinkedHashMap<>();
    final Map<String, Syntax> formulas = new LinkedHashMap<>();
    final Map<String, Syntax> labels = new LinkedHashMap<>();
    final Map<String, Syntax> observables = new LinkedHashMap<>();
    final List<RewardBlock> rewards = new ArrayList<>();
    final List<Variable> globals = new ArrayList<>();
    final Map<String, Module> modules = new LinkedHashMap<>();

    /** Where each command stands, by its number. */
    final List<Extent> commandPlaces = new ArrayList<>();

    private final PrismTokens tokens;
    private final Notes notes;
    private final Set<String> names = new HashSet<>();
    private final Map<String, Copy> copies = new LinkedHashMap<>();
    private String type = "";
    private String missingPlus = "";
    private Optional<Initial> initial = Optional.empty();

    /** An {@code init … endinit} block. */
    record Initial(Token place, Syntax condition) {}

    /** Its type is {@code int}, {@code double} or {@code bool}. */
    record Constant(Token name, String type, Optional<Syntax> value) {}

    /** Its range is empty for a Boolean. An {@code unbounded} one has the widest range, and starts at 0 by default. */
    record Variable(Token name, List<Syntax> range, Optional<Syntax> initial, boolean unbounded) {}

    record Assignment(Token variable, Syntax value) {}

    record Update(Optional<Syntax> probability, List<Assignment> assignments) {}

    record Command(int number, Token place, String action, Syntax guard, List<Update> updates) {}

    /** A copy of a module has its variables and commands, and says what their names become. */
    record Module(List<Variable> variables, List<Command> commands, Map<String, String> renames) {}

    private record Copy(Token original, Map<String, String> renames) {}

    Program(PrismTokens tokens, Notes notes) {
        this.tokens = tokens;
        this.notes = notes;
        while (!tokens.atEnd()) {
            declaration(tokens.take());
        }
        copies.keySet().forEach(name -> modules.put(name, resolved(name, copies.size())));
        for (String name : copies.keySet()) {
            Module copy = requireNonNull(modules.get(name));
            copy.variables().stream()
                    .map(variable -> variable.name().text())
                    .forEach(variable -> names.add(copy.renames().getOrDefault(variable, variable)));
        }
        copies.keySet().forEach(this::noteRenamedFormulas);
        if (modules.isEmpty()) {
            throw tokens.expected("a module");
        }
    }

    /** Storm takes a copy of a copy, whose renamings follow one another. A chain of more than {@code links} is a circle. */
    private Module resolved(String name, int links) {
        Copy copy = copies.get(name);
        if (copy == null) {
            return requireNonNull(modules.get(name));
        }
        Token from = copy.original();
        boolean written = links > 0 && modules.containsKey(from.text());
        tokens.require(written, from, "there is no module \"%s\" that is written out", from);
        Module original = resolved(from.text(), links - 1);
        Map<String, String> renames = new LinkedHashMap<>(copy.renames());
        original.renames()
                .forEach((old, between) -> renames.put(old, copy.renames().getOrDefault(between, between)));
        return new Module(original.variables(), original.commands(), renames);
    }

    /** PRISM and Storm both ignore the renaming of a formula to an undeclared name. They differ on any other renaming of one. */
    private void noteRenamedFormulas(String module) {
        Map<String, String> renames = requireNonNull(modules.get(module)).renames();
        for (String old : formulas.keySet()) {
            String renamed = renames.getOrDefault(old, old);
            if (!names.contains(renamed)) {
                renames.remove(old);
                notes.add(
                        "the module " + module + " keeps the formula " + old + ", since nothing is called " + renamed);
            } else if (!renamed.equals(old)) {
                notes.add("the module " + module + " has " + renamed + " in place of the formula " + old
                        + ", as in Storm; PRISM would keep " + old);
            }
        }
    }

    /** {@code pomdp}, {@code mdp} or {@code dtmc}. */
    String type() {
        return type.isEmpty() ? (observables.isEmpty() ? "mdp" : "pomdp") : type;
    }

    Optional<Initial> initial() {
        return initial;
    }

    private void declaration(Token keyword) {
        switch (keyword.text()) {
            case "const", "prob", "rate" -> constant(keyword);
            case "formula" -> formulas.put(declared(tokens.name("a name")).text(), definition());
            case "label" -> define(labels, tokens.label("the label's name"), "label");
            case "observable" -> define(observables, tokens.label("the observable's name"), "observable");
            case "observables" -> {
                do {
                    Token name = tokens.name("a variable");
                    Syntax earlier = observables.put(name.text(), new Syntax(name, List.of()));
                    boolean fresh = earlier == null || earlier.token().is(name.text());
                    tokens.require(fresh, name, "the observable \"%s\" is declared twice", name);
                } while (tokens.accept(",") && !tokens.at("endobservables"));
                tokens.expect("endobservables");
            }
            case "global" -> globals.add(variable());
            case "module" -> module();
            case "rewards" -> rewards.add(RewardBlock.read(keyword, tokens, notes));
            case "init" -> {
                tokens.require(initial.isEmpty(), keyword, "init … endinit is given twice");
                initial = Optional.of(new Initial(keyword, expressionBefore("endinit")));
            }
            case "system", "player" -> throw tokens.error(keyword, keyword + " … end" + keyword + " is not supported");
            default -> modelType(keyword);
        }
    }

    private void modelType(Token keyword) {
        boolean other = OTHER_TYPES.contains(keyword.text());
        tokens.require(!other, keyword, "the model type %s is not supported; Belay reads pomdp, mdp and dtmc", keyword);
        String named = TYPES.get(keyword.text());
        if (named == null) {
            throw tokens.error(
                    keyword, "'" + keyword + "' starts no declaration" + Spelling.hint(keyword.text(), DECLARATIONS));
        }
        tokens.require(type.isEmpty(), keyword, "the model's type is given twice");
        type = named;
    }

    private void constant(Token keyword) {
        String kind = tokens.type(keyword.is("const") ? "int" : "double");
        Token name = declared(tokens.name("the constant's name"));
        Optional<Syntax> value = tokens.accept(";") ? Optional.empty() : Optional.of(definition());
        constants.put(name.text(), new Constant(name, kind, value));
    }

    private Syntax definition() {
        tokens.expect("=");
        return expressionBefore(";");
    }

    private Syntax expressionBefore(String end) {
        Syntax value = Syntax.parse(tokens, notes);
        tokens.expect(end);
        return value;
    }

    private void define(Map<String, Syntax> definitions, Token name, String kind) {
        Syntax earlier = definitions.put(name.text(), definition());
        tokens.require(earlier == null, name, "the %s \"%s\" is declared twice", kind, name);
    }

    private Token declared(Token name) {
        tokens.require(names.add(name.text()), name, "\"%s\" is declared twice", name);
        return name;
    }

    private Variable variable() {
        Token name = declared(tokens.name("a variable, a command or endmodule"));
        tokens.require(!name.is("invariant"), name, "invariants are not supported");
        String meant = Spelling.hint(name.text(), List.of("endmodule"));
        tokens.require(
                tokens.at(":") || !meant.endsWith("?"), name, "'%s' starts no variable or command%s", name, meant);
        tokens.expect(":");
        List<Syntax> range = new ArrayList<>();
        Token kind = tokens.peek();
        boolean continuous = kind.isOneOf("clock", "double");
        tokens.require(!continuous, kind, "variables of type %s are not supported; give a range like [0..9]", kind);
        boolean unbounded = tokens.accept("int");
        if (unbounded) {
            range.add(new Syntax(name.as(Token.Kind.SIGN, "-"), List.of(number(Integer.MAX_VALUE, name))));
            range.add(number(Integer.MAX_VALUE, name));
        } else if (!tokens.accept("bool")) {
            tokens.expect("[");
            range.add(expressionBefore(".."));
            range.add(expressionBefore("]"));
        }
        Optional<Syntax> first = tokens.accept("init") ? Optional.of(Syntax.parse(tokens, notes)) : Optional.empty();
        tokens.expect(";");
        return new Variable(name, range, first, unbounded);
    }

    private static Syntax number(int value, Token place) {
        return new Syntax(place.as(Token.Kind.NUMBER, String.valueOf(value)), List.of());
    }

    private void module() {
        Token name = tokens.name("the module's name");
        Module module = new Module(new ArrayList<>(), new ArrayList<>(), Map.of());
        tokens.require(modules.put(name.text(), module) == null, name, "the module \"%s\" is declared twice", name);
        if (tokens.accept("=")) {
            copies.put(name.text(), new Copy(tokens.name("the module to copy"), renames()));
            tokens.expect("endmodule");
            return;
        }
        while (!tokens.accept("endmodule")) {
            tokens.refuse("<", "Markovian commands, in angle brackets, are not supported");
            if (tokens.at("[")) {
                module.commands().add(command());
            } else {
                module.variables().add(variable());
            }
        }
    }

    private Map<String, String> renames() {
        Map<String, String> renames = new LinkedHashMap<>();
        tokens.expect("[");
        do {
            Token old = tokens.name("a name");
            tokens.expect("=");
            String name = tokens.name("its new name").text();
            tokens.require(renames.put(old.text(), name) == null, old, "\"%s\" is renamed twice", old);
        } while (tokens.accept(","));
        tokens.expect("]");
        return renames;
    }

    private Command command() {
        Token place = tokens.take();
        String action = tokens.action();
        Syntax guard = expressionBefore("->");
        List<Update> updates = new ArrayList<>();
        do {
            tokens.refuse("[", "intervals of probabilities are not supported");

            Optional<Syntax> probability = atAssignments() ? Optional.empty() : Optional.of(probability());
            updates.add(new Update(probability, List.copyOf(assignments())));
        } while (tokens.accept("+") || lacksPlus());
        tokens.expect(";");
        commandPlaces.add(new Extent(place.start(), tokens.taken()));
        return new Command(commandPlaces.size() - 1, place, action, guard, List.copyOf(updates));
    }

    /** An update that lacks its prime reads as a comparison, and so as the start of a probability. */
    private Syntax probability() {
        Token variable = tokens.peek(1);
        boolean unprimed = tokens.at("(") && variable.isWord() && tokens.peek(2).is("=");
        Syntax value = Syntax.parse(tokens, notes);
        tokens.require(!unprimed || tokens.at(":"), variable, PRIME, variable, variable);
        tokens.expect(":");
        return value;
    }

    private boolean atAssignments() {
        return (tokens.at("(") && tokens.peek(2).is("'"))
                || (tokens.at("true") && !tokens.peek(1).isOneOf(":", "?", "&", "|", "=", "!=", "=>", "<=>"));
    }

    /** Whether a probability begins here, straight after an update. Storm takes that as the next update. */
    private boolean lacksPlus() {
        Token next = tokens.peek();
        if (atAssignments()) {
            throw tokens.expected("'&', '+' or ';'");
        }
        boolean declaresVariable = tokens.peek(1).is(":") && tokens.peek(2).isOneOf("[", "bool", "int");
        boolean isName = next.isWord() && !PrismTokens.KEYWORDS.contains(next.text()) && !declaresVariable;
        if (!next.isNumber() && !next.is("(") && !next.is("-") && !isName) {
            return false;
        }
        if (missingPlus.isEmpty()) {
            missingPlus = "updates with no + between them, as on line "
                    + tokens.place(next).line() + ", are added up, as in Storm; PRISM refuses them";
        }
        notes.warn(missingPlus);
        return true;
    }

    private List<Assignment> assignments() {
        List<Assignment> assignments = new ArrayList<>();
        if (tokens.accept("true")) {
            return assignments;
        }
        do {
            tokens.expect("(");
            Token variable = tokens.name("a variable");
            tokens.require(!tokens.at("="), variable, PRIME, variable, variable);
            tokens.expect("'");
            tokens.expect("=");
            assignments.add(new Assignment(variable, expressionBefore(")")));
        } while (tokens.accept("&"));
        return assignments;
    }
}

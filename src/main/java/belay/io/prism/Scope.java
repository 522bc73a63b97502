package belay.io.prism;

import belay.io.FileException;
import belay.io.Notes;
import belay.model.Rationals;
import belay.model.Spelling;
import belay.model.Value;
import belay.model.expression.Application;
import belay.model.expression.Operator;
import belay.model.expression.Term;
import belay.model.expression.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Gives the names of a program their meaning, and compiles its expressions. */
final class Scope {
    static final int MAX_DEPTH = 200;
    static final String TOO_DEEP = "definitions are nested deeper than the limit of " + MAX_DEPTH;

    private static final int LARGEST_EXPRESSION = 2_000_000;
    private static final int[] NO_VARIABLES = {};

    private final Program program;
    private final PrismTokens tokens;
    private final Notes notes;
    private final Map<String, Value> given;
    private final Map<String, Compiled> variables = new LinkedHashMap<>();
    private final Map<String, Term<int[]>> constants = new HashMap<>();
    private final Map<String, Compiled> numbers = new HashMap<>();
    private final Set<String> expanding = new HashSet<>();
    private int compiled;

    /** {@code lastVariable} is the highest number of a variable that it reads, or -1 if it reads none. */
    record Compiled(Term<int[]> term, int lastVariable) {
        boolean isConstant() {
            return lastVariable < 0;
        }
    }

    /** An expression can hold only where this variable has one of these values. */
    record Constraint(int variable, Set<Long> values) {}

    /** {@code given} holds values for constants, which take the place of any that the file has. */
    Scope(Program program, PrismTokens tokens, Map<String, Value> given, Notes notes) {
        this.program = program;
        this.tokens = tokens;
        this.given = given;
        this.notes = notes;
    }

    /** Variables are numbered in the order in which they are declared. */
    void declare(Token place, String name, boolean isBoolean) {
        int index = variables.size();
        Term<int[]> term =
                isBoolean ? new Term.Truth<>(state -> state[index] != 0) : new Term.Whole<>(state -> state[index]);
        boolean taken = program.constants.containsKey(name) || program.formulas.containsKey(name);
        if (taken || variables.put(name, new Compiled(term, index)) != null) {
            throw tokens.error(
                    place, "\"" + name + "\" is declared twice; a copy of a module must rename each of its variables");
        }
    }

    /** A formula that is itself renamed gives way to the new name, as in Storm. Any other is put in and renamed within, as in PRISM. */
    Term<int[]> compile(Syntax syntax, Map<String, String> renames) {
        return analyse(syntax, renames).term();
    }

    Compiled analyse(Syntax syntax, Map<String, String> renames) {
        compiled = 0;
        return node(syntax, renames);
    }

    /** What a condition demands of one variable, if it says so as plainly as {@code (s=1|s=2) & …}. */
    Optional<Constraint> constraint(Syntax syntax, Map<String, String> renames) {
        List<Syntax> operands = syntax.operands();
        if (syntax.token().is("=")) {
            return equality(operands.get(0), operands.get(1), renames)
                    .or(() -> equality(operands.get(1), operands.get(0), renames));
        }
        Stream<Constraint> parts = operands.stream().flatMap(operand -> constraint(operand, renames).stream());
        if (!syntax.token().is("|")) {
            return syntax.token().is("&") ? parts.findFirst() : Optional.empty();
        }
        List<Constraint> options = parts.toList();
        Set<Long> values = new HashSet<>();
        options.forEach(option -> values.addAll(option.values()));
        boolean oneVariable =
                options.stream().map(Constraint::variable).distinct().count() == 1;
        return oneVariable && options.size() == operands.size()
                ? Optional.of(new Constraint(options.get(0).variable(), values))
                : Optional.empty();
    }

    private Optional<Constraint> equality(Syntax left, Syntax right, Map<String, String> renames) {
        String name = left.token().text();
        Compiled variable = left.operands().isEmpty() ? variables.get(renames.getOrDefault(name, name)) : null;
        if (variable == null) {
            return Optional.empty();
        }
        Compiled value = analyse(right, renames);
        try {
            return value.isConstant() && value.term() instanceof Term.Whole<int[]> whole
                    ? Optional.of(new Constraint(
                            variable.lastVariable(), Set.of(whole.value().applyAsLong(NO_VARIABLES))))
                    : Optional.empty();
        } catch (ArithmeticException e) {
            return Optional.empty();
        }
    }

    Predicate<int[]> condition(Syntax syntax, Map<String, String> renames) {
        if (compile(syntax, renames) instanceof Term.Truth<int[]> truth) {
            return truth.test();
        }
        throw tokens.error(syntax.token(), "this is a number, but true or false is needed here");
    }

    /** {@code what} is what a message calls the number. */
    Term<int[]> number(Syntax syntax, Map<String, String> renames, String what) {
        Term<int[]> term = compile(syntax, renames);
        tokens.require(
                !(term instanceof Term.Truth), syntax.token(), "%s is needed here, but this is true or false", what);
        return term;
    }

    Value constantValue(Syntax syntax, Map<String, String> renames) {
        Compiled found = expanding.isEmpty() ? analyse(syntax, renames) : node(syntax, renames);
        tokens.require(found.isConstant(), syntax.token(), "this must not depend on a variable");
        try {
            return found.term().valueIn(NO_VARIABLES);
        } catch (ArithmeticException e) {
            throw tokens.error(syntax.token(), "this has no value: " + e.getMessage());
        }
    }

    Value constant(Program.Constant constant) {
        return term(constant).valueIn(NO_VARIABLES);
    }

    private Compiled node(Syntax syntax, Map<String, String> renames) {
        Token token = syntax.token();
        if (++compiled > LARGEST_EXPRESSION) {
            throw tokens.error(
                    token, "with its formulas put in, an expression has more than the limit of 2,000,000 parts");
        }
        if (syntax.operands().isEmpty()) {
            return token.isNumber()
                    ? numbers.computeIfAbsent(token.text(), unused -> new Compiled(numeral(token), -1))
                    : name(token, renames);
        }
        List<Compiled> operands = syntax.operands().stream()
                .map(operand -> node(operand, renames))
                .toList();
        Operator operator = operator(syntax, renames);
        List<Term<int[]>> terms = operands.stream().map(Compiled::term).toList();
        Term<int[]> applied = new Application<>(operator, terms, site(token)).term();
        Term<int[]> term = operator.rounds() ? applied.narrowed() : applied;
        int lastVariable =
                operands.stream().mapToInt(Compiled::lastVariable).max().orElseThrow();
        if (lastVariable >= 0) {
            return new Compiled(term, lastVariable);
        }
        try {
            return new Compiled(term.frozen(NO_VARIABLES), -1);
        } catch (ArithmeticException e) {
            // It may stand on a branch that is never taken, so it fails only when it is evaluated.
            return new Compiled(term, -1);
        }
    }

    /** PRISM lets a copy of a module rename functions too, as in {@code [min=max]}. */
    private Operator operator(Syntax syntax, Map<String, String> renames) {
        Token token = syntax.token();
        String name = renames.get(token.text());
        if (name == null) {
            return Operator.of(token.text(), syntax.operands().size());
        }
        Optional<Operator> function = Operator.function(name);
        tokens.require(function.isPresent(), token, "this is renamed to %s, which is no function", name);
        String refusal = function.orElseThrow().refusal(name, syntax.operands().size());
        tokens.require(refusal.isEmpty(), token, "this is renamed, and %s", refusal);
        return function.orElseThrow();
    }

    private Term<int[]> numeral(Token token) {
        boolean surelyLong = token.text().length() <= 18 && token.text().chars().allMatch(Character::isDigit);
        return literal(new Value.Numeric(tokens.numberOf(token)), surelyLong);
    }

    private static Term<int[]> literal(Value value, boolean whole) {
        Term<int[]> term = Term.constant(value);
        return whole ? term.narrowed().frozen(NO_VARIABLES) : term;
    }

    private Compiled name(Token token, Map<String, String> renames) {
        if (token.isOneOf("true", "false")) {
            return new Compiled(literal(Value.parse(token.text()), false), -1);
        }
        if (token.isQuoted()) {
            return label(token, token.bare()).orElseThrow(() -> tokens.error(token, noLabel(token)));
        }
        String name = renames.getOrDefault(token.text(), token.text());
        Syntax formula = program.formulas.get(name);
        if (formula != null) {
            Map<String, String> within = name.equals(token.text()) ? renames : Map.of();
            return expanded(token, name, within, () -> node(formula, within));
        }
        Program.Constant constant = program.constants.get(name);
        if (constant != null) {
            return new Compiled(term(constant), -1);
        }
        Optional<Compiled> found = Optional.ofNullable(variables.get(name)).or(() -> label(token, name));
        return found.orElseThrow(() -> {
            Set<String> known = new LinkedHashSet<>(variables.keySet());
            known.addAll(program.constants.keySet());
            known.addAll(program.formulas.keySet());
            return tokens.error(token, Spelling.unknown("variable, constant or formula", name, known));
        });
    }

    private String noLabel(Token token) {
        return Set.of("init", "deadlock").contains(token.bare())
                ? "the label " + token + " is not supported inside a model, only in formulas"
                : Spelling.unknown("label or observable", token.bare(), program.labels.keySet());
    }

    /** A label, or else an observable. One that only lists a variable is not a definition of that name. */
    private Optional<Compiled> label(Token place, String name) {
        return Optional.ofNullable(program.labels.getOrDefault(name, program.observables.get(name)))
                .filter(definition ->
                        place.isQuoted() || !definition.token().text().equals(name))
                .map(definition -> expanded(place, "\"" + name + "\"", Map.of(), () -> node(definition, Map.of())));
    }

    private Term<int[]> term(Program.Constant constant) {
        String name = constant.name().text();
        Term<int[]> known = constants.get(name);
        if (known == null) {
            Value value = given.containsKey(name)
                    ? given.get(name)
                    : expanded(constant.name(), name, Map.of(), () -> written(constant));
            requireType(tokens, constant.name(), constant.type(), value);
            known = literal(value, constant.type().equals("int"));
            constants.put(name, known);
        }
        return known;
    }

    /** The type is {@code int}, {@code double} or {@code bool}, or empty if any will do. */
    static void requireType(PrismTokens tokens, Token constant, String type, Value value) {
        tokens.require(fits(type, value), constant, "the value of \"%s\" is not of its type, %s", constant, type);
    }

    static boolean fits(String type, Value value) {
        return type.isEmpty()
                || type.equals(typeOf(value))
                || (type.equals("double") && value instanceof Value.Numeric);
    }

    /** The narrowest that it fits. */
    static String typeOf(Value value) {
        boolean isInt = value instanceof Value.Numeric own
                && Rationals.isWhole(own.number())
                && own.number().abs().doubleValue() <= Integer.MAX_VALUE;
        return isInt ? "int" : value instanceof Value.Numeric ? "double" : "bool";
    }

    /** PRISM refuses a quotient in an int constant, and Storm takes it as a whole one. */
    private Value written(Program.Constant constant) {
        Syntax syntax = constant.value().orElseThrow();
        Value exact = constantValue(syntax, Map.of());
        Value value = constant.type().equals("int") ? constantValue(syntax.withWholeDivision(), Map.of()) : exact;
        if (!value.written().equals(exact.written())) {
            notes.add("the int constant " + constant.name().text() + " is " + value.written()
                    + ", by whole-number division as in Storm");
        }
        return value;
    }

    /** Expands a definition, and refuses a cycle. A formula may occur within its own renamed copy, which is no cycle. */
    private <T> T expanded(Token place, String name, Map<String, String> renames, Supplier<T> definition) {
        String key = renames.isEmpty() ? name : name + "'";
        tokens.require(expanding.add(key), place, "\"%s\" is defined in terms of itself", name.replace("\"", ""));
        tokens.require(expanding.size() <= MAX_DEPTH, place, TOO_DEEP);
        try {
            return definition.get();
        } finally {
            expanding.remove(key);
        }
    }

    private Application.Site site(Token operator) {
        return new Application.Site() {
            @Override
            public FileException mistyped(int operand, boolean needsNumber) {
                String needs =
                        needsNumber ? "a number here, but gets true or false" : "true or false here, but gets a number";
                return tokens.error(operator, "'" + operator + "' needs " + needs);
            }

            @Override
            public void approximated() {
                notes.add("a logarithm or a fractional power was computed in doubles, as PRISM does");
            }
        };
    }
}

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
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Gives the names of a program their meaning, and compiles its expressions. */
final class Scope {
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
        if (variables.put(name, new Compiled(term, index)) != null
                || program.constants.containsKey(name)
                || program.formulas.containsKey(name)) {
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
        return switch (syntax.token().text()) {
            case "&" ->
                operands.stream()
                        .flatMap(operand -> constraint(operand, renames).stream())
                        .findFirst();
            case "|" -> {
                List<Constraint> constraints = operands.stream()
                        .flatMap(operand -> constraint(operand, renames).stream())
                        .toList();
                Set<Integer> constrained =
                        constraints.stream().map(Constraint::variable).collect(Collectors.toSet());
                Set<Long> values = new HashSet<>();
                constraints.forEach(constraint -> values.addAll(constraint.values()));
                yield constraints.size() == operands.size() && constrained.size() == 1
                        ? Optional.of(new Constraint(constraints.get(0).variable(), values))
                        : Optional.empty();
            }
            case "=" ->
                equality(operands.get(0), operands.get(1), renames)
                        .or(() -> equality(operands.get(1), operands.get(0), renames));
            default -> Optional.empty();
        };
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

    Value constantValue(Syntax syntax, Map<String, String> renames) {
        Compiled found = expanding.isEmpty() ? analyse(syntax, renames) : node(syntax, renames);
        if (!found.isConstant()) {
            throw tokens.error(syntax.token(), "this must not depend on a variable");
        }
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
                    ? numbers.computeIfAbsent(token.text(), unused -> new Compiled(number(token), -1))
                    : name(token, renames);
        }
        List<Compiled> operands = syntax.operands().stream()
                .map(operand -> node(operand, renames))
                .toList();
        Operator operator = operator(syntax, renames);
        Term<int[]> applied =
                Application.of(operator, operands.stream().map(Compiled::term).toList(), new Site(token));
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
        String name = renames.get(syntax.token().text());
        if (name == null) {
            return Operator.of(syntax.token().text(), syntax.operands().size());
        }
        Operator function = Operator.function(name)
                .orElseThrow(
                        () -> tokens.error(syntax.token(), "this is renamed to " + name + ", which is no function"));
        function.refusal(name, syntax.operands().size()).ifPresent(cause -> {
            throw tokens.error(syntax.token(), "this is renamed, and " + cause);
        });
        return function;
    }

    private Term<int[]> number(Token token) {
        try {
            boolean surelyLong =
                    token.text().length() <= 18 && token.text().chars().allMatch(Character::isDigit);
            return literal(new Value.Numeric(Rationals.parse(token.text())), surelyLong);
        } catch (NumberFormatException e) {
            throw tokens.error(token, String.valueOf(e.getMessage()));
        }
    }

    private static Term<int[]> literal(Value value, boolean whole) {
        Term<int[]> term = Term.constant(value);
        return whole ? term.narrowed().frozen(NO_VARIABLES) : term;
    }

    private Compiled name(Token token, Map<String, String> renames) {
        if (token.text().equals("true") || token.text().equals("false")) {
            return new Compiled(literal(Value.parse(token.text()), false), -1);
        }
        if (token.isQuoted()) {
            return label(token, token.bare())
                    .orElseThrow(() -> tokens.error(
                            token,
                            Set.of("init", "deadlock").contains(token.bare())
                                    ? "the label " + token.text() + " is not supported inside a model, only in formulas"
                                    : "there is no label or observable " + token.text()
                                            + Spelling.hint(token.bare(), program.labels.keySet())));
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
            String hint = Spelling.hint(name, known);
            return tokens.error(token, "there is no variable, constant or formula \"" + name + "\"" + hint);
        });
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
        boolean fits = value instanceof Value.Numeric numeric
                ? type.equals("double") || (type.equals("int") && isInt(numeric.number()))
                : type.equals("bool");
        if (!fits && !type.isEmpty()) {
            throw tokens.error(constant, "the value of \"" + constant.text() + "\" is not of its type, " + type);
        }
    }

    static boolean isInt(BigFraction number) {
        return Rationals.isWhole(number) && number.abs().doubleValue() <= Integer.MAX_VALUE;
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
        if (!expanding.add(key) || expanding.size() > 200) {
            throw tokens.error(
                    place,
                    expanding.size() > 200
                            ? "definitions are nested deeper than the limit of 200"
                            : "\"" + name.replace("\"", "") + "\" is defined in terms of itself");
        }
        try {
            return definition.get();
        } finally {
            expanding.remove(key);
        }
    }

    private final class Site implements Application.Site {
        private final Token operator;

        Site(Token operator) {
            this.operator = operator;
        }

        @Override
        public FileException mistyped(int operand, boolean needsNumber) {
            return tokens.error(
                    operator,
                    "'" + operator.text() + "' needs "
                            + (needsNumber
                                    ? "a number here, but gets true or false"
                                    : "true or false here, but gets a number"));
        }

        @Override
        public void approximated() {
            notes.add("a logarithm or a fractional power was computed in doubles, as PRISM does");
        }
    }
}

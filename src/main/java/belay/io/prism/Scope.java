package belay.io.prism;

import belay.io.Notes;
import belay.model.Rationals;
import belay.model.Spelling;
import belay.model.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Gives the names of a program their meaning, and compiles its expressions. */
final class Scope {
    private static final int LARGEST_EXPRESSION = 2_000_000;

    private final Program program;
    private final Tokens tokens;
    private final Notes notes;
    private final Map<String, Value> given;
    private final Map<String, Code> variables = new LinkedHashMap<>();
    private final Map<String, Code> constants = new HashMap<>();
    private final Set<String> underWay = new HashSet<>();
    private int compiled;

    /** {@code isConstant} if it reads no variable. */
    private record Compiled(Code code, boolean isConstant) {}

    /** {@code given} holds values for constants, which take the place of any that the file has. */
    Scope(Program program, Tokens tokens, Map<String, Value> given, Notes notes) {
        this.program = program;
        this.tokens = tokens;
        this.given = given;
        this.notes = notes;
    }

    /** Variables are numbered in the order in which they are declared. */
    void declare(Tokens.Token place, String name, boolean isBoolean) {
        int index = variables.size();
        Code code = isBoolean ? new Code.Truth(state -> state[index] != 0) : new Code.Whole(state -> state[index]);
        if (variables.put(name, code) != null
                || program.constants.containsKey(name)
                || program.formulas.containsKey(name)) {
            throw tokens.error(
                    place, "\"" + name + "\" is declared twice; a copy of a module must rename each of its variables");
        }
    }

    /** Formulas are put in before names are renamed, as in PRISM. */
    Code compile(Syntax syntax, Map<String, String> renames) {
        compiled = 0;
        return node(syntax, renames).code();
    }

    Predicate<int[]> condition(Syntax syntax, Map<String, String> renames) {
        if (compile(syntax, renames) instanceof Code.Truth truth) {
            return truth.test();
        }
        throw tokens.error(syntax.token(), "this is a number, but true or false is needed here");
    }

    Value constantValue(Syntax syntax, Map<String, String> renames) {
        Compiled found = node(syntax, renames);
        if (!found.isConstant()) {
            throw tokens.error(syntax.token(), "this must not depend on a variable");
        }
        try {
            return found.code().valueIn(new int[0]);
        } catch (ArithmeticException e) {
            throw tokens.error(syntax.token(), "this has no value: " + e.getMessage());
        }
    }

    Value constant(Program.Constant constant) {
        return code(constant).valueIn(new int[0]);
    }

    private Compiled node(Syntax syntax, Map<String, String> renames) {
        Tokens.Token token = syntax.token();
        if (++compiled > LARGEST_EXPRESSION) {
            throw tokens.error(
                    token, "with its formulas put in, an expression has more than the limit of 2,000,000 parts");
        }
        if (syntax.operands().isEmpty()) {
            return token.isNumber() ? new Compiled(number(token), true) : name(token, renames);
        }
        List<Compiled> operands = syntax.operands().stream()
                .map(operand -> node(operand, renames))
                .toList();
        Code code = new Operators(
                        tokens, token, operands.stream().map(Compiled::code).toList(), notes)
                .apply();
        if (!operands.stream().allMatch(Compiled::isConstant)) {
            return new Compiled(code, false);
        }
        try {
            return new Compiled(code.frozen(), true);
        } catch (ArithmeticException e) {
            // It may stand on a branch that is never taken, so it fails only when it is evaluated.
            return new Compiled(code, true);
        }
    }

    private Code number(Tokens.Token token) {
        try {
            return literal(
                    new Value.Numeric(Rationals.parse(token.text())),
                    token.text().matches("\\d{1,18}"));
        } catch (NumberFormatException e) {
            throw tokens.error(token, String.valueOf(e.getMessage()));
        }
    }

    private static Code literal(Value value, boolean whole) {
        if (value instanceof Value.Truth truth) {
            return new Code.Truth(state -> truth.holds());
        }
        BigFraction number = ((Value.Numeric) value).number();
        return whole ? new Code.Whole(state -> number.longValue()).frozen() : new Code.Real(state -> number);
    }

    private Compiled name(Tokens.Token token, Map<String, String> renames) {
        if (token.text().equals("true") || token.text().equals("false")) {
            return new Compiled(literal(Value.parse(token.text()), false), true);
        }
        String name = program.formulas.containsKey(token.text())
                ? token.text()
                : renames.getOrDefault(token.text(), token.text());
        Syntax formula = program.formulas.get(name);
        if (formula != null) {
            return guarded(token, name, () -> node(formula, name.equals(token.text()) ? renames : Map.of()));
        }
        Program.Constant constant = program.constants.get(name);
        Code code = constant != null ? code(constant) : variables.get(name);
        if (code == null) {
            List<String> known = Stream.of(variables.keySet(), program.constants.keySet(), program.formulas.keySet())
                    .flatMap(Set::stream)
                    .toList();
            throw tokens.error(
                    token, "there is no variable, constant or formula \"" + name + "\"" + Spelling.hint(name, known));
        }
        return new Compiled(code, constant != null);
    }

    private Code code(Program.Constant constant) {
        String name = constant.name().text();
        Code known = constants.get(name);
        if (known == null) {
            Value value = given.containsKey(name)
                    ? given.get(name)
                    : guarded(
                            constant.name(),
                            name,
                            () -> constantValue(constant.value().orElseThrow(), Map.of()));
            boolean fits = value instanceof Value.Numeric numeric
                    ? constant.type().equals("double")
                            || (constant.type().equals("int")
                                    && Rationals.isWhole(numeric.number())
                                    && numeric.number().abs().doubleValue() <= Integer.MAX_VALUE)
                    : constant.type().equals("bool");
            if (!fits) {
                throw tokens.error(
                        constant.name(), "the value of \"" + name + "\" is not of its type, " + constant.type());
            }
            known = literal(value, constant.type().equals("int"));
            constants.put(name, known);
        }
        return known;
    }

    private <T> T guarded(Tokens.Token place, String name, Supplier<T> definition) {
        if (!underWay.add(name) || underWay.size() > 200) {
            throw tokens.error(
                    place,
                    underWay.size() > 200
                            ? "definitions are nested deeper than the limit of 200"
                            : "\"" + name + "\" is defined in terms of itself");
        }
        T result = definition.get();
        underWay.remove(name);
        return result;
    }
}

package belay.model.parameter;

import belay.model.GridCell;
import belay.model.Value;
import belay.model.expression.Term;
import belay.model.expression.Token;
import belay.model.parameter.GridWorld.Move;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A program in a small part of the PRISM language, which can be both written out and run. Its variables are whole numbers and truth
 * values, and every module takes part in every move. A state is the array of its variables, and is never changed. For one thread.
 */
final class MapProgram {
    private static final int LINE = 100;
    private static final String INDENT = "\n        ";

    private final List<Supplier<String>> lines = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Integer> slots = new HashMap<>();
    private final Map<String, String> definitions = new HashMap<>();
    private final Map<String, Term<int[]>> compiled = new HashMap<>();

    /** {@code declaration} is what follows its name in the text. */
    record Variable(String name, boolean isTruth, int initial, String declaration) {
        static Variable flag(String name) {
            return new Variable(name, true, 0, "bool init false");
        }

        static Variable upTo(String name, int high, int initial) {
            return new Variable(name, false, initial, "[0.." + Math.max(1, high) + "] init " + initial);
        }
    }

    /** {@code assignments} holds the name of each variable that is set, followed by its expression. */
    record Update(Weight chance, List<String> assignments) {
        static Update of(Weight chance, String... assignments) {
            return new Update(chance, List.of(assignments));
        }

        String effect() {
            return IntStream.range(0, assignments.size() / 2)
                    .mapToObj(pair -> "(" + assignments.get(2 * pair) + "'=" + assignments.get(2 * pair + 1) + ")")
                    .collect(Collectors.joining(" & "));
        }

        private String written() {
            return (chance.equals(Weight.ONE) ? "" : chance.written() + " : ") + effect();
        }
    }

    /** Begins a part of the text. */
    void explain(String... comment) {
        line("");
        Stream.of(comment).forEach(words -> line("// " + words));
    }

    void line(String text) {
        lines.add(() -> text);
    }

    void constant(String name, int value) {
        definitions.put(name, String.valueOf(value));
        line("const int " + name + " = " + value + ";");
    }

    /** It may use formulas and variables that come later. */
    void formula(String name, String expression) {
        definitions.put(name, expression);
        lines.add(() -> wrapped("formula " + name + " = " + expression + ";", " (?=[|:] )"));
    }

    void module(String name, List<Variable> own, Function<Move, List<Update>> updates) {
        guardedModule(name, own, move -> command(move, "true", updates.apply(move)));
    }

    /** With commands that are written only when the text is. */
    void guardedModule(String name, List<Variable> own, Function<Move, String> commands) {
        line("module " + name);
        for (Variable variable : own) {
            slots.put(variable.name(), variables.size());
            variables.add(variable);
            line("    " + variable.name() + " : " + variable.declaration() + ";");
        }
        Stream.of(Move.values()).forEach(move -> lines.add(() -> commands.apply(move)));
        line("endmodule");
    }

    static String command(Move move, String guard, List<Update> updates) {
        return command(move, guard, updates.stream().map(Update::written));
    }

    static String command(Move move, String guard, Stream<String> updates) {
        String head = String.format(Locale.ROOT, "    %-7s %s -> ", "[" + move.action() + "]", guard);
        return wrapped(head + updates.collect(Collectors.joining(" + ")) + ";", " (?=\\+ )");
    }

    private static String wrapped(String text, String breaks) {
        StringBuilder result = new StringBuilder();
        for (String piece : text.split(breaks, -1)) {
            boolean fits = result.length() - result.lastIndexOf("\n") + piece.length() <= LINE;
            result.append(result.isEmpty() ? "" : fits ? " " : INDENT).append(piece);
        }
        return result.toString();
    }

    boolean declares(String name) {
        return definitions.containsKey(name) || slots.containsKey(name);
    }

    String text() {
        return lines.stream().map(line -> line.get() + "\n").collect(Collectors.joining());
    }

    /** The initial state with the robot on this cell. */
    int[] initial(GridCell cell) {
        int[] state = variables.stream().mapToInt(Variable::initial).toArray();
        state[slot("x")] = cell.x();
        state[slot("y")] = cell.y();
        return state;
    }

    /** The state after updates that happen together. */
    int[] after(int[] state, List<Update> updates) {
        int[] after = state.clone();
        for (Update update : updates) {
            for (int index = 0; index < update.assignments().size(); index += 2) {
                after[slot(update.assignments().get(index))] =
                        value(update.assignments().get(index + 1), state);
            }
        }
        return after;
    }

    private int slot(String variable) {
        return Objects.requireNonNull(slots.get(variable), variable);
    }

    /** True is 1 and false is 0. */
    int value(String expression, int[] state) {
        return number(term(expression), state);
    }

    boolean isTruth(String expression) {
        return term(expression) instanceof Term.Truth;
    }

    private static int number(Term<int[]> term, int[] state) {
        if (term instanceof Term.Truth<int[]> truth) {
            return truth.test().test(state) ? 1 : 0;
        }
        return (int) ((Term.Whole<int[]>) term).value().applyAsLong(state);
    }

    private static Term<int[]> typed(boolean isTruth, ToIntFunction<int[]> value) {
        return isTruth ? new Term.Truth<>(state -> value.applyAsInt(state) != 0) : new Term.Whole<>(value::applyAsInt);
    }

    private Term<int[]> term(String expression) {
        Term<int[]> term = compiled.get(expression);
        if (term == null) {
            Term<int[]> plain = Evaluator.compile(expression, tokens -> leaf(tokens.take()));
            term = typed(plain instanceof Term.Truth, new Remembered(plain));
            compiled.put(expression, term);
        }
        return term;
    }

    private Term<int[]> leaf(Token token) {
        if (token.isOneOf("true", "false")) {
            return Term.constant(new Value.Truth(token.is("true")));
        }
        if (token.isNumber()) {
            int number = Integer.parseInt(token.text());
            return new Term.Whole<>(state -> number);
        }
        if (definitions.containsKey(token.text())) {
            return term(definitions.get(token.text()));
        }
        int slot = slot(token.text());
        return typed(variables.get(slot).isTruth(), state -> state[slot]);
    }

    /** Formulas use one another many times, so each keeps its value in the state that it was last asked about. */
    private static final class Remembered implements ToIntFunction<int[]> {
        private final Term<int[]> term;
        private int[] last = {};
        private int value;

        Remembered(Term<int[]> term) {
            this.term = term;
        }

        @Override
        public int applyAsInt(int[] state) {
            if (state != last) {
                value = number(term, state);
                last = state;
            }
            return value;
        }
    }
}

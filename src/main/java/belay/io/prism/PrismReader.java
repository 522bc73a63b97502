package belay.io.prism;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import belay.check.Work;
import belay.io.FileException;
import belay.io.Notes;
import belay.io.TextFile;
import belay.io.explicit.Assembly;
import belay.io.explicit.ExplicitState;
import belay.io.prism.NextStateGenerator.Choice;
import belay.io.prism.Program.Constant;
import belay.model.ModelSource;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Validation;
import belay.model.Value;
import belay.model.expression.Term;
import belay.model.expression.Token;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Reads a model in the PRISM language. A state is called by its variables' values, like {@code (0,true)}, and carries its
 * variables, formulas and observables for use in formulas.
 */
public final class PrismReader {
    private final PrismTokens tokens;
    private final Program program;
    private final Scope scope;
    private final NextStateGenerator generator;
    private final RewardStructures rewards;
    private final Map<IntBuffer, Integer> indices = new HashMap<>();
    private final List<int[]> states = new ArrayList<>();
    private final Map<Value, Value> shared = new HashMap<>();

    private final IdleCommands idle = new IdleCommands();
    private final CommandUse use = new CommandUse();
    /** Whether {@link #use} is filled, which takes as much memory as the model's rows. */
    private final boolean tracing;

    /**
     * A model with the commands behind its steps.
     *
     * @param idle by the number of each command that never fires, words that say so
     */
    public record Traced(Pomdp model, CommandUse use, Map<Integer, String> idle) {}

    private record Named(String name, Syntax syntax, Term<int[]> term) {}

    private PrismReader(PrismTokens tokens, Program program, Map<String, Value> given, Notes notes, boolean tracing) {
        this.tracing = tracing;
        this.tokens = tokens;
        this.program = program;
        scope = new Scope(program, tokens, given, notes);
        generator = new NextStateGenerator(program, tokens, scope, notes);
        rewards = new RewardStructures(program, tokens, scope, notes);
    }

    /** Throws a {@link FileException} with the place and the cause of the first fault, or the constants that are missing. */
    public static Pomdp read(TextFile file, Map<String, Value> given, Notes notes) {
        return read(file, given, notes, false).model();
    }

    /** The same, for an editor. Commands that never fire are in the result, and not among the notes. */
    public static Traced trace(TextFile file, Map<String, Value> given, Notes notes) {
        return read(file, given, notes, true);
    }

    private static Traced read(TextFile file, Map<String, Value> given, Notes notes, boolean tracing) {
        PrismTokens tokens = new PrismTokens(file);
        Program program = new Program(tokens, notes);
        List<String> open = names(program, constant -> constant.value().isEmpty());
        open.removeAll(given.keySet());
        if (!open.isEmpty()) {
            Token first = requireNonNull(program.constants.get(open.get(0))).name();
            throw file.missingConstants(tokens.place(first), open);
        }
        PrismReader reader = new PrismReader(tokens, program, given, notes, tracing);
        // A step can draw from one row of each module.
        Pomdp model = reader.model(notes)
                .withDividedRows(notes.gaps().times(program.modules.size()))
                .withSpecifications(PrismText.formulas(file.text()));
        Map<Integer, String> idle = reader.idle.found(reader.generator, reader.states);
        if (!tracing) {
            IdleCommands.note(idle, program.commandPlaces, file.text(), notes);
        }
        List<String> free = names(
                program,
                own -> given.containsKey(own.name().text())
                        || !namesAConstant(own.value().orElseThrow(), program));
        List<String> whole = names(program, constant -> constant.type().equals("int"));
        ModelSource source = new ModelSource.Prism(file.text(), free, whole, true);
        return new Traced(
                program.constants.isEmpty() ? model : model.withModelSource(Optional.of(source)), reader.use, idle);
    }

    private static boolean namesAConstant(Syntax syntax, Program program) {
        return program.constants.containsKey(syntax.token().text())
                || program.formulas.containsKey(syntax.token().text())
                || syntax.operands().stream().anyMatch(operand -> namesAConstant(operand, program));
    }

    private static List<String> names(Program program, Predicate<Constant> test) {
        List<String> names = new ArrayList<>(program.constants.keySet());
        names.removeIf(name -> !test.test(program.constants.get(name)));
        return names;
    }

    private Pomdp model(Notes notes) {
        Map<String, Value> constants = OrderedMaps.mapValues(program.constants, (name, own) -> scope.constant(own));
        List<Named> observables = compiled(program.observables);
        GuardIndex<Named> labels = new GuardIndex<>();
        program.labels.forEach((name, syntax) -> labels.add(
                new Named(name, syntax, new Term.Truth<>(scope.condition(syntax, Map.of()))),
                scope.constraint(syntax, Map.of())));
        if (program.type().equals("pomdp") == observables.isEmpty()) {
            notes.add(
                    observables.isEmpty()
                            ? "the POMDP declares no observables, so nothing is observed"
                            : "observables mean nothing in a " + program.type() + ", which is fully observed");
        }
        explore();
        List<Named> formulas = compiled(program.formulas);
        List<ExplicitState> explicit = new ArrayList<>();
        states.forEach(state -> explicit.add(explicit(state, labels, formulas, observables)));
        Token blamed = observables.isEmpty()
                ? PrismTokens.START
                : observables.get(0).syntax().token();
        Pomdp model = Assembly.of(explicit, 0, notes, (state, message) -> tokens.error(blamed, message));
        Set<String> declared = new LinkedHashSet<>(program.labels.keySet());
        declared.add("deadlock");
        return model.withConstants(constants)
                .withDeclaredRewards(rewards.names())
                .withFaultyRewards(rewards.faults())
                .withDeclaredLabels(List.copyOf(declared));
    }

    private List<Named> compiled(Map<String, Syntax> definitions) {
        return definitions.entrySet().stream()
                .map(entry -> new Named(entry.getKey(), entry.getValue(), scope.compile(entry.getValue(), Map.of())))
                .toList();
    }

    /** Only the states are kept in this pass, so that a model past the limit is refused in little memory. */
    private void explore() {
        discover(IntBuffer.wrap(InitialState.of(program, tokens, scope, generator.variables())));
        for (int index = 0; index < states.size(); index++) {
            Work.checkpoint();
            int[] state = states.get(index);
            List<Choice> choices = generator.choices(state, false);
            choices.forEach(choice -> choice.outcomes().keySet().forEach(this::discover));
            rewards.validate(state, choices.stream().map(Choice::action).toList());
        }
    }

    private void discover(IntBuffer state) {
        if (indices.putIfAbsent(state, states.size()) == null) {
            states.add(state.array());
        }
        if (states.size() > Validation.MAX_STATES) {
            throw tokens.error(PrismTokens.START, "the model has more than the limit of 200,000 states");
        }
    }

    private ExplicitState explicit(
            int[] state, GuardIndex<Named> labels, List<Named> formulas, List<Named> observables) {
        Work.checkpoint();
        String name = IntStream.range(0, state.length)
                .mapToObj(index -> generator.written(index, state))
                .collect(joining(",", "(", ")"));
        List<ExplicitState.Choice> choices = choices(state);
        List<String> holding = new ArrayList<>(labels.candidates(state).stream()
                .filter(label -> value(label, state).equals(new Value.Truth(true)))
                .map(Named::name)
                .toList());
        if (Arrays.equals(state, states.get(0))) {
            holding.add("init");
        }
        if (choices.isEmpty()) {
            holding.add("deadlock");
        }
        Map<String, Value> values = new LinkedHashMap<>();
        for (int index = 0; index < state.length; index++) {
            NextStateGenerator.Variable variable = generator.variables().get(index);
            Value value = variable.isBoolean()
                    ? new Value.Truth(state[index] != 0)
                    : new Value.Numeric(BigFraction.of(state[index]));
            values.put(variable.name(), share(value));
        }
        formulas.forEach(formula -> valueIfAny(formula, state).ifPresent(value -> values.put(formula.name(), value)));
        Map<String, Value> observed = new LinkedHashMap<>();
        observables.forEach(named -> observed.put(named.name(), value(named, state)));
        String observation = program.type().equals("mdp") ? name : Assembly.UNOBSERVED;
        if (program.type().equals("pomdp") && !observables.isEmpty()) {
            observation = observables.stream()
                    .map(named -> named.name() + "=" + value(named, state).written())
                    .collect(joining(","));
        }
        return new ExplicitState(
                name, holding, values, observation, choices, observed, rewards.earned(state, Optional.empty()));
    }

    /** A Markov chain picks evenly among the commands that are enabled. */
    private List<ExplicitState.Choice> choices(int[] state) {
        List<Choice> enabled = generator.choices(state, true);
        enabled.forEach(choice -> idle.fire(choice.commands()));
        if (tracing) {
            use.add(enabled.stream().map(this::step).toList());
        }
        boolean chain = program.type().equals("dtmc");
        List<ExplicitState.Choice> choices = new ArrayList<>();
        for (Choice choice : enabled) {
            if (!chain || choices.isEmpty()) {
                Map<String, BigFraction> earned = averageRewards(state, chain ? enabled : List.of(choice));
                choices.add(new ExplicitState.Choice(chain ? "" : choice.action(), new LinkedHashMap<>(), earned));
            }
            Map<Integer, BigFraction> row = choices.get(choices.size() - 1).row();
            int ways = chain ? enabled.size() : 1;
            choice.outcomes()
                    .forEach((to, mass) -> row.merge(
                            requireNonNull(indices.get(to)), ways == 1 ? mass : mass.divide(ways), BigFraction::add));
        }
        return choices;
    }

    private CommandUse.Step step(Choice choice) {
        List<Integer> targets =
                choice.outcomes().keySet().stream().map(indices::get).toList();
        return new CommandUse.Step(choice.action(), choice.commands(), targets);
    }

    private Map<String, BigFraction> averageRewards(int[] state, List<Choice> choices) {
        Map<String, BigFraction> average = new LinkedHashMap<>();
        choices.forEach(choice -> rewards.earned(state, Optional.of(choice.action()))
                .forEach((name, value) -> average.merge(name, value.divide(choices.size()), BigFraction::add)));
        return average.isEmpty() ? Map.of() : average;
    }

    private Value value(Named named, int[] state) {
        return valueIfAny(named, state)
                .orElseThrow(
                        () -> generator.fault(named.syntax().token(), state, "\"" + named.name() + "\" has no value"));
    }

    private Optional<Value> valueIfAny(Named named, int[] state) {
        try {
            return Optional.of(share(named.term().valueIn(state)));
        } catch (ArithmeticException e) {
            return Optional.empty();
        }
    }

    private Value share(Value value) {
        return shared.computeIfAbsent(value, Function.identity());
    }
}

package belay.io.prism;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import belay.check.Work;
import belay.io.FileException;
import belay.io.Notes;
import belay.model.Rationals;
import belay.model.Spelling;
import belay.model.Value;
import belay.model.expression.Term;
import belay.model.expression.Token;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A program with its commands compiled: from the values of its variables, it gives the choices. */
final class NextStateGenerator {
    private static final int MOST_OUTCOMES = 1_000_000;
    private static final int MOST_ROWS_KEPT = 1000;

    private final PrismTokens tokens;
    private final Scope scope;
    private final Notes notes;
    private final boolean hasInitBlock;
    private Notes rowNotes = new Notes();
    private final List<Variable> variables = new ArrayList<>();
    /** By the number of a command, its guard in each copy of its module. */
    private final Map<Integer, List<Predicate<int[]>>> guards = new HashMap<>();

    /** By command, the last row that summed to 1. Most commands have the same in every state, and adding fractions is slow. */
    private final Map<Integer, Map<Integer, BigFraction>> exactRows = new HashMap<>();

    private final GuardIndex<Command> unlabelled = new GuardIndex<>();

    /** For each action, the commands of each module that has it. */
    private final Map<String, Map<String, GuardIndex<Command>>> synchronised = new LinkedHashMap<>();

    /** {@code module} is empty for a global. */
    record Variable(String name, String module, boolean isBoolean, int low, int high, int initial) {}

    /** A distribution over the values of the variables, and the numbers of the commands that make it. */
    record Choice(String action, List<Integer> commands, Map<IntBuffer, BigFraction> outcomes) {}

    private record Assignment(Token place, int variable, Term<int[]> value) {}

    private record Update(Term<int[]> probability, List<Assignment> assignments) {}

    private record Command(int number, Token place, Predicate<int[]> guard, List<Update> updates) {}

    NextStateGenerator(Program program, PrismTokens tokens, Scope scope, Notes notes) {
        this.tokens = tokens;
        this.scope = scope;
        this.notes = notes;
        hasInitBlock = program.initial().isPresent();

        program.globals.forEach(variable -> declare(variable, "", Map.of()));
        program.modules.forEach(
                (name, module) -> module.variables().forEach(variable -> declare(variable, name, module.renames())));
        program.modules.forEach((name, module) -> module.commands().forEach(command -> {
            Work.checkpoint();

            Map<String, String> renames = module.renames();
            Predicate<int[]> guard = scope.condition(command.guard(), renames);
            Stream<Update> updates = command.updates().stream().map(update -> compile(update, name, renames));
            Command compiled = new Command(command.number(), command.place(), guard, updates.toList());
            guards.computeIfAbsent(command.number(), unused -> new ArrayList<>(1))
                    .add(guard);
            commandsOf(renames.getOrDefault(command.action(), command.action()), name)
                    .add(compiled, scope.constraint(command.guard(), renames));
        }));
        // Frees the syntax trees, which for a model with a command for each state take more memory than the model.
        program.modules.values().forEach(module -> module.commands().clear());
    }

    private GuardIndex<Command> commandsOf(String action, String module) {
        if (action.isEmpty()) {
            return unlabelled;
        }
        Map<String, GuardIndex<Command>> byModule =
                synchronised.computeIfAbsent(action, unused -> new LinkedHashMap<>());
        return byModule.computeIfAbsent(module, unused -> new GuardIndex<>());
    }

    List<Variable> variables() {
        return variables;
    }

    private void declare(Program.Variable variable, String module, Map<String, String> renames) {
        Token place = variable.name();
        if (hasInitBlock && variable.initial().isPresent()) {
            throw tokens.error(
                    place, "a variable cannot have an initial value of its own in a model with init … endinit");
        }
        String name = renames.getOrDefault(place.text(), place.text());
        boolean isBoolean = variable.range().isEmpty();
        int low = isBoolean ? 0 : whole(variable.range().get(0), renames, false);
        int high = isBoolean ? 1 : whole(variable.range().get(1), renames, false);
        int initial = variable.initial()
                .map(syntax -> whole(syntax, renames, isBoolean))
                .orElse(variable.unbounded() ? 0 : low);
        boolean inRange = initial >= low && initial <= high;
        tokens.require(inRange, place, "\"%s\" starts at %d, outside its range [%d..%d]", name, initial, low, high);
        scope.declare(place, name, isBoolean);
        variables.add(new Variable(name, module, isBoolean, low, high, initial));
    }

    private int whole(Syntax syntax, Map<String, String> renames, boolean isBoolean) {
        Value value = scope.constantValue(syntax, renames);
        String needed = isBoolean ? "true or false" : "a whole number within ±2,147,483,647";
        tokens.require(Scope.fits(isBoolean ? "bool" : "int", value), syntax.token(), "%s is needed here", needed);
        return value instanceof Value.Numeric own ? own.number().intValue() : ((Value.Truth) value).holds() ? 1 : 0;
    }

    private Update compile(Program.Update update, String module, Map<String, String> renames) {
        Term<int[]> probability = update.probability()
                .map(syntax -> scope.number(syntax, renames, "a probability"))
                .orElse(new Term.Whole<>(state -> 1));
        List<String> names = variables.stream().map(Variable::name).toList();
        List<Assignment> assignments = new ArrayList<>();
        for (Program.Assignment assignment : update.assignments()) {
            Token place = assignment.variable();
            String name = renames.getOrDefault(place.text(), place.text());
            int index = names.indexOf(name);
            Term<int[]> value = scope.compile(assignment.value(), renames);
            if (index < 0) {
                throw tokens.error(place, Spelling.unknown("variable", name, names));
            }
            String owner = variables.get(index).module();
            boolean own = owner.isEmpty() || owner.equals(module);
            tokens.require(own, place, "\"%s\" belongs to the module %s, so %s cannot change it", name, owner, module);
            boolean fits = variables.get(index).isBoolean() == value instanceof Term.Truth<int[]>;
            tokens.require(fits, place, "this value is not of the type of \"%s\"", name);
            boolean first = assignments.stream().noneMatch(earlier -> earlier.variable() == index);
            tokens.require(first, place, "this update sets \"%s\" twice", name);
            assignments.add(new Assignment(place, index, value));
        }
        return new Update(probability, List.copyOf(assignments));
    }

    /**
     * The unlabelled commands, and then each combination of commands that synchronise. Each state is expanded twice, so rows that
     * are normalised are noted only when {@code noting}.
     */
    List<Choice> choices(int[] state, boolean noting) {
        rowNotes = noting ? notes : new Notes();
        List<Choice> choices = new ArrayList<>();
        enabled(unlabelled, state).forEach(command -> choices.add(choice("", List.of(command), state)));
        synchronised.forEach((action, byModule) -> {
            List<List<Command>> combinations = List.of(List.of());
            for (List<Command> enabled : enabledInEach(byModule.values(), state)) {
                if (enabled.isEmpty()) {
                    return;
                }
                requireWithinLimit((long) combinations.size() * enabled.size() * 100, enabled.get(0));
                combinations = combinations.stream()
                        .flatMap(earlier -> enabled.stream()
                                .map(command -> Stream.concat(earlier.stream(), Stream.of(command))
                                        .toList()))
                        .toList();
            }
            combinations.forEach(combination -> choices.add(choice(action, combination, state)));
        });
        return choices;
    }

    private Choice choice(String action, List<Command> commands, int[] state) {
        return new Choice(action, commands.stream().map(Command::number).toList(), outcomes(commands, state));
    }

    int commandCount() {
        return guards.size();
    }

    List<Predicate<int[]>> guardsOf(int command) {
        return requireNonNull(guards.get(command));
    }

    /** If one module has no enabled command the action is blocked, and an undefined guard in another module is no error. */
    private List<List<Command>> enabledInEach(Collection<GuardIndex<Command>> modules, int[] state) {
        List<List<Command>> each = new ArrayList<>();
        List<GuardIndex<Command>> undefined = new ArrayList<>();
        for (GuardIndex<Command> commands : modules) {
            try {
                List<Command> enabled = commands.candidates(state).stream()
                        .filter(command -> command.guard().test(state))
                        .toList();
                if (enabled.isEmpty()) {
                    return List.of(enabled);
                }
                each.add(enabled);
            } catch (ArithmeticException e) {
                undefined.add(commands);
            }
        }
        // Evaluating these again throws, this time with the place of the guard.
        undefined.forEach(commands -> each.add(enabled(commands, state)));
        return each;
    }

    private List<Command> enabled(GuardIndex<Command> commands, int[] state) {
        List<Command> enabled = new ArrayList<>();
        for (Command command : commands.candidates(state)) {
            try {
                if (command.guard().test(state)) {
                    enabled.add(command);
                }
            } catch (ArithmeticException e) {
                throw fault(command.place(), state, String.valueOf(e.getMessage()));
            }
        }
        return enabled;
    }

    private Map<IntBuffer, BigFraction> outcomes(List<Command> commands, int[] state) {
        Map<IntBuffer, BigFraction> outcomes = Map.of(IntBuffer.wrap(state), BigFraction.ONE);
        Set<Integer> set = new HashSet<>();
        for (Command command : commands) {
            requireWithinLimit((long) outcomes.size() * command.updates().size() * 5, command);
            Map<IntBuffer, BigFraction> earlier = outcomes;
            Map<IntBuffer, BigFraction> later = new LinkedHashMap<>();
            try {
                probabilities(command, state)
                        .forEach((index, probability) -> earlier.forEach((before, mass) -> later.merge(
                                IntBuffer.wrap(applied(command.updates().get(index), state, before.array(), set)),
                                mass.equals(BigFraction.ONE) ? probability : mass.multiply(probability),
                                BigFraction::add)));
            } catch (ArithmeticException e) {
                throw fault(command.place(), state, String.valueOf(e.getMessage()));
            }
            command.updates()
                    .forEach(update -> update.assignments().forEach(assignment -> set.add(assignment.variable())));
            outcomes = later;
        }
        return outcomes;
    }

    private void requireWithinLimit(long count, Command command) {
        if (count > MOST_OUTCOMES) {
            throw tokens.error(
                    command.place(), "this command joins others in more ways than the limit of 200,000 states allows");
        }
    }

    /** By the index of each update that can happen. */
    private Map<Integer, BigFraction> probabilities(Command command, int[] state) {
        Map<Integer, BigFraction> row = new LinkedHashMap<>();
        for (int index = 0; index < command.updates().size(); index++) {
            BigFraction probability = command.updates().get(index).probability().numberIn(state);
            if (probability.signum() < 0) {
                throw fault(command.place(), state, "the probability " + Rationals.exact(probability) + " is negative");
            }
            if (probability.signum() > 0) {
                row.put(index, probability);
            }
        }
        if (row.equals(exactRows.get(command.number()))) {
            return row;
        }
        Map<Integer, BigFraction> checked =
                rowNotes.distribution(row, sum -> fault(command.place(), state, "the probabilities sum " + sum));
        if (checked.equals(row)) {
            // A model that is written state by state uses each command once, and would only fill the memory.
            if (exactRows.size() == MOST_ROWS_KEPT) {
                exactRows.clear();
            }
            exactRows.put(command.number(), row);
        }
        return checked;
    }

    private int[] applied(Update update, int[] state, int[] before, Set<Integer> setByOthers) {
        int[] after = before.clone();
        for (Assignment assignment : update.assignments()) {
            Variable variable = variables.get(assignment.variable());
            long value = valueOf(assignment, state);
            if (value < variable.low() || value > variable.high()) {
                String outside = ", outside its range [" + variable.low() + ".." + variable.high() + "]";
                throw fault(assignment.place(), state, "\"" + variable.name() + "\" becomes " + value + outside);
            }
            if (setByOthers.contains(assignment.variable())) {
                String cause = "two commands that move together both set \"" + variable.name() + "\"";
                throw fault(assignment.place(), state, cause);
            }
            after[assignment.variable()] = (int) value;
        }
        return after;
    }

    private long valueOf(Assignment assignment, int[] state) {
        if (assignment.value() instanceof Term.Whole<int[]> whole) {
            return whole.value().applyAsLong(state);
        }
        if (assignment.value() instanceof Term.Truth<int[]> truth) {
            return truth.test().test(state) ? 1 : 0;
        }
        BigFraction number = assignment.value().numberIn(state);
        if (!Rationals.isWhole(number)) {
            throw fault(assignment.place(), state, "the value " + Rationals.exact(number) + " is not a whole number");
        }
        return number.bigDecimalValue().longValueExact();
    }

    FileException fault(Token place, int[] state, String cause) {
        String values = IntStream.range(0, state.length)
                .mapToObj(index -> variables.get(index).name() + "=" + written(index, state))
                .collect(joining(", "));
        return tokens.error(place, cause + ", in the state " + values);
    }

    String written(int variable, int[] state) {
        int value = state[variable];
        return variables.get(variable).isBoolean() ? String.valueOf(value != 0) : String.valueOf(value);
    }
}

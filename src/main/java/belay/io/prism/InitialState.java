package belay.io.prism;

import belay.check.Work;
import belay.io.FileException;
import belay.io.prism.NextStateGenerator.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the one state that an {@code init … endinit} block allows, by trying values a variable at a time. */
final class InitialState {
    private static final int MOST_TRIES = 20_000_000;

    private final Program.Initial block;
    private final PrismTokens tokens;
    private final List<Variable> variables;
    private final Map<Integer, Set<Long>> candidates = new HashMap<>();

    /** At n, the parts of the condition that can be tested once the first n variables have values. */
    private final List<List<Predicate<int[]>>> tests = new ArrayList<>();

    private final List<int[]> found = new ArrayList<>();
    private int tries;

    private InitialState(Program.Initial block, PrismTokens tokens, Scope scope, List<Variable> variables) {
        this.block = block;
        this.tokens = tokens;
        this.variables = variables;
        IntStream.rangeClosed(0, variables.size()).forEach(given -> tests.add(new ArrayList<>()));
        for (Syntax part : block.condition().parts("&")) {
            tests.get(scope.analyse(part, Map.of()).lastVariable() + 1).add(scope.condition(part, Map.of()));
            scope.constraint(part, Map.of()).ifPresent(only -> candidates.putIfAbsent(only.variable(), only.values()));
        }
    }

    /** The values of the variables at the start, from the block if the program has one. */
    static int[] of(Program program, PrismTokens tokens, Scope scope, List<Variable> variables) {
        return program.initial().isPresent()
                ? new InitialState(program.initial().get(), tokens, scope, variables).only()
                : variables.stream().mapToInt(Variable::initial).toArray();
    }

    private int[] only() {
        extend(new int[variables.size()], 0, "");
        tokens.require(!found.isEmpty(), block.place(), "no state satisfies init … endinit");
        return found.get(0);
    }

    /** Tries the values of the variables from {@code given} on. {@code fault} is why an earlier conjunct was undefined, which is an error unless a later one is false. */
    private void extend(int[] state, int given, String fault) {
        Work.checkpoint();
        if (++tries > MOST_TRIES) {
            throw error(
                    "init … endinit takes more than the limit of 20,000,000 tries to solve; write it like x=0 & y=1");
        }
        String open = fault;
        for (Predicate<int[]> test : tests.get(given)) {
            try {
                if (!test.test(state)) {
                    return;
                }
            } catch (ArithmeticException e) {
                open = "init … endinit has no value: " + e.getMessage();
            }
        }
        String carried = open;
        if (given < state.length) {
            values(given).forEach(value -> {
                state[given] = value;
                extend(state, given + 1, carried);
            });
        } else if (!carried.isEmpty()) {
            throw error(carried);
        } else if (found.isEmpty()) {
            found.add(state.clone());
        } else {
            throw error("init … endinit is not supported for several initial states; make it hold in just one");
        }
    }

    private IntStream values(int index) {
        Variable variable = variables.get(index);
        Set<Long> listed = candidates.get(index);
        return listed == null
                ? IntStream.rangeClosed(variable.low(), variable.high())
                : listed.stream()
                        .filter(value -> value >= variable.low() && value <= variable.high())
                        .mapToInt(Math::toIntExact);
    }

    private FileException error(String message) {
        return tokens.error(block.place(), message);
    }
}

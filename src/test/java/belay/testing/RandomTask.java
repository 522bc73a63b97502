package belay.testing;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random path formula, with its meaning on a finite trace written out as the definition has it.
 *
 * @param operator a connective, a path operator, or an atom as a formula writes it
 * @param least with {@code most}, the window of a path operator; {@link #NO_END} for none
 * @param onCost whether the window is about the reward "cost", and not about steps
 */
public record RandomTask(String operator, List<RandomTask> operands, int least, int most, boolean onCost) {
    public static final int NO_END = Integer.MAX_VALUE;

    /** One position of a trace: the atoms that hold there, and the cost of the path up to it. */
    public record Position(Set<String> atoms, int cost) {}

    /** It begins with a path operator. */
    public static RandomTask of(Random random, List<String> atoms, int depth, boolean withCosts) {
        String operator = String.valueOf("XFFGGUUWR".charAt(random.nextInt(9)));
        List<RandomTask> operands = Stream.generate(() -> any(random, atoms, depth - 1, withCosts))
                .limit("XFG".contains(operator) ? 1 : 2)
                .toList();
        if (operator.equals("X") || random.nextBoolean()) {
            return new RandomTask(operator, operands, 0, NO_END, false);
        }
        int least = "WR".contains(operator) || random.nextInt(4) > 0 ? 0 : 1 + random.nextInt(2);
        boolean onCost = withCosts && random.nextInt(3) == 0;
        return new RandomTask(
                operator,
                operands,
                least,
                onCost && least > 0 && random.nextBoolean() ? NO_END : least + random.nextInt(3),
                onCost);
    }

    private static RandomTask any(Random random, List<String> atoms, int depth, boolean withCosts) {
        if (depth == 0 || random.nextInt(5) == 0) {
            RandomTask atom = new RandomTask(atoms.get(random.nextInt(atoms.size())), List.of(), 0, NO_END, false);
            return random.nextInt(3) == 0 ? new RandomTask("!", List.of(atom), 0, NO_END, false) : atom;
        }
        if (random.nextBoolean()) {
            return of(random, atoms, depth, withCosts);
        }
        String operator = List.of("!", "&", "&", "|", "=>", "<=>").get(random.nextInt(6));
        return new RandomTask(
                operator,
                Stream.generate(() -> any(random, atoms, depth - 1, withCosts))
                        .limit(operator.equals("!") ? 1 : 2)
                        .toList(),
                0,
                NO_END,
                false);
    }

    /** Joined with another, or alone. */
    public static RandomTask whole(Random random, List<String> atoms, boolean withCosts) {
        return random.nextBoolean()
                ? of(random, atoms, 3, withCosts)
                : new RandomTask(
                        List.of("&", "&", "|", "=>", "<=>").get(random.nextInt(5)),
                        List.of(of(random, atoms, 2, withCosts), of(random, atoms, 2, withCosts)),
                        0,
                        NO_END,
                        false);
    }

    public String text() {
        String range = most == NO_END
                ? (least == 0 ? "" : ">=" + least)
                : least == 0 ? "<=" + most : "[" + least + "," + most + "]";
        String written = operator + (onCost ? "{\"cost\"}" : "") + range;
        return switch (operands.size()) {
            case 0 -> operator;
            case 1 -> written + " (" + operands.get(0).text() + ")";
            default ->
                "(" + operands.get(0).text() + ") " + written + " ("
                        + operands.get(1).text() + ")";
        };
    }

    public boolean holds(List<Position> trace, int at) {
        IntPredicate left = position -> operands.get(0).holds(trace, position);
        IntPredicate right = position -> operands.get(operands.size() - 1).holds(trace, position);
        Supplier<IntStream> window = () -> IntStream.range(at, trace.size()).filter(position -> {
            int spent = onCost ? trace.get(position).cost() - trace.get(at).cost() : position - at;
            return least <= spent && spent <= most;
        });
        BooleanSupplier until = () -> window.get()
                .anyMatch(end -> right.test(end) && IntStream.range(at, end).allMatch(left));
        return switch (operator) {
            case "!" -> !left.test(at);
            case "&" -> left.test(at) && right.test(at);
            case "|" -> left.test(at) || right.test(at);
            case "=>" -> !left.test(at) || right.test(at);
            case "<=>" -> left.test(at) == right.test(at);
            case "X" -> at + 1 < trace.size() && right.test(at + 1);
            case "F" -> window.get().anyMatch(right);
            case "G" -> window.get().allMatch(right);
            case "U" -> until.getAsBoolean();
            case "W" -> until.getAsBoolean() || window.get().allMatch(left);
            case "R" ->
                window.get()
                        .allMatch(end ->
                                right.test(end) || IntStream.range(at, end).anyMatch(left));
            default -> trace.get(at).atoms().contains(operator);
        };
    }
}

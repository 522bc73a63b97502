package belay.testing;

import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Start;
import belay.model.State;
import belay.pctl.Formula;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A small random POMDP with a path formula. Probabilities are multiples of small fractions, so that ties are common.
 *
 * @param operator 'U', 'F', 'G' or 'X'; the formula's left side is the label "a" and its right side is "b"
 * @param first the first step that counts
 */
public record RandomCase(Pomdp model, char operator, int first, int horizon) {
    public RandomCase(Pomdp model, char operator, int horizon) {
        this(model, operator, 0, horizon);
    }

    public static RandomCase of(Random random) {
        List<String> states = names("s", 3 + random.nextInt(3));
        List<String> actions = names("a", random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(2));
        List<String> observations = names("z", 1 + random.nextInt(3));
        char operator = "UUUFFFGGX".charAt(random.nextInt(9));
        List<State> rows = new ArrayList<>();
        for (String name : states) {
            boolean special =
                    name.equals(states.get(states.size() - 1)) || random.nextInt(name.equals("s0") ? 25 : 8) == 0;
            List<String> labels = new ArrayList<>();
            if (random.nextInt(6) > 0) {
                labels.add("a");
            }
            if (special != (operator == 'G')) {
                labels.add("b");
            }
            rows.add(new State(
                    name,
                    labels,
                    null,
                    row(random, observations),
                    rows(random, actions, observations, 15),
                    rows(random, actions, states, 85),
                    Map.of(),
                    Map.of()));
        }
        // An unreachable state carries both labels, so that the formula always parses.
        rows.add(State.named("spare").withLabels(List.of("a", "b")).withObserve(row(random, observations)));
        Start start = random.nextInt(3) == 0 ? new Start.Drawn(row(random, states)) : new Start.At("s0");
        Map<String, List<String>> available = new LinkedHashMap<>();
        for (String observation : observations) {
            if (random.nextInt(4) == 0) {
                available.put(observation, List.copyOf(row(random, actions).keySet()));
            }
        }
        int longest = actions.size() * observations.size() > 6 ? 3 : 4;
        int horizon = random.nextInt(10) == 0 ? random.nextInt(2) : 2 + random.nextInt(longest - 1);
        return new RandomCase(
                new Pomdp("", "", actions, observations, start, available, Map.of(), rows, List.of()),
                operator,
                operator == 'X' ? 1 : horizon);
    }

    /** A case in which some rows go where they did only with a chance of 1e-6 to 1e-15, and otherwise all to one place. */
    public static RandomCase withRareEvents(Random random) {
        RandomCase plain = of(random);
        BigFraction rare = BigFraction.of(BigInteger.ONE, BigInteger.TEN.pow(6 + 3 * random.nextInt(4)));
        List<State> states = new ArrayList<>();
        for (State state : plain.model.states()) {
            Map<String, Map<String, BigFraction>> next = new LinkedHashMap<>(state.next());
            next.replaceAll((action, row) -> random.nextInt(4) == 0 ? row : rarely(row, rare, "s" + random.nextInt(2)));
            states.add(state.withNext(next));
        }
        return new RandomCase(plain.model.withStates(states), plain.operator, plain.horizon);
    }

    /** Half with rare events and half without. */
    public static RandomCase mixed(Random random) {
        return random.nextBoolean() ? withRareEvents(random) : of(random);
    }

    /** The same with an interval that starts after step 0, if it can have one. */
    public RandomCase withInterval(Random random) {
        return operator == 'X' || horizon == 0
                ? this
                : new RandomCase(model, operator, 1 + random.nextInt(horizon), horizon);
    }

    private static Map<String, BigFraction> rarely(Map<String, BigFraction> row, BigFraction rare, String usual) {
        Map<String, BigFraction> scaled = new LinkedHashMap<>(row);
        scaled.replaceAll((target, probability) -> probability.multiply(rare));
        scaled.merge(usual, BigFraction.ONE.subtract(rare), BigFraction::add);
        return scaled;
    }

    public String path() {
        String steps = first == 0 ? "<=" + horizon : "[" + first + "," + horizon + "]";
        return switch (operator) {
            case 'U' -> "\"a\" U" + steps + " \"b\"";
            case 'X' -> "X \"b\"";
            default -> operator + steps + " \"b\"";
        };
    }

    /** The formula with this after its P: {@code <=1/2} or {@code =?}. */
    public Formula formula(String bound) {
        return Formula.parse("P" + bound + " [ " + path() + " ]", new Dynamics(model));
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(index -> prefix + index).toList();
    }

    private static Map<String, Map<String, BigFraction>> rows(
            Random random, List<String> actions, List<String> outcomes, int percent) {
        Map<String, Map<String, BigFraction>> rows = new LinkedHashMap<>();
        actions.stream()
                .filter(action -> random.nextInt(100) < percent)
                .forEach(action -> rows.put(action, row(random, outcomes)));
        return rows;
    }

    private static Map<String, BigFraction> row(Random random, List<String> outcomes) {
        int parts = new int[] {1, 2, 2, 3, 4, 5, 10}[random.nextInt(7)];
        Map<String, BigFraction> row = new LinkedHashMap<>();
        for (int part = 0; part < parts; part++) {
            row.merge(outcomes.get(random.nextInt(outcomes.size())), BigFraction.of(1, parts), BigFraction::add);
        }
        return row;
    }
}

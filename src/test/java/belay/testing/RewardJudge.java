package belay.testing;

import belay.automaton.Word;
import belay.model.Pomdp;
import belay.model.Reward;
import belay.model.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** Expected rewards by their definition, over every hidden path of every string. It shares no code with the engine. */
public final class RewardJudge {
    private final Pomdp model;
    private final BruteForce paths;
    private final int horizon;
    private final BigFraction discount;

    /** The case must be one of {@link #randomCase}. */
    public RewardJudge(RandomCase problem) {
        this(problem, BigFraction.ONE);
    }

    public RewardJudge(RandomCase problem, BigFraction discount) {
        this.discount = discount;
        model = problem.model();
        paths = new BruteForce(problem);
        horizon = problem.horizon();
    }

    /** A random model with the reward "r", from −4 to 4, in which the formula decides nothing. */
    public static RandomCase randomCase(Random random) {
        RandomCase plain = RandomCase.of(random);
        Pomdp model = plain.model();
        List<State> states = new ArrayList<>();
        for (State state : model.states()) {
            Map<String, BigFraction> byAction = new LinkedHashMap<>();
            model.actions().stream()
                    .filter(action -> random.nextInt(3) > 0)
                    .forEach(action -> byAction.put(action, BigFraction.of(random.nextInt(17) - 8, 2)));
            states.add(state.withLabels(List.of())
                    .withRewards(Map.of(
                            "r",
                            random.nextInt(4) == 0
                                    ? Reward.of(BigFraction.of(random.nextInt(3)))
                                    : Reward.of(byAction))));
        }
        return new RandomCase(model.withStates(states), 'F', Math.min(3, plain.horizon()));
    }

    /** A case, its judge, and the brackets of its R operator. */
    public record Question(RandomCase problem, RewardJudge judge, String path) {}

    /** A plain sum, a discounted one, or one until a goal. */
    public static Question randomQuestion(Random random) {
        RandomCase plain = randomCase(random);
        int kind = random.nextInt(3);
        RandomCase problem = kind == 2 ? withGoals(plain, random) : plain;
        BigFraction discount = kind == 1 ? BigFraction.of(1 + random.nextInt(9), 10) : BigFraction.ONE;
        String path = List.of("C<=%d", "C<=%ddiscount=" + discount, "F<=%d \"b\"")
                .get(kind)
                .formatted(problem.horizon());
        return new Question(problem, new RewardJudge(problem, discount), " [ " + path + " ]");
    }

    /** The same with the label "b" on some states, where a path ends. */
    private static RandomCase withGoals(RandomCase problem, Random random) {
        List<State> states = problem.model().states().stream()
                .map(state ->
                        state.name().equals("spare") || random.nextInt(4) == 0 ? state.withLabels(List.of("b")) : state)
                .toList();
        return new RandomCase(problem.model().withStates(states), 'F', problem.horizon());
    }

    public BruteForce paths() {
        return paths;
    }

    /** The least or greatest expected sum over the allowed policies, for each first observation. */
    public List<BigFraction> values(Predicate<Word> allowed, boolean greatest) {
        return paths.choices(Word.EMPTY).stream()
                .map(first -> horizon == 0 ? BigFraction.ZERO : best(first, allowed, greatest))
                .toList();
    }

    public static BigFraction extreme(List<BigFraction> values, boolean greatest) {
        return values.stream()
                .reduce((one, other) -> (one.subtract(other).signum() > 0) == greatest ? one : other)
                .orElseThrow();
    }

    private BigFraction best(List<Word> choice, Predicate<Word> allowed, boolean greatest) {
        List<BigFraction> values = new ArrayList<>();
        for (Word word : choice.stream().filter(allowed).toList()) {
            BigFraction sum = BigFraction.ZERO;
            for (Map.Entry<String, BigFraction> share : paths.belief(word).entrySet()) {
                Reward reward = model.states()
                        .get(model.stateNames().indexOf(share.getKey()))
                        .rewards()
                        .get("r");
                sum = sum.add(share.getValue()
                        .multiply(paths.undecidedMass(word))
                        .multiply(reward.byAction().getOrDefault(paths.action(word.last()), reward.always())));
            }
            for (List<Word> next : word.length() < horizon ? paths.choices(word) : List.<List<Word>>of()) {
                sum = sum.add(best(next, allowed, greatest).multiply(discount));
            }
            values.add(sum);
        }
        return extreme(values, greatest);
    }
}

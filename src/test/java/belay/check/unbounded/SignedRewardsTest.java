package belay.check.unbounded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Reward;
import belay.model.State;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.testing.Models;
import belay.testing.RandomCase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Discounts, totals and negative rewards, and the controllers that come with the intervals. */
class SignedRewardsTest {
    private static Approximation solve(String text, Dynamics model, int stages) {
        AtomicInteger left = new AtomicInteger(stages);
        return Approximation.narrow(
                Formula.parse(text, model), Optional.empty(), 1e-5, stage -> left.decrementAndGet() > 0);
    }

    private static Pomdp earning(Pomdp model, Random random, int least) {
        return model.withStates(model.states().stream()
                .map(state -> state.withRewards(Map.of(
                        "r",
                        Reward.of(model.actions().stream()
                                .collect(Collectors.toMap(
                                        action -> action, action -> BigFraction.of(least + random.nextInt(5))))))))
                .toList());
    }

    /** The best of the first steps, by recursion over histories. */
    private static double best(
            Dynamics model, Map<Integer, Double> masses, int seen, int steps, double discount, int sign) {
        return sign
                * model.alphabet().choices(seen).stream()
                        .mapToDouble(symbol -> {
                            int action = model.alphabet().action(symbol);
                            Map<Integer, Map<Integer, Double>> later = new HashMap<>();
                            double now = 0;
                            for (int state : masses.keySet()) {
                                now += masses.get(state)
                                        * model.reward("r", state, action).doubleValue();
                                for (Chance to : steps > 1 ? model.next(state, action) : List.<Chance>of()) {
                                    model.observations(action, to.index())
                                            .forEach(shown -> later.computeIfAbsent(
                                                            shown.index(), unused -> new HashMap<>())
                                                    .merge(
                                                            to.index(),
                                                            masses.get(state)
                                                                    * to.probability()
                                                                            .doubleValue()
                                                                    * shown.probability()
                                                                            .doubleValue(),
                                                            Double::sum));
                                }
                            }
                            return sign
                                    * (now
                                            + discount
                                                    * later.keySet().stream()
                                                            .mapToDouble(next -> best(
                                                                    model,
                                                                    later.get(next),
                                                                    next,
                                                                    steps - 1,
                                                                    discount,
                                                                    sign))
                                                            .sum());
                        })
                        .max()
                        .orElseThrow();
    }

    /** Under a discount of 0.1, what comes after four steps is worth at most 2 · 0.1⁴ / 0.9. */
    @Property(tries = 120, seed = "44")
    void aDiscountedIntervalHoldsTheValueAtEveryStage(@ForAll Random random) {
        Dynamics model = new Dynamics(earning(RandomCase.mixed(random).model(), random, -2));
        int sign = random.nextBoolean() ? 1 : -1;
        Map<Integer, Double> start = model.origin().states().stream()
                .collect(Collectors.toMap(
                        Chance::index, first -> first.probability().doubleValue()));
        double value = sign
                * model.origin().observations().stream()
                        .mapToDouble(seen -> sign * best(model, start, seen, 4, 0.1, sign))
                        .max()
                        .orElseThrow();
        AtomicInteger stages = new AtomicInteger();
        Approximation last = Approximation.narrow(
                Formula.parse("R" + (sign > 0 ? "max" : "min") + "=? [ Cdiscount=0.1 ]", model),
                Optional.empty(),
                1e-5,
                stage -> {
                    assertThat(value)
                            .isBetween(
                                    stage.interval().low() - 2.3e-4,
                                    stage.interval().high() + 2.3e-4);
                    return stages.incrementAndGet() < 14;
                });
        assertThat(last.interval().high() - last.interval().low()).isLessThan(1e-3);
    }

    /** The controller also shows that the optimistic end is not below a value that can be had. */
    @Property(tries = 160, seed = "45")
    void theControllerAchievesWhatIsSaidOfIt(@ForAll Random random) {
        String path = List.of("Cdiscount=0.9", "C", "F b", "P").get(random.nextInt(4));
        Pomdp plain = earning(RandomCase.of(random).model(), random, -random.nextInt(5));
        Dynamics model = new Dynamics(path.equals("Cdiscount=0.9") ? plain : ending(plain, path.equals("P")));
        int sign = random.nextBoolean() ? 1 : -1;
        String extreme = sign > 0 ? "max" : "min";
        Approximation found = solve(
                path.equals("P") ? "P" + extreme + "=? [ F b ]" : "R" + extreme + "=? [ " + path + " ]",
                model,
                1 + random.nextInt(9));
        Approximation.Controller controller = found.controller().orElseThrow();
        ControllerJudge judge =
                new ControllerJudge(model, path.contains("0.9") ? 0.9 : 1, !path.equals("P"), !path.startsWith("C"));
        double value = sign
                * model.origin().observations().stream()
                        .mapToDouble(seen ->
                                sign * judge.value(controller.supervisor().dfa(), seen, 220))
                        .max()
                        .orElseThrow();
        assertThat(sign * (value - controller.achieved())).as(path).isGreaterThan(-1e-7);
        assertThat(value)
                .as(path)
                .isBetween(
                        found.interval().low() - 1e-3 * (1 + Math.abs(value)) - (sign > 0 ? width(found) : 0),
                        found.interval().high() + 1e-3 * (1 + Math.abs(value)) + (sign < 0 ? width(found) : 0));
        assertThat(sign
                        * ((sign > 0
                                        ? found.interval().high()
                                        : found.interval().low())
                                - value))
                .as(path)
                .isGreaterThan(-1e-7);
    }

    private static double width(Approximation found) {
        return (found.interval().high() - found.interval().low()) / 50;
    }

    /** Each step ends the run with probability 0.1, in the state "spare". Unless {@code others} may have the label "b" too, only that has. */
    private static Pomdp ending(Pomdp model, boolean others) {
        List<State> states = new ArrayList<>();
        for (State state : model.states()) {
            Map<String, Map<String, BigFraction>> next = new LinkedHashMap<>();
            for (String action : model.actions()) {
                Map<String, BigFraction> row =
                        new LinkedHashMap<>(state.next().getOrDefault(action, Map.of(state.name(), BigFraction.ONE)));
                row.replaceAll((target, chance) -> chance.multiply(BigFraction.of(9, 10)));
                row.merge("spare", BigFraction.of(1, 10), BigFraction::add);
                next.put(action, row);
            }
            boolean isEnd = state.name().equals("spare");
            List<String> labels = (others ? state.name().equals("s2") : isEnd) ? List.of("b") : List.of();
            states.add(state.withNext(next).withLabels(labels).withRewards(isEnd ? Map.of() : state.rewards()));
        }
        return model.withStates(states);
    }

    /** Ending each step with 0.1 is a discount of 0.9, so three different reductions must meet. */
    @Property(tries = 40, seed = "46")
    void aTotalThatEndsByChanceIsADiscountedSum(@ForAll Random random) {
        Pomdp plain = earning(RandomCase.of(random).model(), random, -random.nextInt(5));
        String query = random.nextBoolean() ? "Rmax=? " : "Rmin=? ";
        Enclosure discounted =
                solve(query + "[ Cdiscount=0.9 ]", new Dynamics(plain), 8).interval();
        for (String path : List.of("[ C ]", "[ F b ]")) {
            Enclosure total =
                    solve(query + path, new Dynamics(ending(plain, false)), 8).interval();
            assertThat(total.low()).isLessThanOrEqualTo(discounted.high());
            assertThat(total.high()).isGreaterThanOrEqualTo(discounted.low()).isLessThan(total.low() + 1);
        }
    }

    /** In "here", "stay" earns the first amount and loops, and "leave" earns the second and leads to "there", which earns the third and ends. */
    @ParameterizedTest
    @CsvSource({
        "1, 2, 0, max, Infinity", "1, 2, 0, min, 2", "0, 2, 1, max, 3", "0, 2, 1, min, 0", "-1, -2, 0, max, -2",
                "-1, -2, 0, min, -Infinity",
        "0, -2, 0, max, 0", "0, -2, 0, min, -2", "-1, 5, -1, max, 4", "-1, 5, -1, min, -Infinity", "1, -5, 1, min, -4",
                "1, -5, 1, max, Infinity"
    })
    void aTotalMayLoopForEver(int stay, int leave, int there, String extreme, double value) {
        Approximation found = solve("R" + extreme + "=? [ C ]", loop(stay, leave, there), 100);
        assertThat(value).isBetween(found.interval().low(), found.interval().high());
        assertThat(found.interval().isExact()
                        || found.interval().high() - found.interval().low() < 1e-3)
                .isTrue();
        double achieved = found.controller().orElseThrow().achieved();
        assertThat(achieved == value || Math.abs(achieved - value) < 1e-3)
                .as("%s", achieved)
                .isTrue();
    }

    private static Dynamics loop(int stay, int leave, int there) {
        return Models.of("""
                'actions': ['stay', 'leave'], 'observations': ['z'], 'initial': 'here', 'states': [
                {'name': 'here', 'observe': {'z': 1}, 'next': {'leave': {'there': 1}}, 'rewards': {'r': {'stay': %d, 'leave': %d}}},
                {'name': 'there', 'observe': {'z': 1}, 'next': {'stay': {'end': 1}, 'leave': {'end': 1}}, 'rewards': {'r': %d}},
                {'name': 'end', 'observe': {'z': 1}}]""".formatted(stay, leave, there));
    }

    @Test
    void aSumThatIsNotDefinedIsRefused() {
        Dynamics both = new Dynamics(Models.of("""
                'actions': ['up', 'down'], 'observations': ['z'], 'initial': 's',
                'states': [{'name': 's', 'observe': {'z': 1}, 'rewards': {'r': {'up': 1, 'down': -1}}}]""").model());
        assertThatThrownBy(() -> solve("Rmax=? [ C ]", both, 1))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining("not defined");
        assertThatThrownBy(() -> solve("Rmax=? [ F end ]", loop(0, -1, 0), 1))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining("could miss the target");
        assertThatThrownBy(() -> solve("Rmax=? [ C ]", loop(0, -1, 3), 1))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining("idle");
    }
}

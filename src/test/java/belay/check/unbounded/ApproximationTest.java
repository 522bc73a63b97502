package belay.check.unbounded;

import static org.assertj.core.api.Assertions.assertThat;

import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Reward;
import belay.model.Start;
import belay.model.State;
import belay.pctl.Formula;
import belay.testing.BruteForce;
import belay.testing.RandomCase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class ApproximationTest {
    private static final double PRECISION = 1e-4;

    /** Half of its rewards are 0, so that a policy can idle for nothing. */
    private static Pomdp rewarded(Pomdp model, Random random) {
        List<State> states = new ArrayList<>();
        for (State state : model.states().subList(0, model.states().size() - 1)) {
            Map<String, BigFraction> earned = new LinkedHashMap<>();
            model.actions()
                    .forEach(action -> earned.put(action, BigFraction.of(Math.max(0, random.nextInt(7) - 3), 3)));
            boolean isGoal = states.size() == model.states().size() - 2;
            boolean isTrap = states.size() == 1 && random.nextBoolean();
            states.add((isTrap ? state.withNext(Map.of()) : state)
                    .withLabels(isGoal ? List.of("b") : List.of())
                    .withRewards(Map.of("r", Reward.of(earned))));
        }
        return model.withStates(states).withStart(new Start.At("s0")).withAvailable(Map.of());
    }

    private static Pomdp fullyObserved(Pomdp model) {
        return model.withObservations(model.stateNames())
                .withStates(model.states().stream()
                        .map(state -> state.withObserve(Map.of(state.name(), BigFraction.ONE))
                                .withObserveAfter(Map.of()))
                        .toList());
    }

    private static Enclosure narrowed(String text, Dynamics dynamics, int stages) {
        AtomicInteger left = new AtomicInteger(stages);
        return Approximation.narrow(
                        Formula.parse(text, dynamics), Optional.empty(), PRECISION, stage -> left.decrementAndGet() > 0)
                .interval();
    }

    /** Negative if the end is below the value. */
    private static int compare(double end, Optional<BigFraction> value) {
        return Double.isInfinite(end) || value.isEmpty()
                ? Boolean.compare(Double.isInfinite(end), value.isEmpty())
                : BigFraction.from(end).subtract(value.get()).signum();
    }

    private static void assertHolds(Enclosure found, Optional<BigFraction> value) {
        assertThat(compare(found.low(), value))
                .as("%s from below %s", found, value)
                .isNotPositive();
        assertThat(compare(found.high(), value))
                .as("%s from above %s", found, value)
                .isNotNegative();
    }

    @Property(tries = 300, seed = "41")
    void onAnMdpEveryExtremeIsHeldToThePrecision(@ForAll Random random) {
        Pomdp model = fullyObserved(rewarded(RandomCase.of(random).model(), random));
        Dynamics dynamics = new Dynamics(model);
        for (String measure : List.of("P", "R")) {
            List<Optional<BigFraction>> values = new MemorylessJudge(model).values(measure.equals("R"));
            for (String extreme : List.of("min", "max")) {
                Optional<BigFraction> expected = values.get(extreme.equals("min") ? 0 : values.size() - 1);
                Enclosure found = narrowed(measure + extreme + "=? [ F b ]", dynamics, 100);
                assertHolds(found, expected);
                assertThat(found.isWithin(PRECISION)).as("%s", found).isTrue();
                if (measure.equals("P")) {
                    assertHolds(
                            narrowed("P" + (extreme.equals("min") ? "max" : "min") + "=? [ G !b ]", dynamics, 100),
                            expected.map(BigFraction.ONE::subtract));
                }
                Statistics.collect(measure + extreme + (found.isExact() ? " exact" : ""));
            }
        }
        Statistics.coverage(seen -> Stream.of("Pmin", "Pmax", "Rmin", "Rmax")
                .forEach(kind -> seen.check(kind).count(count -> count >= 5)));
    }

    /** A hidden fuse that burns down ends every run, so the brute-force value at that horizon is the value. Only some stages are run, which leaves a frontier. */
    @Property(tries = 150, seed = "42")
    void onAPomdpEveryStageHoldsTheValue(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        Assume.that(problem.operator() == 'F' || problem.operator() == 'U');
        Dynamics fused = new Dynamics(fused(problem.model(), problem.horizon()));
        for (boolean greatest : List.of(false, true)) {
            List<BigFraction> values = new BruteForce(problem).values(BruteForce.ANY, greatest);
            Optional<BigFraction> expected = Optional.of(greatest ? Collections.max(values) : Collections.min(values));
            String text =
                    "P" + (greatest ? "max" : "min") + "=? [ " + (problem.operator() == 'F' ? "F" : "a U") + " b ]";
            Approximation last =
                    Approximation.narrow(Formula.parse(text, fused), Optional.empty(), PRECISION, stage -> {
                        assertHolds(stage.interval(), expected);
                        return true;
                    });
            assertThat(last.isWithin(PRECISION)).isTrue();
        }
    }

    private static Pomdp fused(Pomdp model, int steps) {
        List<State> states = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            for (State state : model.states()) {
                Map<String, Map<String, BigFraction>> next = new LinkedHashMap<>();
                for (String action : step < steps ? model.actions() : List.<String>of()) {
                    next.put(
                            action,
                            at(step + 1, state.next().getOrDefault(action, Map.of(state.name(), BigFraction.ONE))));
                }
                states.add(state.withName(state.name() + "@" + step).withNext(next));
            }
        }
        return model.withStates(states)
                .withStart(
                        model.start() instanceof Start.At first
                                ? new Start.At(first.state() + "@0")
                                : new Start.Drawn(at(0, model.start().distribution())));
    }

    private static Map<String, BigFraction> at(int step, Map<String, BigFraction> row) {
        Map<String, BigFraction> moved = new LinkedHashMap<>();
        row.forEach((name, chance) -> moved.put(name + "@" + step, chance));
        return moved;
    }

    /** With cycles there is no closed form, but no controller beats one that sees the state, and each constant action is a controller. */
    @Property(tries = 60, seed = "43")
    void withCyclesTheIntervalAgreesWithSeeingEverythingAndWithSeeingNothing(@ForAll Random random) {
        Pomdp model = rewarded(RandomCase.of(random).model(), random);
        for (String measure : List.of("P", "R")) {
            List<Optional<BigFraction>> seeing = new MemorylessJudge(model).values(measure.equals("R"));
            Enclosure least = narrowed(measure + "min=? [ F b ]", new Dynamics(model), 4);
            Enclosure greatest = narrowed(measure + "max=? [ F b ]", new Dynamics(model), 4);
            assertThat(compare(least.high(), seeing.get(0))).isNotNegative();
            assertThat(compare(greatest.low(), seeing.get(seeing.size() - 1))).isNotPositive();
            for (String action : model.actions()) {
                Optional<BigFraction> blind = new MemorylessJudge(model.withActions(List.of(action)))
                        .values(measure.equals("R"))
                        .get(0);
                assertThat(compare(least.low(), blind)).isNotPositive();
                assertThat(compare(greatest.high(), blind)).isNotNegative();
            }
            assertThat(List.of(least, greatest)).allMatch(found -> found.low() <= found.high());
        }
    }

    /** The walk leaves its middle with probability 2^-19 at each try, to either side alike. Values that merely stop changing say about 0. */
    @Example
    void aChainThatFoolsPlainIterationIsNeverAnsweredWrongly() {
        Dynamics chain = new Dynamics(ModelFormat.read(
                        TextFile.of(
                                "m",
                                "dtmc module m x:[0..40] init 20; [] x=20 -> 0.5:(x'=19)+0.5:(x'=21); [] x>0 & x<20 -> 0.5:(x'=x-1)+0.5:(x'=20); [] x>20 & x<40 -> 0.5:(x'=x+1)+0.5:(x'=20); endmodule"),
                        Map.of(),
                        Optional.empty())
                .model());
        assertHolds(narrowed("P=? [ F x=0 ]", chain, 1), Optional.of(BigFraction.of(1, 2)));
        assertThat(narrowed("P=? [ F x=0 | x=40 ]", chain, 1)).isEqualTo(new Enclosure(1, 1));
    }

    /** Listening for ever makes the right door as sure as one likes, so the beliefs never close. */
    @Example
    void theTigerIsEscapedAlmostSurely() {
        Dynamics tiger = new Dynamics(
                ModelFormat.read(Path.of("sample-models/tiger.json"), Map.of()).model());
        Enclosure found = narrowed("Pmax=? [ F free ]", tiger, 100);
        assertThat(found.high()).isEqualTo(1);
        assertThat(found.low()).isBetween(1 - PRECISION, Math.nextDown(1.0));
    }
}

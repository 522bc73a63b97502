package belay.check.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.check.ClosedLoop;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.check.Widener;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.BoundsSearch;
import belay.check.product.BeliefMdp;
import belay.check.qualitative.WinningRegion;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import belay.pctl.monitor.PathMonitor;
import belay.testing.RandomCase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Random monitors that read states, actions and observations, in every engine, against a sum over the model's own paths. */
class MonitorPropertyTest {
    private static final int BAD = 3;
    private static final int FINE = 4;

    /** Three undecided states, and two sinks. */
    private record RandomMonitor(int[] draws) implements PathMonitor {
        @Override
        public int stateCount() {
            return FINE + 1;
        }

        @Override
        public int start(int modelState, int observation) {
            return draws[4 * modelState + observation] % BAD;
        }

        @Override
        public int next(int state, int from, int action, int modelState, int observation) {
            if (state >= BAD) {
                return state;
            }
            int draw = draws[((state * 3 + action) * 6 + modelState) * 4 + observation];
            return draw <= FINE ? draw : state;
        }

        boolean rejects(int state) {
            return state == BAD || (state < BAD && draws[draws.length - 1 - state] % 2 == 0);
        }
    }

    private record Path(int state, int monitor, BigFraction mass) {}

    private record Problem(RandomCase source, Dynamics model, RandomMonitor monitor, Objective objective) {
        static Problem of(Random random) {
            RandomCase source = RandomCase.of(random);
            Dynamics model = new Dynamics(source.model());
            RandomMonitor monitor = new RandomMonitor(
                    random.ints(220, 0, 6 + random.nextInt(30)).toArray());
            int states = model.stateCount();
            List<Objective.Fate> fates = IntStream.range(0, states * monitor.stateCount())
                    .mapToObj(state -> switch (state / states) {
                        case BAD -> Objective.Fate.BAD;
                        case FINE -> Objective.Fate.FINE;
                        default -> Objective.Fate.UNDECIDED;
                    })
                    .toList();
            return new Problem(
                    source,
                    model,
                    monitor,
                    Objective.of(
                            Math.min(3, source.horizon()),
                            monitor,
                            fates,
                            state -> monitor.rejects(state / states),
                            false));
        }

        /** By first observation, the bad mass if {@code pick} combines the values of the actions. */
        List<BigFraction> values(Function<List<BigFraction>, BigFraction> pick) {
            return model.origin().observations().stream()
                    .map(seen -> value(
                            model.origin().states().stream()
                                    .map(first -> new Path(
                                            first.index(), monitor.start(first.index(), seen), first.probability()))
                                    .toList(),
                            seen,
                            objective.horizon(),
                            pick))
                    .toList();
        }

        private BigFraction value(
                List<Path> paths, int observation, int stepsLeft, Function<List<BigFraction>, BigFraction> pick) {
            if (stepsLeft == 0) {
                return Rationals.sum(paths.stream()
                        .filter(path -> monitor.rejects(path.monitor()))
                        .map(Path::mass)
                        .toList());
            }
            return pick.apply(model.alphabet().choices(observation).stream()
                    .map(symbol ->
                            Rationals.sum(extended(paths, model.alphabet().action(symbol)).entrySet().stream()
                                    .map(seen -> value(seen.getValue(), seen.getKey(), stepsLeft - 1, pick))
                                    .toList()))
                    .toList());
        }

        private Map<Integer, List<Path>> extended(List<Path> paths, int action) {
            Map<Integer, List<Path>> longer = new TreeMap<>();
            for (Path path : paths) {
                for (Chance to : model.next(path.state(), action)) {
                    for (Chance seen : model.observations(action, to.index())) {
                        longer.computeIfAbsent(seen.index(), unused -> new ArrayList<>())
                                .add(new Path(
                                        to.index(),
                                        monitor.next(path.monitor(), path.state(), action, to.index(), seen.index()),
                                        path.mass().multiply(to.probability()).multiply(seen.probability())));
                    }
                }
            }
            return longer;
        }
    }

    @Property(tries = 150, seed = "31")
    void everySolverFindsTheExtremes(@ForAll Random random) {
        Problem problem = Problem.of(random);
        List<BigFraction> least = problem.values(Collections::min);
        BigFraction promised = Collections.max(least);
        BigFraction greatest = Collections.max(problem.values(Collections::max));
        ExactChecker checker = new ExactChecker(problem.model(), problem.objective());

        assertThat(checker.check().safest().badMass()).isEqualTo(Collections.min(least));
        assertThat(checker.check().safest().guaranteedBadMass()).isEqualTo(promised);
        assertThat(checker.check().worst().badMass()).isEqualTo(greatest);
        assertThat(Rationals.sum(checker.check()
                        .worst()
                        .evidence(Optional.empty())
                        .map(Evidence::weight)
                        .toList()))
                .isEqualTo(greatest);

        BoundsSearch search = new BoundsSearch(problem.model(), problem.objective());
        search.refine();
        Bounds bounds = search.bounds();
        assertThat(promised)
                .isBetween(bounds.promised().low(), bounds.promised().high());
        assertThat(greatest)
                .isBetween(bounds.greatest().low(), bounds.greatest().high());

        int horizon = problem.objective().horizon();
        Optional<Supervisor> sure =
                WinningRegion.of(problem.model(), problem.objective(), horizon).greatestSupervisor();
        assertThat(sure.isPresent()).isEqualTo(promised.signum() == 0);
        sure.ifPresent(supervisor ->
                assertThat(checker.check(supervisor).worst().badMass().signum()).isZero());

        AlphaVectors vectors = new AlphaVectors(checker.pomdp(), OptimisationDirection.MINIMISE);
        vectors.runUpTo(Long.MAX_VALUE);
        List<BeliefMdp.Initial> roots = checker.beliefs().mdp().roots();
        for (int first = 0; horizon > 0 && vectors.covers(horizon) && first < roots.size(); first++) {
            BeliefMdp.Initial root = roots.get(first);
            assertThat(Collections.min(IntStream.of(checker.pomdp().offeredActions()[root.observation()])
                            .mapToObj(action -> vectors.value(root.belief(), action, horizon))
                            .toList()))
                    .isEqualTo(least.get(first));
        }
    }

    @Property(tries = 60, seed = "32")
    void theForwardPassAndSimulationFollowTheMonitor(@ForAll Random random) {
        Problem problem = Problem.of(random);
        ExactChecker checker = new ExactChecker(problem.model(), problem.objective());
        ClosedLoop loop = ClosedLoop.of(checker, checker.allowingAll(), ClosedLoop.Driver.RANDOM);

        assertThat(problem.model().origin().observations().stream()
                        .map(first -> Rationals.sum(loop.badMassByStep(first))))
                .containsExactlyElementsOf(
                        problem.values(own -> Rationals.sum(own).divide(own.size())));
        assertThat(loop.simulate(2000, 1).estimate())
                .isCloseTo(loop.probability().doubleValue(), within(0.05));

        ClosedLoop sampled =
                ClosedLoop.sampled(checker, checker.allowingAll(), ClosedLoop.Driver.WORST, new Sampling(5000, 1));
        assertThat(Rationals.sum(sampled.badMassByStep(
                                problem.model().origin().observations().get(0)))
                        .doubleValue())
                .isCloseTo(problem.values(Collections::max).get(0).doubleValue(), within(0.1));
    }

    @Property(tries = 60, seed = "33")
    void aWidenedSupervisorIsSoundAndMaximal(@ForAll Random random) {
        Problem problem = Problem.of(random);
        BigFraction budget = Collections.max(problem.values(Collections::min))
                .add(Collections.max(problem.values(Collections::max)))
                .divide(2);
        Bound bound = problem.source()
                .formula("<=" + Rationals.fraction(budget))
                .requirement()
                .bound()
                .orElseThrow();
        ExactChecker checker = new ExactChecker(problem.model(), problem.objective());

        Supervisor widened = new Widener(checker, bound).widen(Optional.empty()).supervisor();

        assertThat(checker.check(widened).worst().badMass()).isLessThanOrEqualTo(budget);
        assertThat(checker.isMaximal(widened, bound)).isTrue();
    }
}

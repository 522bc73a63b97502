package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.analysis.BoundFindings;
import belay.analysis.Causes;
import belay.analysis.Findings;
import belay.analysis.HorizonSearch;
import belay.analysis.Task;
import belay.automaton.Word;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Start;
import belay.model.State;
import belay.pctl.Formula;
import belay.testing.BruteForce;
import belay.testing.RandomCase;
import belay.testing.RandomRequirement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

/** Judged by listing every deterministic policy of a small model. */
class JointDiagnosisPropertyTest {
    /** The bounds of a conjunction, each with its judge. */
    private static List<RandomRequirement> judged(String text, Pomdp model, List<RandomRequirement> like) {
        List<RandomRequirement> bounds = new ArrayList<>();
        for (Formula part : Formula.parse(text, new Dynamics(model)).conjuncts()) {
            RandomRequirement old = like.get(bounds.size());
            RandomCase problem = new RandomCase(model, old.problem().operator(), part.horizon());
            bounds.add(new RandomRequirement(problem, new BruteForce(problem), part, old.upper()));
        }
        return bounds;
    }

    /** What each policy guarantees; nothing if they are too many. */
    private static Optional<List<List<BigFraction>>> values(List<RandomRequirement> bounds) {
        BruteForce longest = Collections.max(
                        bounds, Comparator.comparingInt(own -> own.problem().horizon()))
                .judge();
        return longest.horizon() > 3
                ? Optional.empty()
                : ConjunctionPropertyTest.policies(longest, Word.EMPTY)
                        .map(all -> all.stream()
                                .map(policy -> bounds.stream()
                                        .map(bound -> bound.worstCase(policy::contains))
                                        .toList())
                                .toList());
    }

    private static boolean keeps(List<RandomRequirement> bounds, List<BigFraction> values) {
        return IntStream.range(0, bounds.size())
                .allMatch(index -> bounds.get(index).bound().isMetBy(values.get(index)));
    }

    private static Optional<Boolean> canHold(List<RandomRequirement> bounds) {
        return values(bounds).map(all -> all.stream().anyMatch(values -> keeps(bounds, values)));
    }

    /** Each observation also names the state. */
    private static Pomdp revealing(Pomdp model) {
        List<String> observations = new ArrayList<>();
        Map<String, List<String>> available = new LinkedHashMap<>();
        List<State> states = new ArrayList<>();
        for (State state : model.states()) {
            UnaryOperator<Map<String, BigFraction>> named = row -> row.entrySet().stream()
                    .collect(Collectors.toMap(seen -> seen.getKey() + state.name(), Map.Entry::getValue));
            model.observations().forEach(seen -> observations.add(seen + state.name()));
            model.available().forEach((seen, actions) -> available.put(seen + state.name(), actions));
            Map<String, Map<String, BigFraction>> after = new LinkedHashMap<>(state.observeAfter());
            after.replaceAll((action, row) -> named.apply(row));
            states.add(state.withObserve(named.apply(state.observe())).withObserveAfter(after));
        }
        return new Pomdp("", "", model.actions(), observations, model.start(), available, Map.of(), states, List.of());
    }

    @Property(tries = 200, seed = "62")
    void blameEvidenceAndRepairsAgreeWithEveryPolicy(@ForAll Random random) {
        RandomCase problem =
                new RandomCase(random.nextInt(3) == 0 ? RandomCase.of(random).model() : guessing(random), 'F', 2);
        List<RandomRequirement> bounds = Stream.generate(() -> tight(another(problem, random), random))
                .limit(random.nextInt(5) == 0 ? 3 : 2)
                .toList();

        String text = bounds.stream().map(bound -> bound.formula().text()).collect(Collectors.joining(" & "));
        boolean eachAlone = bounds.stream().allMatch(RandomRequirement::isAchievable);
        if ((eachAlone || random.nextInt(3) == 0) && canHold(bounds).equals(Optional.of(false))) {
            BoundFindings found =
                    (BoundFindings) Findings.begin(Formula.parse(text, new Dynamics(problem.model())), Task.NO_TIMEOUT);
            assertCauses(found.causes(), bounds);
            HorizonSearch near = new HorizonSearch(
                    List.of(),
                    found.horizons().pending().stream()
                            .filter(move -> move.steps() < 2)
                            .toList());
            found = new BoundFindings(
                    found.causes(), found.stage(), near, found.cost(), found.levers(), found.candidates());
            while (found.levers().size() < 3 && !found.isComplete()) {
                found = found.advanced();
            }
            assertRepairs(found, bounds);
        }
        Statistics.coverage(seen -> Stream.of("SENSING", "DYNAMICS", "horizon", "lever")
                .forEach(kind -> seen.check(kind).count(count -> count >= 2)));
    }

    private static void assertCauses(Causes causes, List<RandomRequirement> bounds) {
        assertThat(causes.isImpossible()).isTrue();
        List<BigFraction> closest = List.copyOf(causes.closest().values().values());
        assertThat(values(bounds).orElseThrow()).contains(closest);
        for (int index = 0; index < bounds.size(); index++) {
            Causes.Part part = causes.parts().get(index);
            RandomRequirement bound = bounds.get(index);
            assertThat(part.value()).isEqualTo(closest.get(index)).isEqualTo(bound.worstCase(part.policy()::accepts));
            assertThat(Rationals.sum(part.diagnosis().badMassByStep())).isEqualTo(part.badMass());
            if (!part.diagnosis().objective().undecidedIsBad()) {
                part.evidence().stream()
                        .filter(piece -> !piece.word().isEmpty())
                        .forEach(piece -> assertThat(piece.weight())
                                .isEqualTo(bound.judge().weight(piece.word(), bound.upper())));
            }
        }
        Pomdp model = causes.formula().model();
        // A drawn start would be revealed as a first observation, which is not averaged over.
        if (model.start() instanceof Start.At) {
            canHold(judged(causes.formula().text(), revealing(model), bounds)).ifPresent(sighted -> {
                assertThat(causes.blame()).contains(sighted ? Causes.Blame.SENSING : Causes.Blame.DYNAMICS);
                assertThat(causes.withFullSight().orElseThrow().keeps()).isEqualTo(sighted);
                assertThat(values(judged(causes.formula().text(), revealing(model), bounds))
                                .orElseThrow())
                        .contains(List.copyOf(
                                causes.withFullSight().orElseThrow().values().values()));
                Statistics.collect(causes.blame().orElseThrow().name());
            });
        }
    }

    private static void assertRepairs(BoundFindings found, List<RandomRequirement> bounds) {
        Pomdp model = found.formula().model();
        assertThat(found.causes().joint().orElseThrow().rebounds())
                .isNotEmpty()
                .allSatisfy(rebound -> assertThat(canHold(judged(rebound.formula(), model, bounds)))
                        .contains(true));
        for (HorizonSearch.Tried tried : found.horizons().tried()) {
            boolean nearerWorks = found.horizons().repairs().stream()
                    .anyMatch(other -> other.move().bounds().equals(tried.move().bounds())
                            && Math.abs(other.move().steps()) <= tried.move().steps()
                            && !other.equals(tried));
            canHold(judged(tried.formula(), model, bounds))
                    .filter(unused -> !nearerWorks)
                    .ifPresent(works -> {
                        assertThat(tried.repair().isPresent())
                                .as(tried.formula())
                                .isEqualTo(works);
                        Statistics.collect(works ? "horizon" : "no horizon");
                    });
        }
        for (BoundFindings.Pulled pulled : found.levers()) {
            List<RandomRequirement> changed =
                    judged(found.formula().text(), pulled.lever().applyTo(model), bounds);
            assertThat(values(changed).orElseThrow())
                    .contains(List.copyOf(pulled.closest().values().values()));
            assertThat(canHold(changed)).contains(pulled.closest().keeps());
            Statistics.collect(pulled.closest().keeps() ? "lever" : "no lever");
        }
    }

    /** Most bounds are as tight as they can be alone, or a little tighter, so that conflicts and sensing matter. */
    private static RandomRequirement tight(RandomRequirement drawn, Random random) {
        List<BigFraction> safest = drawn.judge().values(BruteForce.ANY, !drawn.upper());
        BigFraction best = drawn.upper() ? Collections.max(safest) : Collections.min(safest);
        BigFraction threshold = random.nextBoolean()
                ? best
                : best.multiply(39).add(drawn.upper() ? 0 : 1).divide(40);
        Formula formula = drawn.problem().formula((drawn.upper() ? "<=" : ">=") + Rationals.fraction(threshold));
        return random.nextInt(8) == 0
                ? drawn
                : new RandomRequirement(drawn.problem(), drawn.judge(), formula, drawn.upper());
    }

    private static RandomRequirement another(RandomCase problem, Random random) {
        return random.nextInt(4) == 0
                ? ConjunctionPropertyTest.another(problem, random)
                : RandomRequirement.of(new RandomCase(problem.model(), "FU".charAt(random.nextInt(2)), 2), random);
    }

    /** Sensing seldom matters in a {@link RandomCase}. Here the first step leads to one of two states that look much alike. */
    private static Pomdp guessing(Random random) {
        BiFunction<String, String, Map<String, BigFraction>> split = (first, second) -> {
            BigFraction share = BigFraction.of(1 + random.nextInt(4), 5);
            return new TreeMap<>(Map.of(first, share, second, BigFraction.ONE.subtract(share)));
        };
        Map<String, BigFraction> blank = Map.of("y", BigFraction.ONE);
        List<State> states = new ArrayList<>(List.of(State.named("s0")
                .withLabels(List.of("a"))
                .withObserve(blank)
                .withNext(new TreeMap<>(Map.of("l", split.apply("s1", "s2"), "r", split.apply("s1", "s2"))))));
        for (String hidden : List.of("s1", "s2")) {
            states.add(State.named(hidden)
                    .withLabels(random.nextInt(3) == 0 ? List.of() : List.of("a"))
                    .withObserve(random.nextBoolean() ? blank : split.apply("y", "z"))
                    .withNext(new TreeMap<>(Map.of("l", split.apply("won", "lost"), "r", split.apply("won", "lost")))));
        }
        states.addAll(List.of(
                State.named("won").withLabels(List.of("b")).withObserve(blank),
                State.named("lost").withObserve(blank)));
        return Pomdp.BLANK
                .withActions(List.of("l", "r"))
                .withObservations(List.of("y", "z"))
                .withStart(new Start.At("s0"))
                .withStates(states);
    }
}

package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.analysis.JointDiagnosis;
import belay.automaton.Word;
import belay.check.Supervisor;
import belay.check.multiobjective.Conjunction;
import belay.io.formats.ModelFormat;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.ShieldSearch;
import belay.synthesis.shield.Spending;
import belay.synthesis.shield.Unrolling;
import belay.testing.BruteForce;
import belay.testing.RandomCase;
import belay.testing.RandomRequirement;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Judged by listing every deterministic policy of a small model, and each one's hidden paths. */
class ConjunctionPropertyTest {
    private static final int MOST_POLICIES = 400;

    /** A case on the model of another, with its own operator and horizon, and a bound between its extremes. */
    static RandomRequirement another(RandomCase first, Random random) {
        char operator = "FGUX".charAt(random.nextInt(4));
        return RandomRequirement.of(
                new RandomCase(first.model(), operator, operator == 'X' ? 1 : 1 + random.nextInt(first.horizon())),
                random);
    }

    /** Each as the set of its strings after a history; nothing if they are too many. */
    static Optional<List<Set<Word>>> policies(BruteForce judge, Word history) {
        List<Set<Word>> policies = List.of(Set.of(history));
        for (List<Word> choice : history.length() < judge.horizon() ? judge.choices(history) : List.<List<Word>>of()) {
            List<Set<Word>> answers = new ArrayList<>();
            for (Word word : choice) {
                Optional<List<Set<Word>>> below = policies(judge, word);
                if (below.isEmpty()) {
                    return below;
                }
                answers.addAll(below.get());
            }
            if (policies.size() * answers.size() > MOST_POLICIES) {
                return Optional.empty();
            }
            policies = policies.stream()
                    .flatMap(policy -> answers.stream()
                            .map(answer -> Stream.concat(policy.stream(), answer.stream())
                                    .collect(Collectors.toSet())))
                    .toList();
        }
        return Optional.of(policies);
    }

    private static boolean keeps(List<RandomRequirement> bounds, Predicate<Word> allowed) {
        return bounds.stream().allMatch(bound -> bound.bound().isMetBy(bound.worstCase(allowed)));
    }

    private static void assertLearned(Run run, List<RandomRequirement> bounds, BruteForce judge) {
        for (Step step : run.steps()) {
            if (step.event() instanceof Event.JudgedByS judged) {
                Predicate<Word> hypothesis = step.hypothesis().orElseThrow().dfa()::accepts;
                assertThat(judged.worstCase())
                        .isEqualTo(bounds.get(judged.part()).worstCase(hypothesis));
                assertThat(judged.ban().isEmpty()).isEqualTo(keeps(bounds, hypothesis));
                assertThat(judged.ban().isEmpty()).isEqualTo(keeps(List.of(bounds.get(judged.part())), hypothesis));
            }
        }
        Supervisor learned = run.finish().supervisor();
        assertThat(judge.blocks(learned.dfa()::accepts)).isFalse();
        assertThat(keeps(bounds, learned.dfa()::accepts)).isTrue();
        Predicate<Word> widened = new SeveralBounds(run.formula())
                .widen(learned)
                .automaton()
                .orElseThrow()
                .dfa()::accepts;
        assertThat(keeps(bounds, widened)).isTrue();
        assertThat(judge.possibleStrings().stream()
                        .filter(learned.dfa()::accepts)
                        .filter(widened.negate()))
                .isEmpty();
    }

    private static void assertShielded(
            Formula formula, List<RandomRequirement> bounds, BruteForce judge, Solution exact, Random random) {
        ShieldSearch search = new ShieldSearch(formula, random.nextLong());
        Optional<Shield> found = search.find(Duration.ofDays(1));
        assertThat(found.isPresent()).isEqualTo(exact.hasSupervisor());
        search.soFar().conflict().ifPresent(conflict -> assertThat(conflict).hasSameSizeAs(exact.conflict()));
        Spending any =
                new Spending(random.nextDouble(), random.nextDouble(), 2 * random.nextDouble(), 1 + random.nextInt(6));
        for (Shield shield : found.stream()
                .flatMap(plain -> Stream.of(plain, plain.with(any)))
                .toList()) {
            Set<Word> allowed = bounds.get(bounds.size() - 1).allowedBy(shield.start());
            for (Predicate<Word> form : List.<Predicate<Word>>of(
                    allowed::contains,
                    Unrolling.merging(shield, 2).orElseThrow().dfa()::accepts)) {
                assertThat(judge.blocks(form)).isFalse();
                assertThat(keeps(bounds, form)).as(formula.text()).isTrue();
            }
        }
    }

    @Property(tries = 900, seed = "61", maxDiscardRatio = 20)
    void aSupervisorExistsExactlyIfOnePolicyKeepsAllAndIsThenSoundAndMaximal(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        Assume.that(problem.horizon() > 0 && problem.horizon() < 4);
        RandomRequirement longest = RandomRequirement.of(problem, random);
        BruteForce judge = longest.judge();
        Optional<List<Set<Word>>> policies = policies(judge, Word.EMPTY);
        Assume.that(policies.isPresent());
        List<RandomRequirement> bounds = Stream.concat(
                        Stream.generate(() -> another(problem, random)).limit(1 + random.nextInt(2)),
                        Stream.of(longest))
                .toList();
        Formula formula = Formula.parse(
                String.join(
                        " & ",
                        bounds.stream().map(bound -> bound.formula().text()).toList()),
                new Dynamics(problem.model()));
        Predicate<List<RandomRequirement>> canHold =
                some -> policies.get().stream().anyMatch(policy -> keeps(some, policy::contains));
        Solution found = new SeveralBounds(formula).direct();
        assertThat(found.hasSupervisor()).as(formula.text()).isEqualTo(canHold.test(bounds));
        Run run = new Run(formula, BanStrategy.values()[random.nextInt(BanStrategy.values().length)]);
        assertThat(run.finish().outcome()).isEqualTo(found.outcome());
        if (found.outcome() == Result.Outcome.FOUND) {
            assertLearned(run, bounds, judge);
        }
        assertShielded(formula, bounds, judge, found, random);
        if (found.hasSupervisor()) {
            Predicate<Word> allowed = found.automaton().orElseThrow().dfa()::accepts;
            assertThat(found.worstCases())
                    .isEqualTo(bounds.stream()
                            .map(bound -> bound.worstCase(allowed))
                            .toList());
            assertThat(keeps(bounds, allowed)).isTrue();
            assertThat(judge.blocks(allowed)).isFalse();
            assertThat(judge.possibleStrings().stream()
                            .filter(word -> !allowed.test(word) && allowed.test(word.prefix(word.length() - 1))))
                    .noneMatch(word -> policies(judge, word).orElseThrow().stream()
                            .anyMatch(after -> keeps(bounds, allowed.or(after::contains))));
        } else {
            assertThat(canHold.test(found.conflict().stream().map(bounds::get).toList()))
                    .isFalse();
            IntStream.range(0, 1 << bounds.size())
                    .filter(set -> Integer.bitCount(set) < found.conflict().size())
                    .forEach(set -> assertThat(canHold.test(IntStream.range(0, bounds.size())
                                    .filter(index -> (set >> index & 1) == 1)
                                    .mapToObj(bounds::get)
                                    .toList()))
                            .isTrue());
        }
        Statistics.collect(
                found.conflict().size() > 1 ? "conflict" : found.outcome().name());
        Statistics.coverage(seen -> Stream.of("conflict", "FOUND", "IMPOSSIBLE")
                .forEach(kind -> seen.check(kind).count(count -> count >= 5)));
    }

    /** With two steps, one can listen for ever, or listen and open the other door, which is right with 0.85, or open on one sound only. */
    @Example
    void theTigersTradeOffIsExactAndEachPointCanBeAdopted() {
        Dynamics tiger = new Dynamics(
                ModelFormat.read(Path.of("sample-models/tiger.json"), Map.of()).model());
        JointDiagnosis diagnosis =
                JointDiagnosis.of(Formula.parse("P<0.05 [ F<=2 eaten ] & P>=0.8 [ F<=2 free ]", tiger));
        assertThat(diagnosis.conflict()).containsExactly(0, 1);
        assertThat(diagnosis.tradeOff())
                .map(point -> Rationals.exact(point.get(0)) + " " + Rationals.exact(point.get(1)))
                .containsExactly("0 0", "0.075 0.425", "0.15 0.85");
        assertThat(diagnosis.adopting(diagnosis.tradeOff().get(1)))
                .isEqualTo("P<=0.075 [ F<=2 eaten ] & P>=0.425 [ F<=2 free ]");
        Formula loose = Formula.parse("P<=0.15 [ F<=2 eaten ] & P>=0.4 [ F<=2 free ]", tiger);
        Conjunction bounds = new Conjunction(loose);
        assertThat(bounds.isMaximal(bounds.policy())).isFalse();
        assertThat(bounds.isMaximal(bounds.widen(Optional.of(bounds.policy())))).isTrue();
        // Symbols 9 to 11 are the three actions on init, and opening a door at once is eaten half of the time.
        assertThat(bounds.allowing(bounds.policy(), Word.of(10))).isEmpty();
    }
}

package belay.synthesis.shield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.testing.Models;
import belay.testing.RandomRequirement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class ShieldPropertyTest {
    private static final Duration PATIENCE = Duration.ofDays(1);

    @Property(tries = 900, seed = "31")
    void itExistsExactlyWhenSomeControllerKeepsTheBoundAndIsSoundHoweverItSpends(@ForAll Random random) {
        RandomRequirement wanted = RandomRequirement.of(random);
        ShieldSearch search = new ShieldSearch(wanted.formula(), random.nextLong());
        Optional<Shield> found = search.find(PATIENCE);
        assertThat(found.isPresent()).isEqualTo(wanted.isAchievable());
        if (found.isEmpty()) {
            assertThat(search.soFar().bounds().orElseThrow().isAchievable(wanted.bound()))
                    .contains(false);
            Statistics.collect("impossible");
            return;
        }
        Spending any =
                new Spending(random.nextDouble(), random.nextDouble(), 2 * random.nextDouble(), 1 + random.nextInt(6));
        for (Shield shield :
                List.of(found.get(), found.get().with(any), found.get().with(new Spending(1, 1, 1, 6)))) {
            Set<Word> allowed = wanted.allowedBy(shield.start());
            assertThat(wanted.isSound(allowed::contains)).isTrue();
            assertThat(wanted.bound().allows(shield.longest().badMass())).isTrue();
            assertThat(shield.longest().objective().probability(wanted.worstCase(allowed::contains)))
                    .isLessThanOrEqualTo(shield.longest().badMass());
            assertThat(wanted.allowedBy(shield.startTrackingRisks())).isEqualTo(allowed);
        }
        assertThat(found.get().allowsAll()).isEqualTo(wanted.isSound(word -> true));
        boolean close = found.get().start().positions().stream()
                .anyMatch(first -> !first.budgets().get(0).masses().isEmpty());
        Statistics.collect(found.get().allowsAll() ? "needless" : close ? "by fractions" : "by doubles");
        Statistics.coverage(seen -> Stream.of("impossible", "by fractions", "by doubles")
                .forEach(kind -> seen.check(kind).count(count -> count >= 60)));
    }

    @Property(tries = 300, seed = "32")
    void writtenOutItIsTheSameAndMergedItIsStillSound(@ForAll Random random) {
        RandomRequirement wanted = RandomRequirement.of(random);
        new ShieldSearch(wanted.formula(), 1).find(PATIENCE).ifPresent(shield -> {
            Set<Word> allowed = wanted.allowedBy(shield.start());
            Dfa exact = Unrolling.exactly(shield).orElseThrow().dfa();
            assertThat(wanted.judge().possibleStrings())
                    .allMatch(word -> exact.accepts(word) == allowed.contains(word));
            assertThat(SpendingTuner.freedom(shield, 1).value())
                    .isCloseTo(wanted.judge().freedom(allowed::contains), within(1e-9));
            for (int width = 1; width <= 8; width *= 2) {
                Dfa merged = Unrolling.merging(shield, width).orElseThrow().dfa();
                assertThat(wanted.isSound(merged::accepts)).isTrue();
                Statistics.collect(merged.equals(exact));
            }
            Statistics.coverage(seen -> seen.check(false).count(count -> count >= 50));
        });
    }

    /** The only plan that keeps the bound is better by less than doubles can see, so the exact checker must supply it. */
    @Example
    void aPlanThatDoublesCannotTellFromTheBestIsFound() {
        Dynamics model = Models.of("'actions': ['a', 'b'], 'observations': ['z'], 'initial': 's', 'states': ["
                + "{'name': 's', 'observe': {'z': 1}, 'next': {'b': {'s': 0.5, 'f': 0.5}, 'a': {'s': '0.4999999999999999999999', 'f': '0.5000000000000000000001'}}},"
                + "{'name': 'f', 'observe': {'z': 1}}]");
        Shield shield = new ShieldSearch(Formula.parse("P<=0.875 [ F<=3 f ]", model), 1)
                .find(PATIENCE)
                .orElseThrow();
        ShieldState state = shield.start();
        for (int step = 0; step < 3; step++) {
            assertThat(state.observe(0).enabled()).containsExactly(1);
            state = state.observe(0).take(1);
        }
        assertThat(new ShieldSearch(Formula.parse("P<0.875 [ F<=3 f ]", model), 1).find(PATIENCE))
                .isEmpty();
    }

    /** In doubles the belief in "edge" would underflow to 0 after a few steps, and "leap" would seem safe. */
    @Example
    void aRiskBelowTheRangeOfDoublesIsStillARisk() {
        Dynamics model = Models.of("'actions': ['wait', 'leap'], 'observations': ['z'], 'initial': 'edge', 'states': ["
                + "{'name': 'edge', 'observe': {'z': 1}, 'next': {'wait': {'edge': '1e-200', 'home': '0."
                + "9".repeat(200) + "'}, 'leap': {'f': 1}}},"
                + "{'name': 'home', 'observe': {'z': 1}}, {'name': 'f', 'observe': {'z': 1}}]");
        ShieldState state = new ShieldSearch(Formula.parse("P<=0 [ F<=8 f ]", model), 1)
                .find(PATIENCE)
                .orElseThrow()
                .start();
        for (int step = 0; step < 8; step++) {
            assertThat(state.observe(0).enabled()).containsExactly(0);
            state = state.observe(0).take(0);
        }
    }
}

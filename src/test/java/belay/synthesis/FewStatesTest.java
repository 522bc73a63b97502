package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.analysis.FewStates;
import belay.analysis.Synthesiser;
import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.io.text.Numbers;
import belay.io.text.RuleNarration;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Start;
import belay.model.State;
import belay.pctl.Formula;
import belay.synthesis.rules.Rule;
import belay.synthesis.rules.RuleSet;
import belay.synthesis.small.Annealing;
import belay.synthesis.small.InformedProof;
import belay.synthesis.small.LosslessMerging;
import belay.testing.Models;
import belay.testing.RandomRequirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FewStatesTest {
    /** The figures are those that plain annealing reached in an independent prototype. */
    @ParameterizedTest
    @CsvSource({"tiger.json, P<=0.1 [ F<=8 eaten ], 4, 0.764", "grid-3.json, P<=0.1 [ F<=4 pit ], 3, 0.823"})
    void itMatchesPlainAnnealing(String model, String text, int states, double freedom) {
        Formula formula = Formula.parse(text, Models.load(model));
        Solution found = new FewStates(formula, 1).atMost(states);
        assertThat(found.automaton().orElseThrow().stateCount()).isLessThanOrEqualTo(states);
        assertThat(found.freedom().orElseThrow().value()).isGreaterThanOrEqualTo(freedom);
        assertThat(new FormulaChecker(formula)
                        .check(found.automaton().orElseThrow())
                        .holds())
                .contains(true);
    }

    /** One state cannot tell the second sound from the first, so it either never opens or opens on one, which is right with only 0.85. */
    @Example
    void findingNoneIsNotImpossible() {
        assertThat(new FewStates(Formula.parse("P>=0.9 [ !eaten U<=4 free ]", Models.load("tiger.json")), 1).atMost(1))
                .isEqualTo(Solution.UNDECIDED);
    }

    @Property(tries = 250, seed = "71")
    void whatAnnealingOffersIsSoundByBruteForceAndTheInformedBoundIsNeverTooLow(@ForAll Random random) {
        RandomRequirement wanted = RandomRequirement.of(random);
        Assume.that(wanted.problem().horizon() > 0 && wanted.isAchievable());
        FewStates search = new FewStates(wanted.formula(), 1);
        for (Dfa dfa : new Annealing(List.of(wanted.formula()), 1).search(2, 2_000_000)) {
            Supervisor supervisor = new Supervisor(dfa, wanted.problem().horizon());
            Optional<Solution> proved = search.mergedIfSound(supervisor);
            assertThat(proved.isPresent()).isEqualTo(wanted.isSound(dfa::accepts));
            assertThat(wanted.judge().blocks(dfa::accepts)).isFalse();
            InformedProof.of(wanted.formula(), supervisor)
                    .ifPresent(badMass -> assertThat(badMass)
                            .isGreaterThanOrEqualTo(FormulaChecker.objectiveOf(wanted.formula())
                                    .probability(wanted.worstCase(dfa::accepts))));
            Statistics.collect(proved.isPresent());
        }
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 80));
    }

    @Property(tries = 300, seed = "72")
    void mergingChangesNothingThatCanOccurAndEachRulesRiskIsExact(@ForAll Random random) {
        RandomRequirement wanted = RandomRequirement.of(random);
        Assume.that(wanted.isAchievable());
        Supervisor given =
                new Synthesiser(wanted.formula()).direct().automaton().orElseThrow();
        Supervisor merged = LosslessMerging.merged(wanted.formula().dynamics(), given);
        assertThat(wanted.judge().possibleStrings())
                .allMatch(word -> merged.dfa().accepts(word) == given.dfa().accepts(word));
        Statistics.collect(merged.stateCount() < given.stateCount());
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 30));
        for (Rule rule : RuleSet.of(List.of(wanted.formula()), given, 20).rules()) {
            Word example = rule.example().orElseThrow();
            assertThat(given.dfa().accepts(example)).isFalse();
            Predicate<Word> lifted = word -> given.dfa().accepts(word)
                    || wanted.judge().safestFrom(example, wanted.upper()).contains(word);
            assertThat(rule.ifAllowed().orElseThrow().worstCase()).isEqualTo(wanted.worstCase(lifted));
        }
    }

    /**
     * The supervisor opens a door only on a lead of two sounds. The left is forbidden at both of two steps, where the tiger is behind it
     * half of the time.
     */
    @Example
    void theTigersRulesAreThoseOfTheTextbook() {
        Dynamics tiger = Models.load("tiger.json");
        Alphabet alphabet = tiger.alphabet();
        Dfa.Edges<Integer> edges = (before, symbol) -> {
            String seen = alphabet.observationName(symbol);
            int lead = Math.max(
                    -8, Math.min(8, before + (seen.equals("hear_left") ? 1 : seen.equals("hear_right") ? -1 : 0)));
            boolean enabled =
                    seen.equals("done") || List.of(true, lead <= -2, lead >= 2).get(alphabet.action(symbol));
            return enabled ? lead : null;
        };
        Dfa dfa = Dfa.unfold(alphabet.size(), 0, edges, lead -> true);
        Formula formula = Formula.parse("P<=0.1 [ F<=8 eaten ]", tiger);
        RuleNarration words =
                new RuleNarration(RuleSet.of(List.of(formula), new Supervisor(dfa, 8), 8), formula, Numbers.DECIMALS);
        assertThat(words.book().rules())
                .map(rule -> words.sentence(rule).toString())
                .containsExactlyInAnyOrder(
                        "Don't open_left while the chance of tiger_left is above 0.1.",
                        "Don't open_right while the chance of tiger_right is above 0.1.");
        assertThat(words.book().complete()).isTrue();
        RuleSet early = RuleSet.of(List.of(Formula.parse("P<=0.1 [ F<=2 eaten ]", tiger)), new Supervisor(dfa, 2), 1);
        assertThat(early.rules().get(0).frequency()).isCloseTo(2, within(1e-12));
        assertThat(early.rules().get(0).failure()).isCloseTo(0.5, within(1e-12));
        assertThat(early.complete()).isFalse();
        assertThat(early.coverage()).isCloseTo(0.5, within(1e-12));
    }

    /** Only the 36th state shows the edge, where a jump is fatal. */
    @Example
    void aBanThatFirstAppliesAfterTheCountedStepsIsStillABan() {
        Map<String, BigFraction> path = Map.of("path", BigFraction.ONE);
        List<State> states = new ArrayList<>();
        for (int index = 0; index < 35; index++) {
            Map<String, BigFraction> on = Map.of("s" + (index + 1), BigFraction.ONE);
            states.add(State.named("s" + index).withObserve(path).withNext(Map.of("walk", on, "jump", on)));
        }
        states.add(State.named("s35")
                .withObserve(Map.of("edge", BigFraction.ONE))
                .withNext(Map.of("jump", Map.of("fallen", BigFraction.ONE))));
        states.add(State.named("fallen").withObserve(path));
        Pomdp model = Pomdp.BLANK
                .withActions(List.of("walk", "jump"))
                .withObservations(List.of("path", "edge"))
                .withStart(new Start.At("s0"))
                .withStates(states);
        Formula formula = Formula.parse("P>=1 [ G !fallen ]", new Dynamics(model));
        int fatal = formula.alphabet().symbol(1, 1).orElseThrow();
        Dfa careful = Dfa.unfold(
                formula.alphabet().size(), 0, (state, symbol) -> symbol == fatal ? null : state, state -> true);

        assertThat(new FewStates(formula, 1)
                        .mergedIfSound(new Supervisor(careful, Supervisor.FOREVER))
                        .map(Solution::outcome))
                .contains(Result.Outcome.FOUND);
    }
}

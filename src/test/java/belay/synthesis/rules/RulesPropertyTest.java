package belay.synthesis.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.automaton.Word;
import belay.check.Supervisor;
import belay.check.product.SupervisorState;
import belay.model.Alphabet;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.ShieldSearch;
import belay.testing.Models;
import belay.testing.RandomRequirement;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class RulesPropertyTest {
    /** Each condition is worked out anew from the string, and each chance from its hidden paths. */
    @Property(tries = 250, seed = "31")
    void everyRuleIsTrueOfEveryHistoryAndCompleteRulesLeaveNoBanOut(@ForAll Random random) {
        RandomRequirement wanted = RandomRequirement.of(random);
        if (!wanted.isAchievable()) {
            return;
        }
        Formula formula = wanted.formula();
        Supervisor supervisor = new Run(formula, BanStrategy.RISKIER).finish().supervisor();
        RuleSet found = RuleSet.of(List.of(formula), supervisor, 30);
        for (Word word : wanted.judge().possibleStrings()) {
            if (!word.isEmpty() && supervisor.dfa().accepts(word.prefix(word.length() - 1)) && canMove(wanted, word)) {
                boolean ruledOut = found.rules().stream()
                        .anyMatch(rule -> rule.action() == formula.alphabet().action(word.last())
                                && rule.when().stream()
                                        .allMatch(condition -> holds(condition, word, wanted, supervisor)));
                assertThat(ruledOut)
                        .as("%s", word)
                        .isEqualTo(!supervisor.dfa().accepts(word) && (ruledOut || found.complete()));
            }
        }
        Statistics.collect(found.rules().stream()
                .flatMap(rule -> rule.when().stream())
                .anyMatch(own -> own.measure() == Condition.Measure.CHANCE));
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 10));
    }

    private static boolean canMove(RandomRequirement wanted, Word word) {
        return wanted.problem().model().states().stream()
                .filter(state -> wanted.judge().belief(word).containsKey(state.name()))
                .anyMatch(state -> state.next().values().stream()
                        .anyMatch(row -> !row.keySet().equals(Set.of(state.name()))));
    }

    private static boolean holds(Condition condition, Word word, RandomRequirement wanted, Supervisor supervisor) {
        Alphabet alphabet = wanted.formula().alphabet();
        Word history = word.prefix(word.length() - 1);
        List<Integer> seen = word.symbols().map(alphabet::observation).boxed().toList();
        List<Integer> done = history.symbols().map(alphabet::action).boxed().toList();
        int first = condition.first();
        if (condition.measure() == Condition.Measure.CHANCE) {
            Map<String, BigFraction> belief = wanted.openBelief(word);
            int side = Rationals.compare(
                    belief.getOrDefault(wanted.formula().dynamics().stateName(first), BigFraction.ZERO),
                    BigFraction.of(condition.number(), 1_000_000));
            return !belief.isEmpty()
                    && (condition.relation() == Condition.Relation.AT_LEAST
                            ? side > 0
                            : side < 0 || (side == 0 && condition.number() == 0));
        }
        int value = switch (condition.measure()) {
            case STEP -> history.length();
            case OBSERVATION -> seen.get(history.length());
            case LAST_ACTION -> done.isEmpty() ? -1 : done.get(done.size() - 1);
            case TIMES_SEEN -> Collections.frequency(seen, first);
            case TIMES_DONE -> Collections.frequency(done, first);
            case OBSERVATION_LEAD ->
                Collections.frequency(seen, first) - Collections.frequency(seen, condition.second());
            case ACTION_LEAD -> Collections.frequency(done, first) - Collections.frequency(done, condition.second());
            case PAUSE -> done.size() - 1 - done.lastIndexOf(first);
            case STATE, CHANCE -> supervisor.dfa().stateAfter(history);
        };
        return compares(value, condition);
    }

    private static boolean compares(int value, Condition condition) {
        return switch (condition.relation()) {
            case IS -> value == condition.number();
            case IS_NOT -> value != condition.number();
            case AT_MOST -> value <= condition.number();
            case AT_LEAST -> value >= condition.number();
        };
    }

    /** The true share of a rule is found by weighing every history, under a controller that picks evenly. */
    @Example
    void aShieldsRuleSaysHowOftenItHolds() {
        Formula formula = Formula.parse("P<=0.1 [ F<=6 eaten ]", Models.load("tiger.json"));
        Shield shield = new ShieldSearch(formula, 1).find(Duration.ofMinutes(1)).orElseThrow();
        List<Rule> rules = RuleSet.of(shield, 4).rules();
        assertThat(rules)
                .anyMatch(rule -> rule.when().stream().anyMatch(own -> own.measure() == Condition.Measure.CHANCE));
        for (Rule rule : rules) {
            double[] met = new double[2];
            HistoryFeatures start = HistoryFeatures.atStart(formula.alphabet(), HistoryFeatures.Memory.LAST_ACTION);
            weigh(
                    rule,
                    shield.start(),
                    start.seeing(formula.alphabet().observations().indexOf(Pomdp.INIT)),
                    new double[] {0.5, 0.5},
                    met);
            assertThat(rule.strictness()).isCloseTo(met[1] / met[0], within(0.04));
            assertThat(rule.frequency()).isCloseTo(met[1], within(0.1));
        }
    }

    /** Listening is the first action, and it is right with 0.85. Opening a door settles the outcome. */
    private static void weigh(Rule rule, SupervisorState state, HistoryFeatures at, double[] masses, double[] met) {
        double mass = masses[0] + masses[1];
        Map<Integer, Double> chances = Map.of(0, masses[0] / mass, 1, masses[1] / mass);
        HistoryFeatures now = new HistoryFeatures(
                at.step(),
                0,
                at.observation(),
                at.lastAction(),
                List.of(),
                List.of(),
                List.of(),
                new OpenBelief(chances, chances));
        SupervisorState.Decision decision = state.observe(now.observation());
        if (rule.when().stream().allMatch(condition -> condition.holdsIn(now))) {
            met[0] += mass;
            met[1] += decision.enabled().contains(rule.action()) ? 0 : mass;
        }
        for (int heard = 0; heard < 2 && now.step() < 5; heard++) {
            double left = heard == 0 ? 0.85 : 0.15;
            int ways = decision.enabled().size();
            weigh(
                    rule,
                    decision.take(0),
                    now.after(0, 0, HistoryFeatures.Memory.LAST_ACTION).seeing(heard),
                    new double[] {masses[0] * left / ways, masses[1] * (1 - left) / ways},
                    met);
        }
    }
}

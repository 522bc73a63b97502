package belay.check;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.testing.BruteForce;
import belay.testing.RandomCase;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class ExactCheckerPropertyTest {
    private static final List<String> BOUNDS = List.of("=?", "<=1/2", ">1/2");

    @Property(tries = 500, seed = "1")
    void agreesWithBruteForce(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        Solver.Range expected = range(new BruteForce(problem), word -> true);
        Statistics.collect(expected.min().equals(expected.max()));
        Statistics.coverage(seen -> seen.check(false).percentage(share -> share > 40));
        for (String bound : BOUNDS) {
            assertThat(new FormulaChecker(problem.formula(bound)).check().ranges())
                    .containsExactly(expected);
        }
    }

    @Property(tries = 400, seed = "2")
    void agreesWithBruteForceUnderAnySupervisor(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        BruteForce judge = new BruteForce(problem);
        FormulaChecker checker = new FormulaChecker(problem.formula(BOUNDS.get(random.nextInt(3))));
        // One checker serves several supervisors, so a value wrongly kept from an earlier one would show.
        for (int round = 0; round < 3; round++) {
            Supervisor supervisor = randomSupervisor(random, judge.alphabetSize());
            Predicate<Word> allowed = word -> supervisor.dfa().accepts(word.prefix(supervisor.horizon()));
            Optional<Word> block = judge.possibleStrings().stream()
                    .filter(word -> word.length() < problem.horizon() && allowed.test(word))
                    .filter(word -> judge.choices(word).stream()
                            .anyMatch(choice -> choice.stream().noneMatch(allowed)))
                    .findFirst();
            Verdict verdict = checker.check(supervisor);
            assertThat(verdict.ranges()).containsExactly(range(judge, allowed));
            assertThat(verdict.block().map(Product.DarkState::history)).isEqualTo(block);
            Statistics.collect(block.isPresent());
        }
        Statistics.coverage(seen -> {
            seen.check(true).count(count -> count >= 100);
            seen.check(false).count(count -> count >= 100);
        });
    }

    @Property(tries = 300, seed = "3")
    void thePoliciesAchieveTheirValues(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        Formula formula = problem.formula("=?");
        ExactChecker.Extremes extremes =
                new FormulaChecker(formula).checker(formula.operators().get(0)).check();
        BruteForce judge = new BruteForce(problem);
        for (boolean greatest : List.of(false, true)) {
            Policy policy = greatest ? extremes.worst() : extremes.safest();
            Dfa strings = policy.strings();
            assertThat(judge.values(strings::accepts, !greatest)).isEqualTo(judge.values(BruteForce.ANY, greatest));
            assertThat(Rationals.sum(policy.evidence(Optional.empty())
                            .map(Evidence::weight)
                            .toList()))
                    .isEqualTo(policy.guaranteedBadMass());
        }
    }

    private static Solver.Range range(BruteForce judge, Predicate<Word> allowed) {
        return new Solver.Range(
                Collections.min(judge.values(allowed, false)), Collections.max(judge.values(allowed, true)));
    }

    private static Supervisor randomSupervisor(Random random, int alphabetSize) {
        int states = 1 + random.nextInt(4);
        Dfa dfa = Dfa.unfold(
                alphabetSize,
                0,
                (state, symbol) -> random.nextInt(5) == 0 ? null : random.nextInt(states),
                state -> true);
        return new Supervisor(dfa, 1 + random.nextInt(5));
    }
}

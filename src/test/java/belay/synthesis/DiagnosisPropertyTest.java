package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Validation;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomCase;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class DiagnosisPropertyTest {
    private static final List<String> COMPARISONS = List.of("<=", "<", ">=", ">");

    /** What brute force says can be promised. */
    private static BigFraction best(RandomCase problem, boolean upper) {
        List<BigFraction> values = new BruteForce(problem).values(BruteForce.ANY, !upper);
        return upper ? Collections.max(values) : Collections.min(values);
    }

    private static boolean works(String text, Pomdp model, char operator) {
        ProbabilityOperator requirement =
                Formula.parse(text, new Dynamics(model)).requirement();
        Bound bound = requirement.bound().orElseThrow();
        return bound.isMetBy(best(
                new RandomCase(model, operator, requirement.horizon()),
                bound.comparison().isUpperBound()));
    }

    @Property(tries = 250, seed = "13")
    void everyRepairThatIsOfferedWorks(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        String comparison = COMPARISONS.get(random.nextInt(4));
        boolean upper = comparison.startsWith("<");
        BigFraction best = best(problem, upper);
        BigFraction beyond = best.add(BigFraction.of((upper ? -1 : 1) * random.nextInt(3), 100));
        Formula formula = problem.formula(
                comparison + Rationals.fraction(beyond.signum() < 0 || beyond.doubleValue() > 1 ? best : beyond));
        Diagnosis diagnosis = Diagnosis.of(formula);
        assertThat(diagnosis.outlook().achievable()).isEqualTo(best);
        assertThat(Rationals.sum(diagnosis.badMassByStep())).isEqualTo(diagnosis.badMass());
        assertThat(diagnosis.breakingStep().isPresent())
                .isEqualTo(!works(formula.text(), problem.model(), problem.operator()));
        assertThat(diagnosis.fullSight().compareTo(best) * (upper ? 1 : -1)).isNotPositive();
        assertThat(works(
                        formula.withReachableThreshold(Repairs.tightestBound(diagnosis)),
                        problem.model(),
                        problem.operator()))
                .isTrue();
        for (int horizon = 1; horizon <= Math.min(3, Repairs.lastHorizon(formula)); horizon++) {
            Repairs.AtHorizon other = Repairs.atHorizon(formula, horizon);
            assertThat(other.possible()).isEqualTo(works(other.text(), problem.model(), problem.operator()));
            Statistics.collect("horizon", diagnosis.isImpossible() && other.possible());
        }
        for (Lever candidate : Lever.candidates(diagnosis).stream().limit(4).toList()) {
            Lever lever = candidate.checked(formula);
            Pomdp changed = lever.applyTo(problem.model());
            assertThat(Validation.problems(changed)).isEmpty();
            assertThat(lever.achievable())
                    .isEqualTo(best(new RandomCase(changed, problem.operator(), problem.horizon()), upper));
            assertThat(lever.possible()).isEqualTo(diagnosis.bound().isMetBy(lever.achievable()));
            Statistics.collect("lever", diagnosis.isImpossible() && lever.possible());
        }
        Statistics.collect("case", true);
        Statistics.coverage(seen -> Stream.of("horizon", "lever")
                .forEach(kind -> seen.check(kind, true).count(count -> count >= 10)));
    }

    @Property(tries = 300, seed = "14")
    void eachWhyNotFigureEqualsAFreshCheck(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        BruteForce judge = new BruteForce(problem);
        boolean upper = random.nextBoolean();
        Formula formula = problem.formula((upper ? "<=" : ">=") + Rationals.fraction(best(problem, upper)));
        Supervisor supervisor = new Run(formula, BanStrategy.TWINS).finish().supervisor();
        ExactChecker checker = new FormulaChecker(formula).checker(formula.requirement());
        List<Word> disabled = judge.possibleStrings().stream()
                .filter(word ->
                        !supervisor.dfa().accepts(word) && supervisor.dfa().accepts(word.prefix(word.length() - 1)))
                .limit(3)
                .toList();
        for (Word word : disabled) {
            Set<Word> added = judge.safestFrom(word, upper);
            Predicate<Word> widened = other -> supervisor.dfa().accepts(other) || added.contains(other);
            List<BigFraction> fresh = judge.values(widened, upper);
            Supervisor allowing = checker.allowing(supervisor, word);
            assertThat(judge.possibleStrings()).allMatch(other -> allowing.dfa().accepts(other) == widened.test(other));
            assertThat(checker.beliefs()
                            .objective()
                            .probability(checker.check(allowing).worst().badMass()))
                    .isEqualTo(upper ? Collections.max(fresh) : Collections.min(fresh));
        }
        Statistics.collect(disabled.isEmpty());
        Statistics.coverage(seen -> seen.check(false).count(count -> count >= 80));
    }

    /** A pilot who knows the runway lands if it is free and diverts if not.  */
    @Example
    void theFogIsToBlame() {
        Diagnosis diagnosis = Diagnosis.of(Models.formula("fog-landing.json"));
        assertThat(diagnosis.fullSight()).isEqualTo(BigFraction.ONE);
        assertThat(diagnosis.blamesSensing()).isTrue();
    }

    @Example
    void aRefusalLeadsToTheStepThatMadeIt() {
        Run run = new Run(Models.formula("worked-example.json"), BanStrategy.TWINS);
        run.finish();
        assertThat(Stream.of("2", "14", "454", "421", "123")
                        .map(word -> run.step(run.refusalOf(Models.word(word))).iteration()))
                .containsExactly(1, 2, 3, 4, 5);
    }

    @Property(tries = 150, seed = "15")
    void aForkIsSoundAndItsDifferenceIsAShortestOne(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        BruteForce judge = new BruteForce(problem);
        BigFraction middle = best(problem, true)
                .add(Collections.max(judge.values(BruteForce.ANY, true)))
                .divide(2);
        Run run = new Run(problem.formula("<=" + Rationals.fraction(middle)), BanStrategy.TWINS);
        Dfa first = run.finish().supervisor().dfa();
        Optional<Run> fork = IntStream.range(0, run.size())
                .boxed()
                .flatMap(index -> run.step(index).event() instanceof Event.JudgedByS judged
                        ? judged.evidence().stream()
                                .filter(piece -> judged.couldBan(piece.word()))
                                .map(piece -> run.fork(index, piece.word()))
                        : Stream.<Run>empty())
                .findFirst();
        fork.ifPresent(other -> {
            Optional<Word> difference = run.firstDifference(other);
            Dfa second = other.finish().supervisor().dfa();
            assertThat(Collections.max(judge.values(second::accepts, true))).isLessThanOrEqualTo(middle);
            assertThat(difference)
                    .isEqualTo(judge.possibleStrings().stream()
                            .filter(word -> first.accepts(word) != second.accepts(word))
                            .min(Comparator.naturalOrder()));
        });
        Statistics.collect(fork.isPresent());
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 15));
    }
}

package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.learn.Move;
import belay.model.Rationals;
import belay.testing.BruteForce;
import belay.testing.RandomCase;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class SynthesisPropertyTest {
    /** Far more steps than any of these small cases can need: past it, the run does not end. */
    private static final int MOST_STEPS = 50_000;

    @Property(tries = 900, seed = "4")
    void everyRunEndsWithTheRightAnswer(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        BruteForce judge = new BruteForce(problem);
        String comparison = List.of("<=", "<", ">=", ">").get(random.nextInt(4));
        BigFraction threshold = threshold(random, judge, comparison.startsWith("<"));
        BanStrategy strategy = BanStrategy.values()[random.nextInt(3)];
        Run run = new Run(problem.formula(comparison + Rationals.fraction(threshold)), strategy);
        while (run.result().isEmpty()) {
            run.advance();
            assertThat(run.size()).isLessThan(MOST_STEPS);
        }
        RunJudge verdicts = new RunJudge(judge, comparison, threshold, strategy);
        run.steps().forEach(verdicts::verify);
        countWhatHappened(run);
    }

    @Property(tries = 150, seed = "16")
    void everyRunEndsWithTheRightAnswerWithTheOtherHandlers(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        BruteForce judge = new BruteForce(problem);
        String comparison = random.nextBoolean() ? "<=" : ">";
        BigFraction threshold = threshold(random, judge, comparison.startsWith("<"));
        BanStrategy strategy = BanStrategy.values()[random.nextInt(3)];
        for (CounterexampleHandler handler : Handlers.ALL.subList(1, Handlers.ALL.size())) {
            Run run = new Run(
                    problem.formula(comparison + Rationals.fraction(threshold)), strategy, Optional.empty(), handler);
            run.seek(MOST_STEPS, step -> true);
            assertThat(run.isOver()).isTrue();
            run.steps().forEach(new RunJudge(judge, comparison, threshold, strategy)::verify);
            run.steps().stream()
                    .flatMap(step -> step.move().stream())
                    .forEach(move -> Statistics.collect(move.getClass()));
        }
        Statistics.collect(Run.class);
        Statistics.coverage(seen -> Stream.of(Move.Probed.class, Move.SuffixesAdded.class, Move.CellsCorrected.class)
                .forEach(kind -> seen.check(kind).count(count -> count >= 50)));
    }

    /** On an extreme, just beside one, or between them. */
    static BigFraction threshold(Random random, BruteForce judge, boolean upper) {
        List<BigFraction> best = judge.values(BruteForce.ANY, !upper);
        List<BigFraction> worst = judge.values(BruteForce.ANY, upper);
        BigFraction from = best.get(random.nextInt(best.size()));
        BigFraction to = worst.get(random.nextInt(worst.size()));
        int eighths = new int[] {0, 0, 8, 1, 2, 3, 4, 4, 5, 6, 7, -1}[random.nextInt(12)];
        BigFraction threshold = from.add(to.subtract(from).multiply(BigFraction.of(eighths, 8)));
        return threshold.signum() < 0 || threshold.compareTo(BigFraction.ONE) > 0 ? from : threshold;
    }

    /** Fails the property if the random cases stop reaching some part of the algorithm. */
    private static void countWhatHappened(Run run) {
        Statistics.label("outcome")
                .collect(run.result().orElseThrow().outcome())
                .coverage(seen -> {
                    seen.check(Result.Outcome.FOUND).count(count -> count >= 300);
                    seen.check(Result.Outcome.ALL_ALLOWED).count(count -> count >= 50);
                    seen.check(Result.Outcome.IMPOSSIBLE).count(count -> count >= 50);
                });
        Statistics.label("maximal")
                .collect(run.result().orElseThrow().maximal().orElse(true))
                .coverage(seen -> seen.check(false).count(count -> count >= 10));
        Statistics.label("objection").collect("run");
        for (Step step : run.steps()) {
            if (step.event() instanceof Event.Judged judged
                    && judged.counterexample().isPresent()) {
                Statistics.label("objection")
                        .collect(judged.oracle() + (judged.ban().isPresent() ? " bans" : ""));
            }
        }
        Statistics.label("objection")
                .coverage(seen -> List.of("P", "B", "B bans", "S bans")
                        .forEach(kind -> seen.check(kind).count(count -> count >= 10)));
    }
}

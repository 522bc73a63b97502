package belay.analysis.sweep;

import belay.analysis.Answer;
import belay.analysis.Check;
import belay.analysis.ExactVerdict;
import belay.analysis.Limit;
import belay.analysis.ProvedValue;
import belay.analysis.Question;
import belay.check.Outlook;
import belay.check.simulation.Freedom;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What is known at one point. With several operators, the values are those of the first. It keeps no formula, for that would keep a
 * model for each point.
 *
 * @param min a single number if it is exact. With no step bound, or where exact values are out of reach, it may be wider, or missing
 * @param achievable the best value that a controller can promise
 * @param proved as {@link Answer#isProved}
 * @param standingProved as {@link Answer#isStandingProved}
 */
public record Sample(
        List<BigFraction> point,
        Optional<ProvedValue> min,
        Optional<ProvedValue> max,
        Optional<Bound> bound,
        Optional<BigFraction> achievable,
        Optional<Boolean> holds,
        Optional<Outlook.Standing> standing,
        boolean proved,
        boolean standingProved,
        Optional<Freedom> freedom,
        Optional<Failure> failure) {
    /** Why a point has no answer, or only bounds that settle nothing. {@code atALimit} says that it was time, memory or precision, and no fault of the input. */
    public record Failure(String cause, boolean atALimit) {
        static final Failure UNDECIDED = new Failure("the bound lies inside the interval", true);

        static Failure of(Limit limit) {
            return new Failure(limit == Limit.TIME ? "it ran out of time" : "it would run out of memory", true);
        }
    }

    static Sample failed(List<BigFraction> point, Failure failure) {
        return new Sample(
                point,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false,
                false,
                Optional.empty(),
                Optional.of(failure));
    }

    static Sample of(List<BigFraction> point, Question question, Check.Progress last) {
        Answer answer = last.answer();
        Formula formula = answer.formula();
        Optional<Answer.Extremes> first = answer.extremes().stream().findFirst();
        Optional<Bound> bound = formula.question().isPresent()
                ? formula.question().get().bound()
                : formula.operators().stream().findFirst().flatMap(ProbabilityOperator::bound);
        boolean free =
                answer.standing().equals(Optional.of(Outlook.Standing.ALWAYS_SATISFIED)) && !formula.isUnbounded();
        Failure failure = last.limit().map(Failure::of).orElse(Failure.UNDECIDED);
        return new Sample(
                point,
                first.flatMap(Answer.Extremes::min),
                first.flatMap(Answer.Extremes::max),
                bound,
                answer.as(ExactVerdict.class).flatMap(ExactVerdict::achievable),
                answer.holds(),
                answer.standing(),
                answer.isProved(),
                answer.isStandingProved(),
                free ? Optional.of(Freedom.FULL) : Optional.empty(),
                question.isSettledBy(answer) ? Optional.empty() : Optional.of(failure));
    }

    public Optional<BigFraction> threshold() {
        return bound.map(Bound::threshold);
    }

    /** Whether its values are single numbers, as far as it has any. */
    public boolean isExact() {
        return Stream.of(min, max).flatMap(Optional::stream).allMatch(ProvedValue::isExact);
    }

    Sample with(Optional<Freedom> measured) {
        return new Sample(
                point, min, max, bound, achievable, holds, standing, proved, standingProved, measured, failure);
    }
}

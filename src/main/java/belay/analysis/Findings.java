package belay.analysis;

import belay.check.Outlook;
import belay.check.pointbased.Bounds;
import belay.pctl.Formula;
import belay.synthesis.Repairs;
import java.time.Duration;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** What is known so far of why one bound or several stand as they do, and of what would help. */
public sealed interface Findings permits BoundFindings, Findings.OfVerdict {
    /** Without a time limit, how long horizons and probabilities are tried for a caller who waits. */
    Duration REPAIR_TIMEOUT = Duration.ofSeconds(20);

    Formula formula();

    /** Nothing if bounds are all there is, and leave it open. */
    Optional<Outlook.Standing> standing();

    /** If the model's rounded rows could change the standing: why, as a clause. */
    Optional<String> doubt();

    default boolean isProved() {
        return standing().isPresent() && doubt().isEmpty();
    }

    default boolean isComplete() {
        return true;
    }

    /** With one more thing worked out, if it is not {@linkplain #isComplete complete}. It can take long, and is stopped as {@link Work} says. */
    default Findings advanced() {
        return this;
    }

    /**
     * All that a check says. It stands in where there is no step bound, or the exact values are out of reach.
     *
     * @param limit what put them out of reach
     */
    record OfVerdict(Answer answer, Optional<Limit> limit) implements Findings {
        @Override
        public Formula formula() {
            return answer.formula();
        }

        @Override
        public Optional<Outlook.Standing> standing() {
            return answer.standing();
        }

        @Override
        public Optional<String> doubt() {
            return answer.standingDoubt();
        }

        /** Of a formula that is one bound with a step bound. */
        public Optional<Bounds> bounds() {
            return answer instanceof BoundVerdict known ? known.bounds() : Optional.empty();
        }

        /** If the bound is impossible, a threshold that is proved to be achievable. */
        public Optional<BigFraction> achievableThreshold() {
            return bounds().filter(unused -> standing().equals(Optional.of(Outlook.Standing.IMPOSSIBLE)))
                    .map(known -> Repairs.loosened(
                            known.objective().probability(known.promised().high()),
                            formula().bound()));
        }
    }

    /**
     * The first findings. It waits for threads of its own.
     *
     * @throws belay.pctl.FormulaException unless the formula is one bound or several
     * @throws StoppedException if this thread is interrupted
     */
    static Findings begin(Formula formula, Duration time) {
        formula.requirements();
        Question question = Question.of(formula, Question.Detail.STANDING);
        if (formula.isUnbounded()) {
            Check.Progress last = Check.run(question, Limits.exactOnly(time));
            return new OfVerdict(last.answer(), last.limit());
        }
        Attempt<Findings> exact = Attempt.of(time, () -> BoundFindings.of(formula));
        return exact.result()
                .orElseGet(() ->
                        new OfVerdict(Check.run(question, Limits.BOUNDS_ONLY).answer(), exact.limit()));
    }

    /** As complete as the time allows, which may be {@link Task#NO_TIMEOUT}. */
    static Findings within(Formula formula, Duration time) {
        Stopwatch clock = new Stopwatch();
        Findings first = begin(formula, time);
        Duration left = time.equals(Task.NO_TIMEOUT) ? REPAIR_TIMEOUT : clock.leftOf(time);
        Attempt<Findings> more = Attempt.improving(left, tell -> {
            for (Findings known = first; !known.isComplete(); tell.accept(known)) {
                known = known.advanced();
            }
        });
        return more.result().orElse(first);
    }
}

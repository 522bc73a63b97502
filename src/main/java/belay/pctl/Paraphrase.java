package belay.pctl;

import belay.model.Rationals;
import belay.model.Value;
import belay.model.expression.Operator;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An operator in plain words: what it asks, what a path does to satisfy it, and what is measured. */
record Paraphrase(String reading, String event, String subject) {
    static Paraphrase of(
            @Nullable Bound bound,
            Temporal path,
            int first,
            int horizon,
            Optional<NormalisedReward> reward,
            String text) {
        String event = reward.isPresent()
                ? rewardClause(reward.get(), path, horizon, text)
                : event(path, first, horizon, text);
        return of(bound, event, reward.isPresent(), false);
    }

    /** The event of a task is long, so it ends the sentence. */
    static Paraphrase ofTask(@Nullable Bound bound, String event) {
        return of(bound, event, false, true);
    }

    private static Paraphrase of(@Nullable Bound bound, String event, boolean isReward, boolean isTask) {
        String subject = (isReward ? "expected " : "chance to ") + event;
        if (bound == null) {
            return new Paraphrase("The " + subject, event, subject);
        }
        String limit = switch (bound.comparison()) {
            case LESS -> "below ";
            case AT_MOST -> "at most ";
            case AT_LEAST -> "at least ";
            case GREATER -> "above ";
        };
        String share = Rationals.exactDecimal(bound.threshold().multiply(100))
                .map(percent -> percent.toPlainString() + "%")
                .orElseGet(() -> Rationals.fraction(bound.threshold()));
        String threshold = isReward ? Rationals.exact(bound.threshold()) : share;
        String reading = isTask
                ? "There must be a chance of " + limit + threshold + " to " + event
                : "The " + subject + " must be " + limit + threshold;
        return new Paraphrase(reading, event, subject);
    }

    private static String rewardClause(NormalisedReward reward, Temporal path, int horizon, String text) {
        String until = RewardBinder.isCumulative(path) ? "" : " until " + source(path.goal(), text);
        String over = horizon != BoundPath.UNBOUNDED ? " over " + steps(horizon) + (until.isEmpty() ? "" : " or") : "";
        String total = over.isEmpty() && until.isEmpty() ? "total " : "";
        String discounted = reward.discount().equals(BigFraction.ONE)
                ? ""
                : " with a discount of " + Rationals.exact(reward.discount());
        return total + "“" + reward.name() + "”" + over + until + discounted;
    }

    static String steps(int count) {
        return count + (count == 1 ? " step" : " steps");
    }

    private static String event(Temporal path, int first, int horizon, String text) {

        boolean unbounded = horizon == BoundPath.UNBOUNDED;
        Optional<String> avoided = negated(path.goal(), text);
        String goal = source(path.goal(), text);
        String interval = first == horizon ? " at step " + first : " from step " + first + " to step " + horizon;
        String lasting = first > 0 ? interval : " for " + (unbounded ? "ever" : steps(horizon));
        String staying = avoided.map(states -> "avoid " + states).orElse("stay in " + goal) + lasting;
        String reaching = first > 0
                ? "be in " + goal + (first == horizon ? "" : " at some time") + interval
                : unbounded ? "ever reach " + goal : "reach " + goal + " within " + steps(horizon);
        return switch (path.kind()) {
            case NEXT -> "be in " + goal + " after one step";
            case ALWAYS -> staying;
            case EVENTUALLY, UNTIL -> reaching + whileClause(path.hold(), text);
            case WEAK_UNTIL -> "stay in " + source(path.hold(), text) + lasting + " or until " + goal;
            case RELEASE -> staying + " or up to and including " + source(path.hold(), text);
        };
    }

    private static String whileClause(Expression hold, String text) {
        if (hold instanceof Expression.Literal literal && literal.value().equals(new Value.Truth(true))) {
            return "";
        }
        return negated(hold, text).map(states -> " while avoiding " + states).orElse(" while in " + source(hold, text));
    }

    private static Optional<String> negated(Expression expression, String text) {
        return expression instanceof Expression.Application application && application.operator() == Operator.NOT
                ? Optional.of(source(application.operands().get(0), text))
                : Optional.empty();
    }

    private static String source(Expression expression, String text) {
        return expression instanceof Expression.Name name
                ? "“" + name.name() + "”"
                : expression.span().in(text);
    }
}

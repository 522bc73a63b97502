package belay.pctl;

import belay.automaton.Word;
import belay.model.Dynamics;
import belay.pctl.monitor.TaskMonitor;
import belay.pctl.monitor.TaskProgress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One P or R operator of a formula, for one model. Two operators are equal only if they are the same. */
public final class ProbabilityOperator {
    private final String text;
    private final Span span;
    private final @Nullable Bound bound;
    private final BoundPath path;
    private final Paraphrase paraphrase;
    private final Dynamics dynamics;

    ProbabilityOperator(
            String formula,
            Span span,
            @Nullable Bound bound,
            BoundPath path,
            Paraphrase paraphrase,
            Dynamics dynamics) {
        text = span.in(formula);
        this.span = span;
        this.bound = bound;
        this.path = path;
        this.paraphrase = paraphrase;
        this.dynamics = dynamics;
    }

    /** The operator as the user wrote it. */
    public String text() {
        return text;
    }

    /** The bound, or nothing for a query. */
    public Optional<Bound> bound() {
        return Optional.ofNullable(bound);
    }

    /** Whether it has no step bound and demands that nothing bad ever happens, as {@code P>=1 [ G a ]} does. That needs no probabilities. */
    public boolean isInvariant() {
        return isUnbounded()
                && reward().isEmpty()
                && bound != null
                && bound.isSure()
                && bound.comparison().isUpperBound() != path.isWeak();
    }

    /** The reward that an R operator sums. */
    public Optional<String> reward() {
        return path instanceof PlainPath plain ? plain.reward().map(NormalisedReward::name) : Optional.empty();
    }

    /** By how much each step's reward counts less than that of the step before: 1 if no discount is written. */
    public BigFraction discount() {
        return path instanceof PlainPath plain
                ? plain.reward().map(NormalisedReward::discount).orElse(BigFraction.ONE)
                : BigFraction.ONE;
    }

    /** Whether it is an R operator with {@code C}, which no goal ends. */
    public boolean isCumulative() {
        return path instanceof PlainPath plain
                && plain.reward().isPresent()
                && RewardBinder.isCumulative(plain.syntax());
    }

    /** An error at this operator. */
    public FormulaException error(String message) {
        return span.error(message);
    }

    /** Throws a {@link FormulaException} for an R operator, which {@code user} cannot work on. */
    public void requireProbability(String user) {
        if (path instanceof PlainPath plain && plain.reward().isPresent()) {
            throw plain.syntax().letterError("rewards are not supported by " + user);
        }
    }

    /** Whether it has no step bound. */
    public boolean isUnbounded() {
        return path.horizon() == BoundPath.UNBOUNDED;
    }

    /**
     * The step bound, plus any step at the start that the model does not count.
     *
     * @throws FormulaException if it has none
     */
    public int horizon() {
        if (isUnbounded()) {
            throw path.lackOfHorizon(
                    "With none, an operator can be checked if it stands alone, but only sure safety, as in P>=1 [ G a ], can be synthesised");
        }
        return path.horizon();
    }

    int firstStep() {
        return path.firstStep();
    }

    /** Whether its path formula nests operators, speaks of actions or observations, or bounds a reward. */
    public boolean isTask() {
        return path instanceof TaskPath;
    }

    /**
     * That of a task. {@code nested} answers the P operators inside it.
     *
     * @throws FormulaException if it is too large
     */
    public Optional<TaskMonitor> monitor(Solver nested) {
        return path instanceof TaskPath task ? Optional.of(task.monitor(nested)) : Optional.empty();
    }

    /** The same at no cost, once the formula has been read or, if it has P operators inside, answered. */
    public Optional<TaskMonitor> monitor() {
        return path instanceof TaskPath task ? task.monitorIfMade() : Optional.empty();
    }

    /** For a task, the likeliest way in which the last action of a string makes a path bad. */
    public Optional<TaskProgress.Stage> cause(Word evidence) {
        return monitor().flatMap(own -> TaskProgress.decidedBy(own, lastStep(), evidence, isBadVerdictTrue()));
    }

    /** For a task, how far it has come; see {@link TaskProgress#along}. */
    public Optional<TaskProgress> progress(Word word, OptionalInt observation, List<Integer> trueStates) {
        return monitor().map(own -> TaskProgress.along(own, lastStep(), word, observation, trueStates));
    }

    private int lastStep() {
        return isUnbounded() ? Integer.MAX_VALUE : horizon();
    }

    private boolean isBadVerdictTrue() {
        return bound == null || bound.comparison().isUpperBound();
    }

    /** If every path of the model's graph gives its path formula one verdict, what can follow that formula's name in a warning. */
    Optional<String> vacuity(Solver nested) {
        return reward().isPresent()
                ? Optional.empty()
                : Vacuity.of(dynamics, isUnbounded() ? reachability(nested) : objective(nested), !isUnbounded());
    }

    /** The operator in plain words, as a sentence with no full stop. */
    public String reading() {
        return paraphrase.reading();
    }

    /** What is measured, as a phrase that can follow "the": {@code chance to reach "fail" within 3 steps}. */
    public String subject() {
        return paraphrase.subject();
    }

    /** What a path does to satisfy the formula, as a phrase that can follow "to": {@code reach "fail" within 3 steps}. */
    public String event() {
        return paraphrase.event();
    }

    /**
     * Reduces the path formula to bad mass. Under a lower bound the paths that fail it are bad; otherwise those that
     * satisfy it are.
     *
     * @param nested answers the P operators inside this one, for each state as if the system started there
     */
    public Objective objective(Solver nested) {
        // This refuses an operator with no horizon.
        horizon();
        return path.objective(isBadVerdictTrue(), nested);
    }

    /**
     * With no step bound, every operator is about reaching some states: the bad ones of this objective, whose horizon means
     * nothing. Those make {@code F}, {@code U} and a co-safe task true, and the others false.
     */
    public Objective reachability(Solver nested) {
        return path.reachability(nested);
    }

    /** The states of each side of the path operator. Only {@code U}, {@code W} and {@code R} have a left side. */
    public record Sides(Optional<Set<Integer>> left, Set<Integer> right) {}

    /** {@code nested} answers the P operators inside this one. */
    public Sides sides(Solver nested) {
        return path.sides(nested);
    }
}

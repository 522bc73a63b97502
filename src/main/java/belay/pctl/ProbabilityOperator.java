package belay.pctl;

import belay.model.Dynamics;
import belay.pctl.Objective.Fate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One P or R operator of a formula, for one model. Two operators are equal only if they are the same. */
public final class ProbabilityOperator {
    private final String text;
    private final @Nullable Bound bound;
    private final ResolvedPath path;
    private final Paraphrase paraphrase;
    private final Span letter;
    private final String letterText;
    private final Dynamics dynamics;

    ProbabilityOperator(
            String formula,
            Span span,
            @Nullable Bound bound,
            ResolvedPath path,
            Paraphrase paraphrase,
            Span letter,
            Dynamics dynamics) {
        this.letter = letter;
        letterText = letter.in(formula);
        text = span.in(formula);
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
                && bound.comparison().isUpperBound() != path.kind().isWeak();
    }

    /** The reward that an R operator sums. */
    public Optional<String> reward() {
        return path.reward().map(NormalisedReward::name);
    }

    /** Throws a {@link FormulaException} for an R operator, which {@code user} cannot work on. */
    public void requireProbability(String user) {
        if (reward().isPresent()) {
            throw letter.error("rewards are not supported by " + user);
        }
    }

    /** Whether it has no step bound. */
    public boolean isUnbounded() {
        return path.horizon() == ResolvedPath.UNBOUNDED;
    }

    /**
     * The step bound, plus any step at the start that the model does not count.
     *
     * @throws FormulaException if it has none
     */
    public int horizon() {
        if (isUnbounded()) {
            throw letter.error(
                    letterText + " needs a step bound here, as in " + letterText
                            + "<=10. With none, an operator can be checked if it stands alone, but only sure safety, as in P>=1 [ G a ], can be synthesised");
        }
        return path.horizon();
    }

    int firstStep() {
        return path.first();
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
        boolean badVerdict = bound == null || bound.comparison().isUpperBound();
        List<Fate> fates = new ArrayList<>();
        if (path.first() > 0) {
            Collections.nCopies(path.first(), fates(path::earlyVerdictAt, badVerdict, nested))
                    .forEach(fates::addAll);
        }
        fates.addAll(fates(path::verdictAt, badVerdict, nested));
        if (path.reward().isPresent()) {
            fates.replaceAll(fate -> fate == Fate.UNDECIDED ? fate : Fate.FINE);
        }
        IntPredicate badAtHorizon =
                state -> path.reward().isEmpty() && path.kind().isWeak() == badVerdict;
        PathMonitor clock = new PathMonitor.Clock(path.first() + 1);
        boolean ignoresStart = path.kind() == PathFormula.Kind.NEXT;
        return new Objective(horizon(), clock, fates, ignoresStart, badAtHorizon, !badVerdict, path.reward());
    }

    /**
     * With no step bound, every operator is about reaching some states: the bad ones of this objective, whose horizon means
     * nothing. Those make {@code F} and {@code U} true, and the other operators false.
     */
    public Objective reachability(Solver nested) {
        boolean weak = path.kind().isWeak();
        return Objective.of(0, new PathMonitor.Clock(1), fates(path::verdictAt, !weak, nested), state -> false, weak);
    }

    private List<Fate> fates(Function<Context, Optional<Boolean>> verdictAt, boolean badVerdict, Solver nested) {
        return IntStream.range(0, dynamics.stateCount())
                .mapToObj(state -> verdictAt
                        .apply(new Context(state, dynamics.originAt(state), nested))
                        .map(verdict -> verdict == badVerdict ? Fate.BAD : Fate.FINE)
                        .orElse(Fate.UNDECIDED))
                .toList();
    }

    /** The states of each side of the path operator. Only {@code U}, {@code W} and {@code R} have a left side. */
    public record Sides(Optional<Set<Integer>> left, Set<Integer> right) {}

    /** {@code nested} answers the P operators inside this one. */
    public Sides sides(Solver nested) {
        Function<Predicate<Context>, Set<Integer>> satisfying = side -> IntStream.range(0, dynamics.stateCount())
                .filter(state -> side.test(new Context(state, dynamics.originAt(state), nested)))
                .boxed()
                .collect(Collectors.toSet());
        Optional<Set<Integer>> left =
                path.kind().hasLeftSide() ? Optional.of(satisfying.apply(path.hold())) : Optional.empty();
        return new Sides(left, satisfying.apply(path.goal()));
    }
}

package belay.synthesis;

import static java.util.Objects.requireNonNull;

import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.check.Sampling;
import belay.check.StoppedException;
import belay.check.Supervisor;
import belay.check.Work;
import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.learn.Move;
import belay.learn.language.Teacher;
import belay.pctl.Formula;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of L*, for a supervisor or for a plain language, as a sequence of immutable steps that are made on demand. One thread advances it while any thread reads
 * it. Interrupting that thread cancels the step under way and loses nothing: advancing again resumes the run.
 */
public final class Run {
    private final @Nullable FormulaChecker checker;
    private final Optional<Teacher> teacher;
    private final CounterexampleHandler handler;
    private final List<Formula> parts;
    private final BanStrategy strategy;
    private final Optional<Sampling> sampling;
    private final List<Step> steps = Collections.synchronizedList(new ArrayList<>());
    private @Nullable LStarLoop synthesis;
    private boolean forked;

    /**
     * A run with no steps yet.
     *
     * @throws belay.pctl.FormulaException unless the formula is one bounded P operator, or several joined by {@code &}
     */
    public Run(Formula formula, BanStrategy strategy) {
        this(formula, strategy, Optional.empty());
    }

    /** With POMCP as the checker, if its settings are given. */
    public Run(Formula formula, BanStrategy strategy, Optional<Sampling> sampling) {
        this(formula, strategy, sampling, Handlers.DEFAULT);
    }

    /** With another way to handle counterexamples. */
    public Run(Formula formula, BanStrategy strategy, Optional<Sampling> sampling, CounterexampleHandler handler) {
        this.handler = handler;
        teacher = Optional.empty();
        parts = formula.requirements();
        parts.forEach(Formula::requirement);
        sampling.ifPresent(unused -> formula.requirement().requireProbability("POMCP"));
        this.sampling = sampling;
        checker = new FormulaChecker(formula);
        this.strategy = strategy;
    }

    /** Plain L*. It has no formula, no parts and no {@link #result}. */
    public Run(Teacher teacher, CounterexampleHandler handler) {
        this.teacher = Optional.of(teacher);
        this.handler = handler;
        checker = null;
        parts = List.of();
        strategy = BanStrategy.TWINS;
        sampling = Optional.empty();
    }

    /** A run with no steps on the same problem. */
    public Run afresh(CounterexampleHandler other) {
        return teacher.map(plain -> new Run(plain, other))
                .orElseGet(() -> new Run(formula(), strategy, sampling, other));
    }

    /** Nothing unless it learns a plain language. */
    public Optional<Teacher> teacher() {
        return teacher;
    }

    public boolean isPlain() {
        return teacher.isPresent();
    }

    public CounterexampleHandler handler() {
        return handler;
    }

    /** Whether someone has had a say in its course. */
    public boolean isFork() {
        return forked;
    }

    public boolean isOver() {
        int size = size();
        return size > 0 && step(size - 1).isLast();
    }

    /** Of the steps so far, of which there must be one. */
    public Effort effort() {
        return Effort.of(steps(), isPlain() ? Integer.MAX_VALUE : horizon());
    }

    public Formula formula() {
        return requireNonNull(checker, "A plain language has no formula").formula();
    }

    /** A formula for each of its bounds. */
    public List<Formula> parts() {
        return parts;
    }

    /** The first of those whose step bound is the longest. */
    public Formula longest() {
        return Formula.longest(parts);
    }

    public int horizon() {
        return longest().requirement().horizon();
    }

    public BanStrategy strategy() {
        return strategy;
    }

    /** The settings of POMCP, or nothing if the checker is the exact one. */
    public Optional<Sampling> sampling() {
        return sampling;
    }

    /** How many steps have been made. */
    public int size() {
        return steps.size();
    }

    public Step step(int index) {
        return steps.get(index);
    }

    /** The steps made so far. */
    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** Nothing until the last step has been made. */
    public Optional<Solution> solution() {
        int size = size();
        return size > 0 && step(size - 1).event() instanceof Event.Finished finished
                ? Optional.of(finished.solution())
                : Optional.empty();
    }

    /** A view of the {@link #solution}. */
    public Optional<Result> result() {
        return solution().map(Result::of);
    }

    /**
     * Makes the next step of a run that has no result yet. It can take long; see {@link Work}.
     *
     * @throws StoppedException if it is cancelled or runs out of memory, in which case the run is as it was
     */
    public Step advance() {
        if (isOver()) {
            throw new IllegalStateException("The run is over");
        }
        Work.checkpoint();
        Step next =
                teacher.map(plain -> new Inference(plain, handler).next(steps)).orElseGet(this::synthesise);
        steps.add(next);
        return next;
    }

    private Step synthesise() {
        if (synthesis == null) {
            LearningObjective objective =
                    parts.size() > 1 ? new SeveralBounds(formula()) : new OneBound(requireNonNull(checker), sampling);
            synthesis = new LStarLoop(objective, strategy, sampling, handler);
        }
        return steps.isEmpty() ? synthesis.first() : synthesis.next(step(size() - 1));
    }

    /** Makes all the steps that are left. */
    public Result finish() {
        seek(size(), step -> false);
        return result().orElseThrow();
    }

    /**
     * A run that is this one up to an OracleS step, where it bans another piece of evidence. The two share a checker, so
     * the same thread must advance both.
     *
     * @throws IllegalArgumentException unless that step {@linkplain Event.JudgedByS#couldBan could ban} the string
     */
    public Run fork(int index, Word evidence) {
        if (!(step(index).event() instanceof Event.JudgedByS judged && judged.couldBan(evidence))) {
            throw new IllegalArgumentException("Step " + index + " cannot ban " + evidence);
        }
        return fork(index, requireNonNull(synthesis).banning(step(index - 1), evidence));
    }

    /** The same with another fault of the table, or another counterexample that bans nothing. The caller vouches for it. */
    public Run fork(int index, Event instead) {
        Step before = step(index - 1);
        return fork(
                index, instead instanceof Event.Learned learned ? before.then(learned.move()) : before.then(instead));
    }

    private Run fork(int index, Step instead) {
        Run fork = afresh(handler);
        fork.synthesis = synthesis;
        fork.forked = true;
        fork.steps.addAll(steps().subList(0, index));
        fork.steps.add(instead);
        return fork;
    }

    /** Finishes both runs, and finds a shortest string that can occur and that just one of their supervisors allows. */
    public Optional<Word> firstDifference(Run other) {
        Supervisor own = finish().supervisor();
        Supervisor others = other.finish().supervisor();
        LStarLoop made = requireNonNull(synthesis);
        return Stream.of(
                        made.possibleStrings(own).firstWordRejectedBy(others.dfa()),
                        made.possibleStrings(others).firstWordRejectedBy(own.dfa()))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder());
    }

    /**
     * The step that disabled a word: the oracle's that banned it from a hypothesis, or if none did, the first
     * hypothesis since which all have rejected it.
     */
    public int refusalOf(Word word) {
        List<Step> made = steps();
        int since = 0;
        for (int index = made.size() - 1; index > 0; index--) {
            if (made.get(index).move().orElse(null) instanceof Move.Conjectured conjectured) {
                if (conjectured.hypothesis().dfa().accepts(word)) {
                    break;
                }
                since = index;
            }
        }
        return IntStream.range(0, made.size())
                .filter(index ->
                        made.get(index).bans(word) && made.get(index).dfa().accepts(word))
                .findFirst()
                .orElse(since);
    }

    /** The index of the first step from here on that passes a test, or else of the last. Makes steps as it needs them. */
    public int seek(int from, Predicate<Step> stop) {
        for (int index = from; ; index++) {
            while (index >= size() && !isOver()) {
                advance();
            }
            if (index >= size() || stop.test(step(index))) {
                return Math.min(index, size() - 1);
            }
        }
    }
}

package belay.analysis;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.check.qualitative.Invariance;
import belay.check.simulation.Freedom;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.synthesis.Solution;
import belay.synthesis.direct.DirectSynthesis;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * All that is true of an automaton under one bound or several.
 *
 * @param part the bound that the other figures are about: the first that is broken, or else the longest. If the formula has no step
 *     bound, it is the same over the first steps
 * @param strings those that it allows and that can occur
 * @param counterexample the heaviest string on which its worst policy breaks a bound, or with no step bound a shortest
 * @param weight of the counterexample, if there is a step bound
 * @param maximal nothing if it is not sound, or that is not soon established
 * @param greatest with no step bound, the supervisor that allows all that any does
 */
public record AutomatonReport(
        Audit audit,
        Supervisor supervisor,
        Formula part,
        Objective objective,
        Dfa strings,
        Solution.Strings counts,
        Freedom freedom,
        Optional<Word> counterexample,
        Optional<BigFraction> weight,
        Optional<Boolean> maximal,
        Optional<Supervisor> greatest) {
    /** In checkpoints, for telling whether it is maximal for several bounds. */
    private static final long JOINT_WORK_LIMIT = 2_000_000;

    /**
     * What would follow if a disabled action were allowed after one history, with the safest policy from there on.
     *
     * @param harmless whether every bound could still be kept; nothing if that is not established
     * @param worstCase for one bound with a step bound
     * @param wider the supervisor that would allow it, if that is harmless
     */
    public record Allowing(Optional<Boolean> harmless, Optional<BigFraction> worstCase, Optional<Supervisor> wider) {}

    /** It can take long, and is stopped as {@link Work} says. */
    public static AutomatonReport of(Formula formula, Supervisor supervisor) {
        List<ExactChecker> checkers = Audit.checkers(formula);
        Audit audit = Audit.of(formula, supervisor, checkers);
        List<Formula> parts = formula.boundedBy(Solution.STEPS_FOR_EVER).requirements();
        int index = audit.broken().orElseGet(() -> parts.indexOf(Formula.longest(parts)));
        ExactChecker checker = checkers.get(index);
        Objective objective = checker.objective();
        Supervisor governing = supervisor.governing(objective.horizon());
        Optional<Evidence> witness = audit.broken().isPresent() && !formula.isUnbounded()
                ? checker.check(governing).worst().evidence(Optional.empty()).findFirst()
                : Optional.empty();
        Optional<Supervisor> greatest =
                formula.isUnbounded() ? Invariance.region(formula).greatestSupervisor() : Optional.empty();
        Optional<Boolean> maximal;
        if (!audit.isSound() || !audit.exact()) {
            maximal = Optional.empty();
        } else if (formula.isUnbounded()) {
            Dfa own = supervisor.withoutHorizon();
            maximal = greatest.filter(all -> all.dfa().firstWordRejectedBy(own).isEmpty())
                    .map(unused -> true);
        } else {
            maximal = formula.isConjunction()
                    ? Work.within(JOINT_WORK_LIMIT, () -> new Conjunction(formula).isMaximal(supervisor))
                    : DirectSynthesis.isMaximal(checker, formula.bound(), governing);
        }
        return new AutomatonReport(
                audit,
                supervisor,
                parts.get(index),
                objective,
                checker.product(governing).strings(),
                Solution.Strings.of(checker, governing),
                Freedom.of(checker.dynamics(), objective, supervisor),
                formula.isUnbounded()
                        ? Invariance.of(formula, Optional.of(supervisor)).counterexample()
                        : witness.map(Evidence::word),
                witness.map(Evidence::weight),
                maximal,
                greatest);
    }

    /** Answers for strings of which it allows all but the last symbol. The function is for one thread, and can take long. */
    public Function<Word, Allowing> allowing() {
        Formula whole = audit.formula();
        if (whole.isUnbounded()) {
            Predicate<Word> harmless =
                    word -> greatest.isPresent() && greatest.get().dfa().accepts(word);
            return word -> new Allowing(Optional.of(harmless.test(word)), Optional.empty(), Optional.empty());
        }
        if (!audit.exact() || (whole.isConjunction() && !audit.isSound())) {
            return word -> new Allowing(Optional.empty(), Optional.empty(), Optional.empty());
        }
        if (whole.isConjunction()) {
            Conjunction bounds = new Conjunction(whole);
            return word -> {
                Optional<Supervisor> wider =
                        maximal.orElse(false) ? Optional.empty() : bounds.allowing(supervisor, word);
                return new Allowing(Optional.of(wider.isPresent()), Optional.empty(), wider);
            };
        }
        ExactChecker checker = FormulaChecker.checkerOf(whole);
        return word -> {
            Supervisor wider = checker.allowing(supervisor.governing(objective.horizon()), word);
            BigFraction worstCase =
                    objective.probability(checker.check(wider).worst().badMass());
            boolean harmless = whole.bound().isMetBy(worstCase);
            return new Allowing(
                    Optional.of(harmless), Optional.of(worstCase), harmless ? Optional.of(wider) : Optional.empty());
        };
    }
}

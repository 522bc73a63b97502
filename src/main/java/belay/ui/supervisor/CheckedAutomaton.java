package belay.ui.supervisor;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Product;
import belay.check.RoundingSensitivity;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.check.qualitative.Invariance;
import belay.check.simulation.Freedom;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.synthesis.Assessment;
import belay.synthesis.Audit;
import belay.synthesis.Solution;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A draft that fits the model, and all that is true of it.
 *
 * @param formula the one that was asked for; or if that has no step bound, the same over the first steps
 * @param strings those that it allows and that can occur
 * @param assessment nothing with no step bound
 * @param forEver the answer with no step bound,  if that was asked for
 * @param doubt why its verdict is not proved, if the model's rounded rows could change it
 * @param joint for several bounds. The other parts then speak of the first that it breaks, or else of the longest
 */
record CheckedAutomaton(
        OpenSupervisor.OfAutomaton held,
        Formula formula,
        Objective objective,
        Supervisor supervisor,
        Dfa strings,
        Solution.Strings counts,
        Freedom freedom,
        Set<Draft.Transition> live,
        Optional<Assessment> assessment,
        Optional<ForEver> forEver,
        Optional<String> doubt,
        Optional<Joint> joint) {
    /** In checkpoints, for telling whether it is maximal for several bounds. */
    private static final long PATIENCE = 2_000_000;

    /** With no step bound: whether it holds, and the supervisor that allows all that any does. */
    record ForEver(Formula formula, Invariance answer, Optional<Supervisor> greatest) {}

    /** {@code maximal} is empty unless it is sound, and that is soon known. */
    record Joint(Formula whole, List<BigFraction> worstCases, boolean exact, Optional<Boolean> maximal) {}

    static CheckedAutomaton of(OpenSupervisor given, Formula asked) {
        if (!asked.isConjunction()) {
            return of(given, asked, Optional.empty());
        }
        Conjunction bounds = new Conjunction(asked);
        List<Formula> parts = bounds.parts();
        Supervisor supervisor = given.automatonFor(asked.dynamics()).draft().supervisor();
        Audit audit = Audit.of(asked, supervisor);
        List<BigFraction> worstCases = audit.worstCases();
        Optional<Integer> broken = IntStream.range(0, parts.size())
                .boxed()
                .filter(part ->
                        !parts.get(part).requirement().bound().orElseThrow().isMetBy(worstCases.get(part)))
                .findFirst();
        return of(
                given,
                parts.get(broken.orElse(bounds.longest())),
                Optional.of(new Joint(
                        asked,
                        worstCases,
                        audit.exact(),
                        audit.isSound() && audit.exact()
                                ? Work.within(PATIENCE, () -> bounds.isMaximal(supervisor))
                                : Optional.empty())));
    }

    private static CheckedAutomaton of(OpenSupervisor given, Formula asked, Optional<Joint> joint) {
        Formula formula = asked.boundedBy(Solution.STEPS_FOR_EVER);
        OpenSupervisor.OfAutomaton held = given.automatonFor(formula.dynamics());
        ExactChecker checker = new FormulaChecker(formula).checker(formula.requirement());
        Objective objective = checker.beliefs().objective();
        Supervisor supervisor = held.draft().supervisor();
        Product product = checker.product(supervisor.governing(objective.horizon()));
        Dfa strings = product.strings();
        Bound bound = formula.requirement().bound().orElseThrow();
        Optional<Assessment> assessment =
                asked.isUnbounded() ? Optional.empty() : Optional.of(Assessment.of(formula, checker, supervisor));
        return new CheckedAutomaton(
                held,
                formula,
                objective,
                supervisor,
                strings,
                new Solution.Strings(
                        product.allowedStrings(),
                        checker.product(checker.allowingAll()).allowedStrings()),
                Freedom.of(formula.dynamics(), objective, supervisor),
                held.draft().takenBy(strings),
                assessment,
                asked.isUnbounded()
                        ? Optional.of(new ForEver(
                                asked,
                                Invariance.of(asked, Optional.of(supervisor)),
                                Invariance.region(asked).greatestSupervisor()))
                        : Optional.empty(),
                joint.isPresent()
                        ? RoundingSensitivity.doubt(asked)
                        : RoundingSensitivity.doubt(
                                asked, assessment.map(Assessment::worstCase).orElse(bound.threshold())),
                joint);
    }

    /** A checker of its own, for work on another thread. */
    ExactChecker newChecker() {
        return new ExactChecker(formula.dynamics(), objective);
    }

    Optional<Product.DarkState> block() {
        return assessment
                .map(Assessment::block)
                .orElseGet(() -> forEver.orElseThrow().answer().block());
    }

    /** A string on which it fails: the heaviest of its worst policy, or with no step bound a shortest. */
    Optional<Word> counterexample() {
        return assessment
                .map(found -> found.witness().map(Evidence::word))
                .orElseGet(() -> forEver.orElseThrow().answer().counterexample());
    }

    /** False if a worst case is only a bound, since the exact one is out of reach. */
    boolean isExact() {
        return joint.map(Joint::exact)
                .or(() -> assessment.map(Assessment::exact))
                .orElse(true);
    }

    /** The formula that was asked for. */
    Formula demand() {
        return joint.map(Joint::whole).or(() -> forEver.map(ForEver::formula)).orElse(formula);
    }

    boolean isSound() {
        return assessment
                .map(Assessment::isSound)
                .orElseGet(() -> block().isEmpty() && counterexample().isEmpty());
    }

    /** Nothing if it is not sound, or that is not established. */
    Optional<Boolean> maximal() {
        if (joint.isPresent()) {
            return joint.get().maximal();
        }
        return assessment
                .map(Assessment::maximal)
                .orElseGet(() -> forEver.orElseThrow()
                        .greatest()
                        .filter(greatest -> isSound()
                                && greatest.dfa()
                                        .firstWordRejectedBy(supervisor.withoutHorizon())
                                        .isEmpty())
                        .map(greatest -> true));
    }
}

package belay.synthesis;

import belay.automaton.Dfa;
import belay.check.ExactChecker;
import belay.check.Supervisor;
import belay.check.simulation.Freedom;
import belay.pctl.Formula;
import belay.synthesis.shield.Guarantee;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.SpendingTuner;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What synthesis has come to, by any method.
 *
 * @param supervision if none exists, the automaton that enables nothing
 * @param worstCases each bound's value under the worst controller that obeys; for a shield, the bound that is proved
 * @param conflict if several bounds cannot hold together, the indices of a smallest set that cannot, where that is known
 * @param proved false if POMCP did the checking
 * @param strings nothing if they are too many to count
 */
public record Solution(
        Result.Outcome outcome,
        Kind kind,
        Optional<Supervision> supervision,
        List<BigFraction> worstCases,
        List<Integer> conflict,
        boolean proved,
        Optional<Strings> strings,
        Optional<Freedom> freedom) {
    /** Freedom with no step bound is that of the first so many steps. */
    public static final int STEPS_FOR_EVER = 30;

    /** Neither a supervisor nor a proof that there is none. */
    public static final Solution UNDECIDED = new Solution(
            Result.Outcome.UNDECIDED,
            Kind.NONE,
            Optional.empty(),
            List.of(),
            List.of(),
            false,
            Optional.empty(),
            Optional.empty());

    /** What sort of supervisor it is, and how much more could be allowed. */
    public enum Kind {
        NONE,
        /** An automaton that allows all that any supervisor does. */
        GREATEST,
        /** An automaton that one more action anywhere would make unsound. */
        MAXIMAL,
        NOT_MAXIMAL,
        /** An automaton of which it is not established whether it is maximal. */
        AUTOMATON,
        /** The same, where the worst case is only a bound, which the true one may better. */
        BOUNDED,
        SHIELD;

        /** Of an automaton. {@code greatest} says that one that is maximal is also the greatest. */
        static Kind of(Optional<Boolean> maximal, boolean greatest) {
            return maximal.map(is -> is ? (greatest ? GREATEST : MAXIMAL) : NOT_MAXIMAL)
                    .orElse(AUTOMATON);
        }

        public Optional<Boolean> maximal() {
            return switch (this) {
                case GREATEST, MAXIMAL -> Optional.of(true);
                case NOT_MAXIMAL -> Optional.of(false);
                case NONE, AUTOMATON, BOUNDED, SHIELD -> Optional.empty();
            };
        }
    }

    /** How many of the strings of k pairs that can occur are allowed. */
    public record Strings(BigInteger allowed, BigInteger possible) {
        public static Strings of(ExactChecker checker, Supervisor supervisor) {
            return new Strings(
                    checker.product(supervisor).allowedStrings(),
                    checker.product(checker.allowingAll()).allowedStrings());
        }
    }

    public static Solution impossible(Formula formula, List<Integer> conflict) {
        Supervisor none = new Supervisor(
                Dfa.acceptingOnlyEmptyWord(formula.alphabet().size()),
                formula.isUnbounded() ? Supervisor.FOREVER : formula.horizon());
        return of(Result.Outcome.IMPOSSIBLE, Kind.NONE, none, List.of(), true).withConflict(conflict);
    }

    /** For an automaton, with no conflict among the bounds and no figures yet. */
    public static Solution of(
            Result.Outcome outcome, Kind kind, Supervisor automaton, List<BigFraction> worstCases, boolean proved) {
        Optional<Supervision> made = Optional.of(new Supervision.ByAutomaton(automaton));
        return new Solution(outcome, kind, made, worstCases, List.of(), proved, Optional.empty(), Optional.empty());
    }

    public Solution with(Optional<Strings> counted, Optional<Freedom> measured) {
        return new Solution(outcome, kind, supervision, worstCases, conflict, proved, counted, measured);
    }

    Solution withConflict(List<Integer> bounds) {
        return new Solution(outcome, kind, supervision, worstCases, bounds, proved, strings, freedom);
    }

    public static Solution of(Shield shield, Optional<Strings> strings, Optional<Freedom> freedom) {
        Result.Outcome outcome = shield.allowsAll() ? Result.Outcome.ALL_ALLOWED : Result.Outcome.FOUND;
        List<BigFraction> worstCases =
                shield.guarantees().stream().map(Guarantee::worstCase).toList();
        Optional<Supervision> made = Optional.of(new Supervision.ByShield(shield));
        return new Solution(outcome, Kind.SHIELD, made, worstCases, List.of(), true, strings, freedom);
    }

    public boolean hasSupervisor() {
        return !worstCases.isEmpty();
    }

    /** That of the first bound. */
    public Optional<BigFraction> worstCase() {
        return worstCases.stream().findFirst();
    }

    /** With another automaton for the same behaviour. */
    public Solution as(Supervisor same) {
        Optional<Supervision> made = Optional.of(new Supervision.ByAutomaton(same));
        return new Solution(outcome, kind, made, worstCases, conflict, proved, strings, freedom);
    }

    public Optional<Supervisor> automaton() {
        return supervision
                .filter(Supervision.ByAutomaton.class::isInstance)
                .map(found -> ((Supervision.ByAutomaton) found).supervisor());
    }

    public Optional<Shield> shield() {
        return supervision
                .filter(Supervision.ByShield.class::isInstance)
                .map(found -> ((Supervision.ByShield) found).shield());
    }

    /** With the freedom of its shield, if that is still missing. */
    public Solution measured(long seed) {
        return with(strings, freedom.or(() -> shield().map(shield -> SpendingTuner.freedom(shield, seed))));
    }
}

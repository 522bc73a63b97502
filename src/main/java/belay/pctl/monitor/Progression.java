package belay.pctl.monitor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rewrites a task by each letter into what is left of it (Bacchus and Kabanza, 2000). For one thread at a time. */
final class Progression {
    /** In comparisons of obligations: about a second. */
    private static final long WORK_LIMIT = 100_000_000;

    private static final int WORK_PER_STEP = 40;

    /** Two remainders count as different if it takes more pairs of states than this to show that they are not. */
    private static final int MOST_PAIRS = 1000;

    private final Ltl task;
    private final Letters letters;
    private final Ending ending;
    private final Map<Key, Obligation> obligations = new HashMap<>();
    private final Map<Step, Remainder> steps = new HashMap<>();
    private long work;

    private record Key(int operator, Window window) {}

    private record Step(int obligation, int letter) {}

    Progression(Ltl task, Letters letters, Ending ending) {
        this.task = task;
        this.letters = letters;
        this.ending = ending;
    }

    /** Gives the next piece of work the whole limit. */
    void restart() {
        work = 0;
    }

    private void spend(long amount) {
        work += amount;
        if (work > WORK_LIMIT) {
            throw new TaskMonitor.TooLarge();
        }
    }

    Remainder start(int letter) {
        return now(task, letter);
    }

    Remainder next(Remainder remainder, int letter) {
        Remainder any = Remainder.FAILED;
        for (List<Obligation> alternative : remainder.alternatives()) {
            Remainder all = Remainder.MET;
            for (Obligation obligation : alternative) {
                all = all.join(true, next(obligation, letter), this::spend);
            }
            any = any.join(false, all, this::spend);
        }
        return any;
    }

    private Remainder next(Obligation obligation, int letter) {
        spend(WORK_PER_STEP);
        Step step = new Step(obligation.number(), letter);
        Remainder known = steps.get(step);
        if (known == null) {
            spend(4 * WORK_PER_STEP);
            known = now(
                    obligation.operator(),
                    obligation.window().after(letters.spent(letter, obligation.window())),
                    letter);
            steps.put(step, known);
        }
        return known;
    }

    private Remainder now(Ltl formula, int letter) {
        spend(1);
        if (formula instanceof Ltl.Literal literal) {
            return Remainder.of(letters.get(letter).atoms().get(literal.atom()) == literal.positive());
        }
        if (formula instanceof Ltl.Temporal operator) {
            return now(operator, operator.window(), letter);
        }
        Ltl.Junction junction = (Ltl.Junction) formula;
        Remainder joined = Remainder.of(junction.all());
        for (Ltl operand : junction.operands()) {
            joined = joined.join(junction.all(), now(operand, letter), this::spend);
        }
        return joined;
    }

    /** An until is "right now, or left now and again later". A release is the same with "and" and "or" exchanged. */
    private Remainder now(Ltl.Temporal operator, Window window, int letter) {
        boolean until = operator.isUntil();
        Remainder outside = Remainder.of(!until);
        if (window.isPast()) {
            return outside;
        }
        Remainder later = window.lastStep().equals(Optional.of(0))
                ? outside
                : Remainder.of(obligations.computeIfAbsent(
                        new Key(operator.id(), window), key -> new Obligation(obligations.size(), operator, window)));
        Remainder right = window.isOpen() ? now(operator.right(), letter) : outside;
        return right.join(!until, later.join(until, now(operator.left(), letter), this::spend), this::spend);
    }

    boolean accepts(Remainder remainder) {
        return ending.accepts(remainder);
    }

    /** Without what the rest of it makes needless. */
    Remainder simplified(Remainder remainder) {
        return remainder
                .shorter()
                .filter(shorter -> areAlike(remainder, shorter))
                .findFirst()
                .map(this::simplified)
                .orElse(remainder);
    }

    /** The parts of the task that a letter makes fail. There are none if they can each be met, but not together. */
    List<String> failingParts(Remainder remainder, int letter) {
        return parts(remainder, own -> areAlike(next(own, letter), Remainder.FAILED));
    }

    /** Those that fail at position 0. */
    List<String> failingParts(int letter) {
        return operators(task)
                .filter(own -> areAlike(now(own, letter), Remainder.FAILED))
                .map(Ltl.Temporal::part)
                .distinct()
                .toList();
    }

    private static Stream<Ltl.Temporal> operators(Ltl formula) {
        return formula instanceof Ltl.Junction junction
                ? junction.operands().stream().flatMap(Progression::operators)
                : formula instanceof Ltl.Temporal operator ? Stream.of(operator) : Stream.empty();
    }

    /** Those that fail if the path ends here. */
    List<String> unfinishedParts(Remainder remainder) {
        return parts(remainder, own -> own.operator().isUntil());
    }

    private List<String> parts(Remainder remainder, Predicate<Obligation> fails) {
        return simplified(remainder).alternatives().stream()
                .flatMap(List::stream)
                .filter(fails)
                .map(own -> own.operator().part())
                .distinct()
                .toList();
    }

    private boolean areAlike(Remainder one, Remainder other) {
        List<List<Remainder>> pairs = new ArrayList<>(List.of(List.of(one, other)));
        Set<List<Remainder>> known = new HashSet<>(pairs);
        List<Integer> later = letters.all(false);
        for (int index = 0; index < pairs.size(); index++) {
            List<Remainder> pair = pairs.get(index);
            if (index > MOST_PAIRS || work > WORK_LIMIT / 10 || accepts(pair.get(0)) != accepts(pair.get(1))) {
                return false;
            }
            for (int letter : pair.get(0).equals(pair.get(1)) ? List.<Integer>of() : later) {
                List<Remainder> onward = List.of(next(pair.get(0), letter), next(pair.get(1), letter));
                if (known.add(onward)) {
                    pairs.add(onward);
                }
            }
        }
        return true;
    }
}

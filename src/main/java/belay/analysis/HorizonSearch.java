package belay.analysis;

import static java.util.Objects.requireNonNull;

import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.pctl.Formula;
import belay.synthesis.Repairs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The other horizons that have been tried, and those still to try. First every bound that has a horizon is moved by the same number of
 * steps. If several are impossible together, each bound of the conflict is then moved alone, the nearest first.
 */
public record HorizonSearch(List<Tried> tried, List<Move> pending) {
    /** Costs grow fast with the horizon, so none past the formula's own is tried after one has taken this long. */
    private static final Duration HORIZON_TIMEOUT = Duration.ofSeconds(2);

    /** In checkpoints, for several bounds at one horizon. The next can cost the square of the last, so time is no guide. */
    private static final long JOINT_WORK_LIMIT = 300_000;

    /**
     * So many steps more for some bounds.
     *
     * @param together whether those are all that have a horizon
     */
    public record Move(List<Integer> bounds, int steps, boolean together) {}

    /**
     * A move, checked.
     *
     * @param alone by the index of each bound that was moved, as if the others were not there
     * @param repair if it makes an impossible formula achievable, what the closest controller then guarantees
     */
    public record Tried(
            Move move, String formula, SortedMap<Integer, Repairs.AtHorizon> alone, Optional<Compromise> repair) {
        /** The longest of the bounds that were moved. */
        public int horizon() {
            return alone.values().stream()
                    .mapToInt(Repairs.AtHorizon::horizon)
                    .max()
                    .orElseThrow();
        }
    }

    static HorizonSearch of(Causes causes) {
        List<Formula> parts = causes.parts().stream().map(Causes.Part::formula).toList();
        List<Integer> movable = IntStream.range(0, parts.size())
                .filter(part -> Repairs.lastHorizon(parts.get(part)) > 0)
                .boxed()
                .toList();
        List<Move> moves = new ArrayList<>(
                movable.isEmpty() ? List.of() : moves(parts, movable, true).toList());
        for (int part : causes.joint().map(JointDiagnosis::conflict).orElse(List.of())) {
            if (movable.size() > 1 && movable.contains(part)) {
                moves(parts, List.of(part), false)
                        .filter(move -> move.steps() != 0)
                        .sorted(Comparator.comparingInt(move -> Math.abs(move.steps())))
                        .forEach(moves::add);
            }
        }
        return new HorizonSearch(List.of(), List.copyOf(moves));
    }

    private static Stream<Move> moves(List<Formula> parts, List<Integer> moved, boolean together) {
        List<Formula> own = moved.stream().map(parts::get).toList();
        Formula longest = Formula.longest(own);
        int shortest = own.stream().mapToInt(Formula::horizon).min().orElseThrow();
        return IntStream.rangeClosed(1 - shortest, Repairs.lastHorizon(longest) - longest.horizon())
                .mapToObj(steps -> new Move(moved, steps, together));
    }

    /** With one more tried. There must be one pending. */
    HorizonSearch advanced(Causes causes) {
        Move move = pending.get(0);
        Stopwatch clock = new Stopwatch();
        Optional<Tried> next =
                Attempt.of(Task.NO_TIMEOUT, () -> check(causes, move)).result().flatMap(Function.identity());
        boolean slow = next.isEmpty()
                || (move.steps() >= 0 && clock.leftOf(HORIZON_TIMEOUT).isZero());
        boolean found = !move.together() && next.flatMap(Tried::repair).isPresent();
        List<Move> left = pending.stream()
                .skip(1)
                .filter(other ->
                        !other.bounds().equals(move.bounds()) || !(found || (slow && other.steps() > move.steps())))
                .toList();
        return new HorizonSearch(Stream.concat(tried.stream(), next.stream()).toList(), left);
    }

    /** Nothing if it is out of reach. */
    private Optional<Tried> check(Causes causes, Move move) {
        SortedMap<Integer, Repairs.AtHorizon> alone = new TreeMap<>();
        Map<Integer, String> texts = new TreeMap<>();
        for (int index : move.bounds()) {
            Formula part = causes.parts().get(index).formula();
            Repairs.AtHorizon at = Repairs.atHorizon(part, part.horizon() + move.steps());
            alone.put(index, at);
            texts.put(index, at.text());
        }
        String text = causes.joint().isEmpty()
                ? requireNonNull(texts.get(0))
                : causes.formula().withConjuncts(texts);
        boolean nearerWorks = nearest(move.bounds())
                .filter(other -> Math.abs(other.move().steps()) <= move.steps())
                .isPresent();
        if (!causes.isImpossible() || nearerWorks || !alone.values().stream().allMatch(Repairs.AtHorizon::possible)) {
            return Optional.of(new Tried(move, text, alone, Optional.empty()));
        }
        Optional<Compromise> closest = causes.joint().isEmpty()
                ? Optional.of(Compromise.of(
                        causes.formula().bound(), requireNonNull(alone.get(0)).achievable()))
                : Work.within(
                        JOINT_WORK_LIMIT,
                        () -> Compromise.of(
                                new Conjunction(
                                        Formula.parse(text, causes.formula().dynamics())),
                                causes.closest().among()));
        return closest.map(
                found -> new Tried(move, text, alone, Optional.of(found).filter(Compromise::keeps)));
    }

    /** Those in which every bound that has a horizon was moved, the shortest first. */
    public List<Tried> together() {
        return tried.stream().filter(own -> own.move().together()).toList();
    }

    /** One bound on its own at each of those horizons. */
    public List<Repairs.AtHorizon> of(int bound) {
        return together().stream()
                .flatMap(own -> Stream.ofNullable(own.alone().get(bound)))
                .toList();
    }

    /** For each set of bounds that was moved, the nearest move that works, once no nearer one is pending. */
    public List<Tried> repairs() {
        return tried.stream()
                .map(own -> own.move().bounds())
                .distinct()
                .flatMap(bounds -> nearest(bounds).stream())
                .filter(found -> pending.stream()
                        .noneMatch(move -> move.bounds().equals(found.move().bounds())
                                && Math.abs(move.steps())
                                        < Math.abs(found.move().steps())))
                .toList();
    }

    private Optional<Tried> nearest(List<Integer> bounds) {
        return tried.stream()
                .filter(own ->
                        own.move().bounds().equals(bounds) && own.repair().isPresent())
                .min(Comparator.comparingInt(own -> Math.abs(own.move().steps())));
    }
}

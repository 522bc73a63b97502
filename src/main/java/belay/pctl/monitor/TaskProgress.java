package belay.pctl.monitor;

import belay.automaton.Word;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How far a task has come along a string, as a belief.
 *
 * @param stages the likeliest first; none if the string cannot occur
 */
public record TaskProgress(List<Stage> stages) {
    /** How a path stands towards its task. */
    public enum Status {
        UNDER_WAY,
        MET,
        FAILED,
        OUT_OF_TIME
    }

    /**
     * One way in which it can stand.
     *
     * @param part what is still to do, or what has failed, as a phrase that can follow "to"; empty if no one part is to blame
     * @param firstStep the earliest at which it was decided so; with {@code lastStep}, both are 0 while it is under way
     */
    public record Stage(Status status, String part, int firstStep, int lastStep, BigFraction probability) {
        private Stage with(Stage other) {
            return new Stage(
                    status,
                    part,
                    Math.min(firstStep, other.firstStep),
                    Math.max(lastStep, other.lastStep),
                    probability.add(other.probability));
        }

        private Stage weighing(BigFraction mass) {
            return new Stage(status, part, firstStep, lastStep, mass);
        }
    }

    /** A set of paths that have the same future. Until they are decided, they have a remainder instead of a stage. */
    private record Paths(
            int modelState, int observation, int state, Optional<Remainder> remainder, Optional<Stage> stage) {}

    /**
     * After a string, and one more observation if that is given.
     *
     * @param horizon the step at which paths end
     * @param trueStates the model's at the start and after each action, as far as they are known
     */
    public static TaskProgress along(
            TaskMonitor monitor, int horizon, Word word, OptionalInt observation, List<Integer> trueStates) {
        Map<List<Object>, Stage> merged = new LinkedHashMap<>();
        stages(monitor, horizon, word, observation, trueStates)
                .forEach(stage -> merged.merge(List.of(stage.status(), stage.part()), stage, Stage::with));
        return likeliestFirst(merged.values());
    }

    /** The likeliest way in which the last action of a string gives the task this verdict. */
    public static Optional<Stage> decidedBy(TaskMonitor monitor, int horizon, Word word, boolean met) {
        // A verdict on the first observation is told to the engines one step late.
        int earliest = word.length() == 1 ? 0 : word.length();
        List<Stage> fitting = stages(monitor, horizon, word, OptionalInt.empty(), List.of()).stream()
                .filter(stage -> stage.status() != Status.UNDER_WAY
                        && (stage.status() == Status.MET) == met
                        && stage.lastStep() >= earliest)
                .toList();
        return fitting.stream().max(Comparator.comparingInt(Stage::lastStep).thenComparing(Stage::probability));
    }

    private static TaskProgress likeliestFirst(Collection<Stage> stages) {
        return new TaskProgress(stages.stream()
                .sorted(Comparator.comparing(Stage::probability).reversed())
                .toList());
    }

    private static List<Stage> stages(
            TaskMonitor monitor, int horizon, Word word, OptionalInt observation, List<Integer> trueStates) {
        Dynamics dynamics = monitor.letters().dynamics();
        Alphabet alphabet = dynamics.alphabet();
        Map<Paths, BigFraction> masses = new LinkedHashMap<>();
        for (Chance start : dynamics.origin().states()) {
            for (Chance seen : dynamics.firstObservations()) {
                Paths paths = new Paths(
                        start.index(),
                        seen.index(),
                        monitor.start(start.index(), seen.index()),
                        Optional.empty(),
                        Optional.empty());
                boolean looks = monitor.letters().looksFirst();
                masses.put(
                        looks
                                ? paths
                                : reading(monitor, paths, monitor.letters().first(start.index(), seen.index()), 0),
                        start.probability().multiply(seen.probability()));
            }
        }
        for (int step = 0; ; step++) {
            int now = step;
            OptionalInt seen = step < word.length() ? OptionalInt.of(alphabet.observation(word.at(step))) : observation;
            masses.keySet()
                    .removeIf(paths -> paths.observation() != seen.orElse(paths.observation())
                            || (now < trueStates.size() && paths.modelState() != trueStates.get(now)));
            if (step == word.length()) {
                break;
            }
            masses = afterAction(monitor, masses, alphabet.action(word.at(step)), step + 1, horizon);
        }
        BigFraction total = Rationals.sum(masses.values());
        Map<Stage, BigFraction> stages = new LinkedHashMap<>();
        Map<Optional<Remainder>, Stage> open = new HashMap<>();
        masses.forEach((paths, mass) -> stages.merge(
                paths.stage()
                        .orElseGet(() -> open.computeIfAbsent(
                                paths.remainder(),
                                left -> undecided(monitor, left, word.length() >= horizon, horizon))),
                mass.divide(total),
                BigFraction::add));
        return stages.entrySet().stream()
                .map(stage -> stage.getKey().weighing(stage.getValue()))
                .toList();
    }

    private static Map<Paths, BigFraction> afterAction(
            TaskMonitor monitor, Map<Paths, BigFraction> masses, int action, int step, int horizon) {
        Letters letters = monitor.letters();
        Map<Paths, BigFraction> longer = new LinkedHashMap<>();
        Map<List<Object>, Paths> read = new HashMap<>();
        masses.forEach((paths, mass) -> {
            for (Chance to : letters.dynamics().next(paths.modelState(), action)) {
                for (Chance seen : letters.dynamics().observations(action, to.index())) {
                    Paths next = paths;
                    if (paths.stage().isEmpty() && step <= horizon) {
                        int letter = paths.remainder().isEmpty()
                                ? letters.first(to.index(), seen.index())
                                : letters.of(paths.modelState(), action, to.index(), seen.index());
                        int state = monitor.next(paths.state(), paths.modelState(), action, to.index(), seen.index());
                        next = read.computeIfAbsent(
                                List.of(paths.remainder(), letter),
                                unused -> reading(
                                        monitor,
                                        new Paths(0, 0, state, paths.remainder(), paths.stage()),
                                        letter,
                                        step));
                    }
                    longer.merge(
                            new Paths(to.index(), seen.index(), next.state(), next.remainder(), next.stage()),
                            mass.multiply(to.probability()).multiply(seen.probability()),
                            BigFraction::add);
                }
            }
        });
        return longer;
    }

    /** The monitor has read the letter already. Unlike its minimal state, the remainder knows which part of the task is which. */
    private static Paths reading(TaskMonitor monitor, Paths paths, int letter, int step) {
        Optional<Remainder> before = paths.remainder();
        if (monitor.isSettled(paths.state())) {
            boolean met = monitor.accepts(paths.state());
            List<String> parts = met
                    ? List.of()
                    : monitor.ask(own ->
                            before.isEmpty() ? own.failingParts(letter) : own.failingParts(before.get(), letter));
            Stage stage = new Stage(
                    met ? Status.MET : Status.FAILED, String.join(", and to ", parts), step, step, BigFraction.ONE);
            return new Paths(paths.modelState(), paths.observation(), 0, Optional.empty(), Optional.of(stage));
        }
        Remainder left = monitor.ask(own -> before.isEmpty() ? own.start(letter) : own.next(before.get(), letter));
        return new Paths(paths.modelState(), paths.observation(), paths.state(), Optional.of(left), Optional.empty());
    }

    private static Stage undecided(TaskMonitor monitor, Optional<Remainder> remainder, boolean ended, int horizon) {
        return monitor.ask(own -> {
            if (remainder.isEmpty() || !ended) {
                return new Stage(
                        Status.UNDER_WAY,
                        remainder.map(own::simplified).map(Remainder::words).orElse("begin"),
                        0,
                        0,
                        BigFraction.ONE);
            }
            boolean met = own.accepts(remainder.get());
            String parts = met ? "" : String.join(", and to ", own.unfinishedParts(remainder.get()));
            return new Stage(met ? Status.MET : Status.OUT_OF_TIME, parts, horizon, horizon, BigFraction.ONE);
        });
    }
}

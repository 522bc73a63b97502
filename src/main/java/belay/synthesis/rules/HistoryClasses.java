package belay.synthesis.rules;

import belay.check.Supervisor;
import belay.check.Work;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Sampler;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists every occasion on which an automaton decides, keeping track of as much of the history as their number allows. */
final class HistoryClasses {
    private static final int MOST_OCCASIONS = 15_000;

    /** Of more observations or actions than this, no counts are kept. */
    private static final int MOST_COUNTED = 8;

    private final Dynamics dynamics;
    private final Objective objective;
    private final Supervisor supervisor;
    private final Sampler rows;
    private final BitSet moving = new BitSet();

    HistoryClasses(Dynamics dynamics, Objective objective, Supervisor supervisor) {
        this.dynamics = dynamics;
        this.objective = objective;
        this.supervisor = supervisor;
        rows = new Sampler(dynamics);
        for (int state = 0; state < dynamics.stateCount(); state++) {
            moving.set(state, objective.hasCosts() || canMove(state));
        }
    }

    private boolean canMove(int state) {
        return IntStream.range(0, dynamics.alphabet().actions().size())
                .anyMatch(action -> dynamics.next(state, action).stream()
                        .anyMatch(to -> dynamics.modelState(to.index()) != dynamics.modelState(state)));
    }

    List<HistoryClass> all() {
        Alphabet alphabet = dynamics.alphabet();
        boolean countable = alphabet.observations().size() <= MOST_COUNTED
                && alphabet.actions().size() <= MOST_COUNTED;
        return Stream.of(Situation.Memory.values())
                .filter(memory -> countable || !memory.keeps(Situation.Memory.OBSERVATION_COUNTS))
                .map(this::with)
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(Function.identity())
                .orElseThrow();
    }

    private Optional<List<HistoryClass>> with(Situation.Memory memory) {
        List<HistoryClass> all = new ArrayList<>();
        Map<Situation, HistoryClass> layer = new LinkedHashMap<>();
        for (Chance first : dynamics.firstObservations()) {
            Situation situation = Situation.first(dynamics.alphabet(), first.index(), memory);
            for (Chance start : dynamics.origin().states()) {
                if (objective.fateAtStart(start.index()) == Objective.Fate.UNDECIDED && moving.get(start.index())) {
                    layer.computeIfAbsent(situation, unused -> new HistoryClass(situation, null, 0))
                            .masses
                            .put(
                                    start.index(),
                                    first.probability()
                                            .multiply(start.probability())
                                            .doubleValue());
                }
            }
        }
        int horizon = Math.min(objective.horizon(), supervisor.horizon());
        for (int step = 0; step < horizon; step++) {
            List<HistoryClass> now = List.copyOf(layer.values());
            all.addAll(now);
            layer.clear();
            for (int index = 0; index < now.size() && step + 1 < horizon; index++) {
                Work.checkpoint();
                spread(now.get(index), memory, layer);
                if (all.size() + layer.size() > MOST_OCCASIONS && memory != Situation.Memory.NOTHING) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(all);
    }

    private void spread(HistoryClass from, Situation.Memory memory, Map<Situation, HistoryClass> into) {
        Situation situation = from.situation;
        List<Integer> enabled = dynamics.alphabet().choices(situation.observation()).stream()
                .filter(symbol -> supervisor.dfa().enables(situation.state(), symbol))
                .toList();
        for (int symbol : enabled) {
            int action = dynamics.alphabet().action(symbol);
            int target = supervisor.dfa().next(situation.state(), symbol);
            Map<Integer, HistoryClass> byObservation = new HashMap<>();
            from.masses.forEach((state, mass) -> rows.next(state, action).forEach((reached, moved) -> {
                if (objective.fate(reached) == Objective.Fate.UNDECIDED && moving.get(reached)) {
                    rows.observations(action, reached)
                            .forEach((seen, shown) -> byObservation
                                    .computeIfAbsent(
                                            seen,
                                            next -> into.computeIfAbsent(
                                                    situation.after(action, target, next, memory),
                                                    made -> new HistoryClass(made, from, symbol)))
                                    .masses
                                    .merge(reached, mass * moved * shown / enabled.size(), Double::sum));
                }
            }));
        }
    }
}
